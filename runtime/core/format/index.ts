import { Kernel } from "../../dispatch/classes.ts";
import { many, method, moduleFunction } from "../../dispatch/define.ts";
import { toStr, tryAry } from "../../values/convert.ts";
import { StringClass } from "../../values/string.ts";
import { malformed } from "./directive.ts";
import { format } from "./format.ts";

moduleFunction(Kernel, "format sprintf", 0, many, (_, values) =>
  format(toStr(values[0] ?? malformed("too few arguments")), values.slice(1)),
);

method(StringClass, "%", 1, 1, (self, value) => format(self, tryAry(value)?.items ?? [value]));
