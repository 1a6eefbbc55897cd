import { checkArity } from "../../control/arguments.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { classOf, coreClass, coreModule, isKindOf, nil } from "../../dispatch/classes.ts";
import { constant, many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { findConstant } from "../../object/constants.ts";
import { toS, toStr } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { type ErrorClass, type RException, SystemCallErrorClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { string } from "../../values/string.ts";
import { errnoNumbered } from "../io/errno.ts";
import { IOClass } from "../io/io.ts";

const $errno = selector("errno");

function errnoOf(errorClass: RModule): Value {
  return findConstant(errorClass, "Errno", false)?.entry.value ?? nil;
}

function describe(error: RException, errno: Value, message: Value = nil, place: Value = nil): Value {
  const number = errno === nil ? undefined : toIndex(errno);
  const entry = number === undefined ? undefined : errnoNumbered(number);
  if (entry && error.rubyClass === SystemCallErrorClass)
    Object.setPrototypeOf(error, entry.errorClass().prototype);
  const summary = entry?.message ?? (number === undefined ? "unknown error" : `Unknown error ${number}`);
  const detail =
    message === nil ? "" : `${place === nil ? "" : ` @ ${toS(place).text}`} - ${toStr(message).text}`;
  error.message = string(summary + detail);
  error.details.errno = errno;
  return error;
}

privateMethod(SystemCallErrorClass, "initialize", 0, many, (self, values) => {
  if (classOf(self) !== SystemCallErrorClass) {
    checkArity(values.length, 0, 2);
    return describe(self, errnoOf(classOf(self)), ...values);
  }
  checkArity(values.length, 1, 3);
  const [message, errno = nil, place] = values;
  return values.length === 1 && typeof message === "number"
    ? describe(self, message)
    : describe(self, errno, message, place);
});

method(SystemCallErrorClass, "errno", 0, 0, ({ details }) => details.errno ?? nil);

singletonMethod(SystemCallErrorClass, "===", 1, 1, (self, error) => {
  if (isKindOf(error, self)) return true;
  const errno = self === SystemCallErrorClass ? undefined : tryCall(error, $errno);
  return errno !== undefined && isEqual(errno, errnoOf(self));
});

export const WaitReadable = coreModule("WaitReadable", IOClass);
export const WaitWritable = coreModule("WaitWritable", IOClass);

/** What a nonblocking operation raises when it would have to wait. It is made once, on first use. */
function waitError(name: string, marker: RModule): () => ErrorClass {
  let made: ErrorClass | undefined;
  return () => {
    if (!made)
      includeModule(
        (made = coreClass(name, errnoNumbered(tryAgain)!.errorClass(), undefined, IOClass)),
        marker,
      );
    return made;
  };
}

const tryAgain = 11;
export const waitReadableError = waitError("EAGAINWaitReadable", WaitReadable);
export const waitWritableError = waitError("EAGAINWaitWritable", WaitWritable);

constant(IOClass, "EAGAINWaitReadable", waitReadableError);
constant(IOClass, "EWOULDBLOCKWaitReadable", waitReadableError);
constant(IOClass, "EAGAINWaitWritable", waitWritableError);
constant(IOClass, "EWOULDBLOCKWaitWritable", waitWritableError);
