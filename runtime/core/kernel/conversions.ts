// `Array()`, `String()` and `Hash()`.
import { Kernel, nil } from "../../object/classes.ts";
import { isArray, isString, tryAry, tryConvert, tryHash, tryStr, wrongResult } from "../../object/convert.ts";
import { moduleFunction } from "../../object/define.ts";
import { $to_a, $to_s } from "../../object/selectors.ts";
import { tryCall } from "../../object/send.ts";
import { array, RArray } from "../array/array.ts";
import { RHash } from "../hash/hash.ts";
import { cannotConvert } from "../numeric/convert.ts";

moduleFunction(
  Kernel,
  "Array",
  1,
  1,
  (_self, value) => tryAry(value) ?? tryConvert(value, $to_a, "Array", isArray) ?? array([value]),
);

moduleFunction(Kernel, "String", 1, 1, (_self, value) => {
  const result = tryStr(value) ?? tryCall(value, $to_s) ?? cannotConvert(value, "String");
  return isString(result) ? result : wrongResult(value, "String", $to_s, result);
});

moduleFunction(Kernel, "Hash", 1, 1, (_self, value) => {
  if (value === nil || (value instanceof RArray && value.items.length === 0)) return new RHash();
  return tryHash(value) ?? cannotConvert(value, "Hash");
});
