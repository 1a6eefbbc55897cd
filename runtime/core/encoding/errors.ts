import { coreClass } from "../../object/classes.ts";
import {
  createError,
  EncodingErrorClass,
  type ErrorClass,
  type RException,
  throwError,
} from "../exception/exception.ts";
import { EncodingClass, type REncoding } from "../string/encoding.ts";
import type { RString } from "../string/string.ts";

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
