import { IntegerClass } from "../../object/classes.ts";
import { method } from "../../object/define.ts";
import { defaultEncodings, toEncoding } from "../encoding/registry.ts";
import { raise, RangeErrorClass } from "../exception/exception.ts";
import { characterFor } from "../string/codes.ts";
import { binary, usAscii } from "../string/encoding.ts";
import { RString } from "../string/string.ts";

method(IntegerClass, "chr", 0, 1, (self, name) => {
  const refuse = (): never =>
    raise(RangeErrorClass, `${typeof self === "number" ? self : "bignum"} out of char range`);
  if (typeof self !== "number" || self >>> 0 !== self) return refuse();
  if (name === undefined && self < 256)
    return new RString(String.fromCharCode(self), self < 128 ? usAscii : binary);
  const encoding = name === undefined ? (defaultEncodings.internal ?? refuse()) : toEncoding(name);
  return new RString(characterFor(self, encoding), encoding);
});
