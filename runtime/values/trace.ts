// Records the stack when an exception is raised, and turns it into Ruby's frames when it is read.
import { allMethods } from "../dispatch/dispatch.ts";
import { version } from "../dispatch/lookup.ts";
import type { MethodFunction, Value } from "../dispatch/model.ts";
import type { RClass } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import type { RException } from "./exception.ts";
import { captureCallSites, type RubyFrame, rubyFrameAt } from "./frames.ts";
import { labelledLater, labelOf, withOwner } from "./labels.ts";

export interface Trace {
  /** Nothing if the stack was not recorded. */
  sites?: NodeJS.CallSite[];
  callee?: MethodFunction;
  frames?: RubyFrame[];
  /** What `backtrace_locations` answers. */
  locations?: Value;
}

/** Recording takes four times as long as throwing, so a class that is raised in a tight loop is rationed. */
const tracesPerSecond = 500;
const rations = new WeakMap<RClass, { second: number; left: number }>();
/** Nothing is rationed once the program has shown that it reads backtraces. */
let isRationing = true;

export function traceFor({ rubyClass, details: { callee } }: RException): Trace {
  const second = Math.floor(Date.now() / 1000);
  let ration = rations.get(rubyClass);
  if (ration?.second !== second) rations.set(rubyClass, (ration = { second, left: tracesPerSecond }));
  return { callee, sites: isRationing && ration.left-- <= 0 ? undefined : captureCallSites(Infinity) };
}

let labelledVersion: number | undefined;

/** A call site gives away nothing of a strict function but its name, so that has to carry the label. */
function labelMethods(): void {
  if (labelledVersion === version) return;
  labelledVersion = version;
  for (const entry of allMethods()) {
    if (entry?.body?.entry !== entry || entry?.body?.arity === undefined) continue;
    const value = ` ${labelOf(entry)}`;
    for (const body of [entry.body.unchecked ?? entry.body, ...Object.values(entry.body.variants ?? {})]) {
      if (body.name !== value) Object.defineProperty(body, "name", { value });
    }
  }
}

/** Core methods for which Ruby shows no frame. */
const frameless = /^ (Kernel.(raise|caller|send)|.*(__send__|_missing)|Proc#call|Class#new)/;

/** A core method's frame has the file and line of its caller. */
export function framesAt(sites: NodeJS.CallSite[]): RubyFrame[] {
  if (!isLinked(rubyFrameAt)) return [];
  labelMethods();
  const frames: RubyFrame[] = [];
  let labels: string[] = [];
  for (const site of sites) {
    const frame = rubyFrameAt(site);
    const name = site.getFunctionName();
    if (frame) {
      frames.push(
        ...labels.map((label) => ({ ...frame, label })),
        isLinked(labelledLater) ? withOwner(frame) : frame,
      );
      labels = [];
    } else if (name?.[0] === " " && !frameless.test(name)) labels.push(name.slice(1));
  }
  return frames;
}

function withCallee(frames: RubyFrame[], callee: MethodFunction | undefined): RubyFrame[] {
  if (!isLinked(rubyFrameAt) || !callee?.entry || frames.length === 0) return frames;
  const [, file = frames[0].file, line = frames[0].line] =
    /^(.*):(-?\d+)\|/s.exec(callee.signature ?? "") ?? [];
  return [{ file, line: Number(line), label: labelOf(callee.entry) }, ...frames];
}

export function framesOf(trace: Trace): RubyFrame[] {
  isRationing = false;
  return (trace.frames ??= trace.sites
    ? withCallee(framesAt(trace.sites), trace.callee)
    : [{ file: "(raised too often to record a backtrace)", line: 0, label: "" }]);
}

export function frameText({ file, line, label }: RubyFrame): string {
  return label ? `${file}:${line}:in '${label}'` : file;
}
