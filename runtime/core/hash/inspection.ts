import { method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { inspect } from "../../values/convert.ts";
import { usAscii, utf8 } from "../../values/encoding.ts";
import { HashClass, type RHash } from "../../values/hash.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { symbolLabel } from "./labels.ts";

const inspecting: Visits = [];

function inspectEntry(key: Value, value: Value): string {
  return `${key instanceof RSymbol ? symbolLabel(key) : `${inspect(key)} =>`} ${inspect(value)}`;
}

function inspectEntries(self: RHash): string {
  const parts: string[] = [];
  self.forEach((key, value) => parts.push(inspectEntry(key, value)));
  return parts.join(", ");
}

method(HashClass, "inspect to_s", 0, 0, (self) => {
  const text = visitOnce(inspecting, self, undefined, () => inspectEntries(self)) ?? "...";
  return new RString(`{${text}}`, self.size ? utf8 : usAscii);
});
