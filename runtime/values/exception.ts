// Exceptions as the runtime raises them, and the classes that Ruby itself defines.
import { coreClass, nil, ObjectClass } from "../dispatch/classes.ts";
import { type MethodFunction, type RObject, type Value } from "../dispatch/model.ts";
import type { RClass } from "../dispatch/modules.ts";
import { captureStack } from "../host/stack.ts";
import { currentError, noteRaised } from "./current-error.ts";
import { EncodingClass } from "./encoding.ts";
import type { RubyFrame } from "./frames.ts";
import { RString } from "./string.ts";
import type { Trace } from "./trace.ts";

/** What particular classes of exception expose, such as `NameError#name`. */
export interface ErrorDetails {
  name?: Value;
  receiver?: Value;
  arguments?: Value[];
  key?: Value;
  matchee?: Value;
  result?: Value;
  reason?: Value;
  exitValue?: Value;
  tag?: Value;
  value?: Value;
  status?: Value;
  path?: Value;
  errno?: Value;
  /** The method that refused its arguments before it was entered, which heads the backtrace. */
  callee?: MethodFunction;
  signal?: Value;
  isPrivateCall?: Value;
}

/** Thrown as it is. It is not an Error, so nothing is captured unless we ask. */
export class RException {
  message: Value = nil;
  /** Nothing until it is raised while another is handled. Being a cause fixes it at nil, which rules out cycles. */
  cause: Value | undefined = undefined;
  details: ErrorDetails = {};
  /** Nothing until it is first raised, or `set_backtrace` is given locations. */
  trace: Trace | undefined = undefined;
  /** The Array that `backtrace` answers, once it has been read or set. */
  backtrace: Value | undefined = undefined;
}
export interface RException extends RObject {}

export type ErrorClass = RClass<RException>;

export const ExceptionClass = coreClass("Exception", ObjectClass, RException);
export const NoMemoryErrorClass = coreClass<RException>("NoMemoryError", ExceptionClass);
export const ScriptErrorClass = coreClass<RException>("ScriptError", ExceptionClass);
export const LoadErrorClass = coreClass<RException>("LoadError", ScriptErrorClass);
export const NotImplementedErrorClass = coreClass<RException>("NotImplementedError", ScriptErrorClass);
export const SyntaxErrorClass = coreClass<RException>("SyntaxError", ScriptErrorClass);
export const SecurityErrorClass = coreClass<RException>("SecurityError", ExceptionClass);
export const SignalExceptionClass = coreClass<RException>("SignalException", ExceptionClass);
export const InterruptClass = coreClass<RException>("Interrupt", SignalExceptionClass);
export const SystemExitClass = coreClass<RException>("SystemExit", ExceptionClass);
export const SystemStackErrorClass = coreClass<RException>("SystemStackError", ExceptionClass);
export const StandardErrorClass = coreClass<RException>("StandardError", ExceptionClass);
export const ArgumentErrorClass = coreClass<RException>("ArgumentError", StandardErrorClass);
export const UncaughtThrowErrorClass = coreClass<RException>("UncaughtThrowError", ArgumentErrorClass);
export const EncodingErrorClass = coreClass<RException>("EncodingError", StandardErrorClass);
export const CompatibilityErrorClass = coreClass<RException>(
  "CompatibilityError",
  EncodingErrorClass,
  undefined,
  EncodingClass,
);
export const FiberErrorClass = coreClass<RException>("FiberError", StandardErrorClass);
export const IOErrorClass = coreClass<RException>("IOError", StandardErrorClass);
export const EOFErrorClass = coreClass<RException>("EOFError", IOErrorClass);
export const IndexErrorClass = coreClass<RException>("IndexError", StandardErrorClass);
export const KeyErrorClass = coreClass<RException>("KeyError", IndexErrorClass);
export const StopIterationClass = coreClass<RException>("StopIteration", IndexErrorClass);
export const ClosedQueueErrorClass = coreClass<RException>("ClosedQueueError", StopIterationClass);
export const LocalJumpErrorClass = coreClass<RException>("LocalJumpError", StandardErrorClass);
export const NameErrorClass = coreClass<RException>("NameError", StandardErrorClass);
export const NoMethodErrorClass = coreClass<RException>("NoMethodError", NameErrorClass);
export const NoMatchingPatternErrorClass = coreClass<RException>(
  "NoMatchingPatternError",
  StandardErrorClass,
);
export const NoMatchingPatternKeyErrorClass = coreClass<RException>(
  "NoMatchingPatternKeyError",
  NoMatchingPatternErrorClass,
);
export const RangeErrorClass = coreClass<RException>("RangeError", StandardErrorClass);
export const FloatDomainErrorClass = coreClass<RException>("FloatDomainError", RangeErrorClass);
export const RegexpErrorClass = coreClass<RException>("RegexpError", StandardErrorClass);
export const RuntimeErrorClass = coreClass<RException>("RuntimeError", StandardErrorClass);
export const FrozenErrorClass = coreClass<RException>("FrozenError", RuntimeErrorClass);
export const SystemCallErrorClass = coreClass<RException>("SystemCallError", StandardErrorClass);
export const ThreadErrorClass = coreClass<RException>("ThreadError", StandardErrorClass);
export const TypeErrorClass = coreClass<RException>("TypeError", StandardErrorClass);
export const ZeroDivisionErrorClass = coreClass<RException>("ZeroDivisionError", StandardErrorClass);

export function createError(errorClass: ErrorClass, message: string, details?: ErrorDetails): RException {
  const error = new errorClass.Instance!();
  error.message = new RString(message);
  if (details) error.details = details;
  return error;
}

/**
 * Every exception passes through here just before it is thrown. V8 never optimises a function that only
 * throws, and each frame that it unwinds costs time, so the work is kept apart from the `throw`.
 */
export function raised(error: RException, raisedAt?: RubyFrame): RException {
  if (currentError instanceof RException && currentError !== error) {
    error.cause ??= currentError;
    currentError.cause ??= nil;
  }
  if (!error.backtrace && error.mutable)
    error.trace ??= { holder: captureStack(), callee: error.details.callee, raisedAt };
  noteRaised(error);
  return error;
}

export function throwError(error: RException): never {
  throw raised(error);
}

export function raise(errorClass: ErrorClass, message: string, details?: ErrorDetails): never {
  throw raised(createError(errorClass, message, details));
}

/** For what Ruby does and Rubellite cannot. Each is listed in docs/compatibility.md. */
export function unsupported(feature: string): never {
  raise(NotImplementedErrorClass, `${feature} is not supported by Rubellite`);
}
