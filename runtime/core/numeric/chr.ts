import { IntegerClass } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { binary, usAscii } from "../../values/encoding.ts";
import { raise, RangeErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { defaultEncodings, toEncoding } from "../encoding/registry.ts";
import { characterFor } from "../string/codes.ts";

method(IntegerClass, "chr", 0, 1, (self, name) => {
  const refuse = (): never =>
    raise(RangeErrorClass, `${typeof self === "number" ? self : "bignum"} out of char range`);
  if (typeof self !== "number" || self >>> 0 !== self) return refuse();
  if (name === undefined && self < 256)
    return new RString(String.fromCharCode(self), self < 128 ? usAscii : binary);
  const encoding = name === undefined ? (defaultEncodings.internal ?? refuse()) : toEncoding(name);
  return new RString(characterFor(self, encoding), encoding);
});
