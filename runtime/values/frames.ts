// Maps V8's call sites to Ruby files, lines and labels. Nothing is decoded until a backtrace is read.
import { isLinked } from "../dispatch/reflection.ts";
import type { Compiled } from "./compiled.ts";

export interface RubyFrame {
  file: string;
  line: number;
  /** As in "block in total" or "<main>". */
  label: string;
}

/** Offsets in a script, falling, each with the frame that holds from there on. */
type Stretches = [offset: number, frame: RubyFrame | undefined][];

const undecoded: [code: Compiled<object>, topLabel: string][] = [];
const scripts = new Map<string | null, Stretches>();

/** Makes the frames of `code` known. `topLabel` replaces "<main>" in its labels. */
export function trackFrames(code: Compiled<object>, topLabel = "<main>"): void {
  if (isLinked(rubyFrameAt)) undecoded.push([code, topLabel]);
}

/** The stack that V8 recorded in `holder`, if nothing has read it yet. Empty in other engines. */
export function callSitesIn(holder: { stack?: unknown }): NodeJS.CallSite[] {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_error, sites) => sites;
  try {
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/** The JavaScript stack, innermost first, starting at the caller. */
export function captureCallSites(limit: number): NodeJS.CallSite[] {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = limit;
  try {
    return callSitesIn(new Error()).slice(1);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function decode({ file, body, locate, length, lines, labels }: Compiled<object>, topLabel: string): void {
  // A minifier or bundler has moved things, so backtraces leave this file out rather than lie.
  if (`${body}`.length !== length) return;
  const site = locate(() => captureCallSites(3))[1];
  const script = site.getScriptNameOrSourceURL();
  const stretches = scripts.get(script) ?? [];
  const numbers = lines ? lines.split(" ").map((digits) => parseInt(digits, 36)) : [];
  let offset = site.getPosition();
  let line = 0;
  stretches.push([offset, undefined]);
  for (let index = 0; index < numbers.length; index += 3) {
    const label = labels[numbers[index + 2]].replace("<main>", topLabel);
    stretches.push([(offset -= numbers[index]), { file, line: (line += numbers[index + 1]), label }]);
  }
  scripts.set(
    script,
    stretches.sort(([first], [second]) => second - first),
  );
}

/** Nothing for a call site in the runtime, or in any other JavaScript. */
export function rubyFrameAt(site: NodeJS.CallSite): RubyFrame | undefined {
  for (const [code, topLabel] of undecoded.splice(0)) decode(code, topLabel);
  const position = site.getPosition();
  return scripts.get(site.getScriptNameOrSourceURL())?.find(([offset]) => offset <= position)?.[1];
}
