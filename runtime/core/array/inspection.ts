import { method } from "../../dispatch/define.ts";
import { $inspect } from "../../dispatch/selectors.ts";
import { ArrayClass, type RArray } from "../../values/array.ts";
import { toS } from "../../values/convert.ts";
import { usAscii } from "../../values/encoding.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { join } from "./joining.ts";

const inspecting: Visits = [];

function inspectElements(self: RArray): RString {
  const result = new RString("[", usAscii);
  for (let index = 0; index < self.items.length; index++) {
    const { text, encoding } = toS(self.items[index][$inspect](null));
    if (result.encoding === usAscii && (index === 0 || /[^\0-\x7f]/.test(text))) result.encoding = encoding;
    result.text += index > 0 ? `, ${text}` : text;
  }
  result.text += "]";
  return result;
}

method(
  ArrayClass,
  "inspect to_s",
  0,
  0,
  (self) =>
    visitOnce(inspecting, self, undefined, () => inspectElements(self)) ?? new RString("[...]", usAscii),
);

method(ArrayClass, "join", 0, 1, (self, separator) => join(self, separator));
