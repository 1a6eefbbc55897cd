// `Array()`, `String()` and `Hash()`.
import { Kernel, nil } from "../../dispatch/classes.ts";
import { moduleFunction } from "../../dispatch/define.ts";
import { $to_a, $to_s } from "../../dispatch/selectors.ts";
import { array, RArray } from "../../values/array.ts";
import { isArray, isString, tryAry, tryConvert, tryStr, wrongResult } from "../../values/convert.ts";
import { RHash, tryHash } from "../../values/hash.ts";
import { tryCall } from "../../values/probing.ts";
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
