// Turns the stack that was recorded for an exception into Ruby's frames, when it is read.
import { hidesCoreFrames, labelOf } from "../dispatch/core-frames.ts";
import { allMethods } from "../dispatch/dispatch.ts";
import { version } from "../dispatch/lookup.ts";
import type { MethodFunction, Value } from "../dispatch/model.ts";
import { isLinked, readsBacktraces } from "../dispatch/reflection.ts";
import { stackLines } from "../host/stack.ts";
import { canFindFrames, type RubyFrame, rubyFrameAt } from "./frames.ts";
import { labelledLater, withOwner } from "./labels.ts";

export interface Trace {
  holder?: Error;
  /** The engine made `holder`, perhaps before the innermost function had reached any call. */
  isOverflow?: boolean;
  callee?: MethodFunction;
  /** What the compiler lent to `raise`. It stands in for a stack that cannot be decoded. */
  raisedAt?: RubyFrame;
  frames?: RubyFrame[];
  /** What `backtrace_locations` answers. */
  locations?: Value;
}

let labelledVersion: number | undefined;

/** A stack gives away nothing of a function but its name, so that has to carry the label. */
function labelMethods(): void {
  if (labelledVersion === version || (isLinked(readsBacktraces) && hidesCoreFrames())) return;
  for (const entry of allMethods()) {
    if (entry?.body?.entry !== entry || entry?.body?.arity === undefined) continue;
    const value = `{${labelOf(entry)}}`;
    for (const body of [entry.body.unchecked ?? entry.body, ...Object.values(entry.body.variants ?? {})]) {
      if (body.name !== value) Object.defineProperty(body, "name", { value });
    }
  }
  labelledVersion = version;
}

/** Core methods for which Ruby shows no frame. */
const frameless = /^(Kernel.(raise|caller|send)|.*(__send__|_missing)|Proc#call|Class#new)/;

/** A core method's frame has the file and line of its caller. */
export function framesIn(holder: Error, skipped = 0): RubyFrame[] {
  if (!isLinked(rubyFrameAt) || !canFindFrames()) return [];
  labelMethods();
  const frames: RubyFrame[] = [];
  let labels: string[] = [];
  for (const site of stackLines(holder).slice(skipped)) {
    const frame = rubyFrameAt(site);
    // A Fiber or a thread has a stack of its own.
    if (!frame && /^( *at )?enterCoroutine/.test(site)) break;
    const name = /^( *at )?\{(.*?)\}/.exec(site)?.[2];
    if (frame) {
      frames.push(
        ...labels.map((label) => ({ ...frame, label })),
        isLinked(labelledLater) ? withOwner(frame) : frame,
      );
      labels = [];
    } else if (name && !frameless.test(name)) labels.push(name);
  }
  return frames;
}

function withCallee(frames: RubyFrame[], callee: MethodFunction | undefined): RubyFrame[] {
  if (!callee?.entry) return frames;
  const [, file = frames[0].file, line = frames[0].line] =
    /^(.*):(-?\d+)\|/s.exec(callee.signature ?? "") ?? [];
  return [{ file, line: Number(line), label: labelOf(callee.entry) }, ...frames];
}

/** Nothing if the code has moved since it was emitted. */
export function decodedFrames(trace: Trace): RubyFrame[] | undefined {
  if (isLinked(rubyFrameAt) && !trace.frames) {
    const frames = framesIn(trace.holder!, trace.isOverflow ? 1 : 0);
    if (frames.length > 0) trace.frames = withCallee(frames, trace.callee);
  }
  return trace.frames;
}

export function framesOf(trace: Trace): RubyFrame[] {
  return decodedFrames(trace) ?? (trace.raisedAt ? [trace.raisedAt] : []);
}

export function frameText({ file, line, label }: RubyFrame): string {
  return `${file}:${line}:in '${label}'`;
}
