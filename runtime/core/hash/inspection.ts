import { inspect } from "../../object/convert.ts";
import { method } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { visitOnce, type Visits } from "../../object/recursion.ts";
import { usAscii, utf8 } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { RSymbol } from "../symbol/symbol.ts";
import { HashClass, type RHash } from "./hash.ts";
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
