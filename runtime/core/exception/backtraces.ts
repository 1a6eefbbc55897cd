// Backtraces as Ruby code sees them.
import { noBlock } from "../../control/jumps.ts";
import { Kernel, nil } from "../../dispatch/classes.ts";
import { method, moduleFunction, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { readsBacktraces } from "../../dispatch/reflection.ts";
import { absolutePath, startDirectory } from "../../loading/files.ts";
import { backtraceLines } from "../../loading/report.ts";
import { array, RArray } from "../../values/array.ts";
import { inspect } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  ExceptionClass,
  raise,
  type RException,
  TypeErrorClass,
  unsupported,
} from "../../values/exception.ts";
import type { RubyFrame } from "../../values/frames.ts";
import { checkMutable } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { RString, string } from "../../values/string.ts";
import { framesOf, frameText } from "../../values/trace.ts";
import { rangeIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { currentThread, type RThread, ThreadClass } from "../thread/thread.ts";
import { currentFrames, LocationClass, RLocation } from "./location.ts";

const toLocation = (frame: RubyFrame): Value => new RLocation(frame);
const toLine = (frame: RubyFrame): Value => string(frameText(frame));

method(ExceptionClass, "backtrace", 0, 0, (self) => {
  readsBacktraces();
  if (self.backtrace || !self.trace) return self.backtrace ?? nil;
  return (self.backtrace = array(backtraceLines(self)!.map(string)));
});

method(ExceptionClass, "backtrace_locations", 0, 0, ({ trace }) => {
  readsBacktraces();
  return trace ? (trace.locations ??= array(framesOf(trace).map(toLocation))) : nil;
});

function checkedLines(value: Value): Value {
  if (value instanceof RString) return array([value]);
  if (value instanceof RArray && value.items.every((line) => line instanceof RString)) return value;
  raise(TypeErrorClass, "backtrace must be an Array of String or an Array of Thread::Backtrace::Location");
}

function setBacktrace(error: RException, value: Value): Value {
  checkMutable(error);
  const items = value instanceof RArray ? value.items : [];
  if (items[0] instanceof RLocation && items.every((item) => item instanceof RLocation)) {
    error.trace = { frames: items.map(({ frame }) => frame) };
    error.backtrace = undefined;
    return value;
  }
  return (error.backtrace = value === nil ? nil : checkedLines(value));
}

method(ExceptionClass, "set_backtrace", 1, 1, setBacktrace);

function callers(present: (frame: RubyFrame) => Value, start: Value = 1, length: Value = nil): Value {
  const frames = currentFrames();
  if (start instanceof RRange && length === nil) {
    const span = rangeIndices(start, frames.length);
    return span ? callers(present, ...span) : frames.length > 0 ? nil : array([]);
  }
  const level = toIndex(start);
  const size = length === nil ? Infinity : toIndex(length);
  if (level < 0) raise(ArgumentErrorClass, `negative level (${level})`);
  if (size < 0) raise(ArgumentErrorClass, `negative size (${size})`);
  // Where the stack cannot be decoded there are still callers.
  return level > frames.length && frames.length > 0
    ? nil
    : array(frames.slice(level, level + size).map(present));
}

moduleFunction(Kernel, "caller", 0, 2, (_self, start, length) => callers(toLine, start, length));
moduleFunction(Kernel, "caller_locations", 0, 2, (_self, start, length) =>
  callers(toLocation, start, length),
);

function callersOf(
  thread: RThread,
  present: (frame: RubyFrame) => Value,
  start: Value = 0,
  length?: Value,
): Value {
  if (!thread.isAlive) return nil;
  return thread === currentThread()
    ? callers(present, start, length)
    : unsupported("Another thread's backtrace");
}

method(ThreadClass, "backtrace", 0, 2, (self, start, length) => callersOf(self, toLine, start, length));
method(ThreadClass, "backtrace_locations", 0, 2, (self, start, length) =>
  callersOf(self, toLocation, start, length),
);

singletonMethod(ThreadClass, "each_caller_location", 0, 0, (_self, block) => {
  for (const frame of currentFrames().slice(2)) (block ?? noBlock)(toLocation(frame));
  return nil;
});

method(LocationClass, "path", 0, 0, ({ frame }) => string(frame.file));
method(LocationClass, "absolute_path", 0, 0, ({ frame: { file } }) =>
  file.startsWith("(eval") ? nil : string(absolutePath(file, startDirectory)),
);
method(LocationClass, "lineno", 0, 0, ({ frame }) => frame.line);
method(LocationClass, "label", 0, 0, ({ frame }) => string(frame.label));
method(LocationClass, "base_label", 0, 0, ({ frame }) =>
  string(frame.label.replace(/^(block (\(\d+ levels\) )?in )?([\p{L}\w:]+[#.])?/u, "")),
);
method(LocationClass, "to_s", 0, 0, ({ frame }) => toLine(frame));
method(LocationClass, "inspect", 0, 0, ({ frame }) => string(inspect(toLine(frame))));
