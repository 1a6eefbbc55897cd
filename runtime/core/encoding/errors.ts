import { coreClass } from "../../dispatch/classes.ts";
import { EncodingClass, type REncoding } from "../../values/encoding.ts";
import {
  createError,
  EncodingErrorClass,
  type ErrorClass,
  type RException,
  throwError,
} from "../../values/exception.ts";
import type { RString } from "../../values/string.ts";

export const UndefinedConversionErrorClass = coreClass<RException>(
  "UndefinedConversionError",
  EncodingErrorClass,
  undefined,
  EncodingClass,
);
export const InvalidByteSequenceErrorClass = coreClass<RException>(
  "InvalidByteSequenceError",
  EncodingErrorClass,
  undefined,
  EncodingClass,
);
export const ConverterNotFoundErrorClass = coreClass<RException>(
  "ConverterNotFoundError",
  EncodingErrorClass,
  undefined,
  EncodingClass,
);

/** The step of a conversion that failed, and on what. */
export interface Fault {
  source: REncoding;
  target: REncoding;
  /** The character, or the invalid bytes. */
  subject: RString;
  /** The byte that showed a sequence to be invalid. */
  following?: RString;
  isIncomplete?: boolean;
}

export const faults = new WeakMap<RException, Fault>();

export function raiseFault(errorClass: ErrorClass, message: string, fault: Fault): never {
  const error = createError(errorClass, message);
  faults.set(error, fault);
  throwError(error);
}
