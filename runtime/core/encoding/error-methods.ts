import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { type REncoding, usAscii } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";
import { faults, InvalidByteSequenceErrorClass, UndefinedConversionErrorClass } from "./errors.ts";

function nameOf(encoding: REncoding | undefined): Value {
  return encoding ? new RString(encoding.name, usAscii) : nil;
}

method(UndefinedConversionErrorClass, "source_encoding", 0, 0, (self) => faults.get(self)?.source ?? nil);
method(UndefinedConversionErrorClass, "source_encoding_name", 0, 0, (self) =>
  nameOf(faults.get(self)?.source),
);
method(
  UndefinedConversionErrorClass,
  "destination_encoding",
  0,
  0,
  (self) => faults.get(self)?.target ?? nil,
);
method(UndefinedConversionErrorClass, "destination_encoding_name", 0, 0, (self) =>
  nameOf(faults.get(self)?.target),
);
method(UndefinedConversionErrorClass, "error_char", 0, 0, (self) => faults.get(self)?.subject ?? nil);

method(InvalidByteSequenceErrorClass, "source_encoding", 0, 0, (self) => faults.get(self)?.source ?? nil);
method(InvalidByteSequenceErrorClass, "source_encoding_name", 0, 0, (self) =>
  nameOf(faults.get(self)?.source),
);
method(
  InvalidByteSequenceErrorClass,
  "destination_encoding",
  0,
  0,
  (self) => faults.get(self)?.target ?? nil,
);
method(InvalidByteSequenceErrorClass, "destination_encoding_name", 0, 0, (self) =>
  nameOf(faults.get(self)?.target),
);
method(InvalidByteSequenceErrorClass, "error_bytes", 0, 0, (self) => faults.get(self)?.subject ?? nil);
method(InvalidByteSequenceErrorClass, "readagain_bytes", 0, 0, (self) => faults.get(self)?.following ?? nil);
method(
  InvalidByteSequenceErrorClass,
  "incomplete_input?",
  0,
  0,
  (self) => faults.get(self)?.isIncomplete ?? nil,
);
