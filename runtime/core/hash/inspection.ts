import { inspect } from "../../object/convert.ts";
import { method } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { visitOnce, type Visits } from "../../object/recursion.ts";
import { usAscii, utf8 } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { inspectSymbol } from "../symbol/inspect.ts";
import { RSymbol } from "../symbol/symbol.ts";
import { HashClass, type RHash } from "./hash.ts";

const inspecting: Visits = [];

/** `name:`, in quotes unless it could be written so in a literal. */
export function symbolLabel(key: RSymbol): string {
  const text = inspectSymbol(key).text.slice(1);
  return /^"|^[\w\x80-\uffff]+[?!]?$/.test(text)
    ? `${text}:`
    : `"${text.replace("\\", "\\\\").replace('"', '\\"')}":`;
}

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
