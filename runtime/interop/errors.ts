// Exceptions as Errors, and the reverse. Whatever crosses twice comes back as itself.
import { classOf } from "../dispatch/classes.ts";
import { moduleName } from "../dispatch/describe.ts";
import { selector } from "../dispatch/dispatch.ts";
import { isStackOverflow } from "../host/overflow.ts";
import { backtraceLines } from "../loading/report.ts";
import { toS } from "../values/convert.ts";
import { createError, RException } from "../values/exception.ts";
import { rescued } from "../values/rescue.ts";
import { Jump } from "../values/signals.ts";
import { decodedFrames } from "../values/trace.ts";
import { enterRuby } from "./calls.ts";
import { rubyValues, toJavaScript } from "./convert.ts";
import { foreign, ForeignErrorClass, foreignText, RForeign, wellFormed } from "./foreign.ts";

const $message = selector("message");

/** For each error of JavaScript's that has passed through Ruby: the JS::Error that it was there. */
const exceptions = new WeakMap<object, RException>();

export function exceptionBehind(thrown: unknown): RException | undefined {
  const known = rubyValues.get(thrown as object);
  return known instanceof RException ? known : exceptions.get(thrown as object);
}

/** The exception for what JavaScript has thrown. A jump is only passing through, as is what converting an argument raised. */
export function exceptionFor(thrown: unknown): RException {
  if (thrown instanceof Jump || thrown instanceof RException || isStackOverflow(thrown))
    return rescued(thrown);
  return (
    exceptionBehind(thrown) ?? createError(ForeignErrorClass, foreignText(thrown), { value: foreign(thrown) })
  );
}

export function thrownFor(exception: RException): unknown {
  const { value } = exception.details;
  if (classOf(exception) !== ForeignErrorClass || !(value instanceof RForeign))
    return toJavaScript(exception);
  if (value.value instanceof Object) exceptions.set(value.value, exception);
  return value.value;
}

/** Makes `error` tell of `exception`. Its stack has Ruby's frames, then those of the JavaScript that called. */
export function describeError(error: Error, exception: RException): void {
  const name = moduleName(classOf(exception));
  const message = wellFormed(toS(exception[$message](null)).text);
  // Ruby's frames have no column, but tools that read a stack skip a line without one.
  const frames = backtraceLines(exception)?.map((line) => line.replace(/^(.*):in '(.*)'$/, "$2 ($1:1)"));
  const { trace } = exception;
  const properties = {
    name,
    message,
    cause: exception.cause instanceof RException ? thrownFor(exception.cause) : undefined,
  };
  for (const [key, value] of Object.entries(properties))
    if (value !== undefined) Object.defineProperty(error, key, { value, writable: true, configurable: true });
  // Where the frames cannot be decoded only a source map knows Ruby's lines, and the host may have one.
  const recorded = trace && !decodedFrames(trace) ? trace.holder : undefined;
  const holder = recorded ?? new Error();
  if (!recorded) Error.captureStackTrace?.(holder, enterRuby);
  // The first frame is the runtime's own.
  const callers = holder.stack?.replace(/^(\w*Error.*\n?)?.*\n?/, "");
  error.stack = `${[`${name}: ${message}`, ...(frames ?? [])].join("\n    at ")}\n${callers}`.trimEnd();
}
