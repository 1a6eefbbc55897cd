import { coreClass } from "../../object/classes.ts";
import { EncodingErrorClass, type RException } from "../exception/exception.ts";
import { EncodingClass } from "../string/encoding.ts";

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
