import { Kernel } from "../../object/classes.ts";
import { toStr, tryAry } from "../../object/convert.ts";
import { many, method, moduleFunction } from "../../object/define.ts";
import { StringClass } from "../string/string.ts";
import { malformed } from "./directive.ts";
import { format } from "./format.ts";

moduleFunction(Kernel, "format sprintf", 0, many, (_, values) =>
  format(toStr(values[0] ?? malformed("too few arguments")), values.slice(1)),
);

method(StringClass, "%", 1, 1, (self, value) => format(self, tryAry(value)?.items ?? [value]));
