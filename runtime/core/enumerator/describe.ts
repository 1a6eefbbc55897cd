import { Keywords, keywordsToHash } from "../../control/keywords.ts";
import { inspect } from "../../object/convert.ts";
import { className } from "../../object/describe.ts";
import type { Value } from "../../object/model.ts";
import { visitOnce, type Visits } from "../../object/recursion.ts";
import { RHash } from "../hash/hash.ts";
import { RString } from "../string/string.ts";
import { RSymbol } from "../symbol/symbol.ts";

const inspecting: Visits = [];

/** "(1, by: 2)", or nothing if there are no arguments. */
export function describeArguments(values: Value[]): string {
  const texts = values.map((value, index) => {
    const last = value instanceof Keywords ? keywordsToHash(value) : value;
    const isKeywords =
      index === values.length - 1 &&
      last instanceof RHash &&
      last.size > 0 &&
      last.keys().every((key) => key instanceof RSymbol);
    return isKeywords ? inspect(last).slice(1, -1) : inspect(last);
  });
  return texts.length > 0 ? `(${texts.join(", ")})` : "";
}

/** `subject` is what the enumerator was initialized with. */
export function describeEnumerator(
  self: Value,
  subject: Value | undefined,
  suffix = (): string => "",
): RString {
  const text =
    subject === undefined
      ? "uninitialized"
      : (visitOnce(inspecting, self, undefined, () => inspect(subject) + suffix()) ?? "...");
  return new RString(`#<${className(self)}: ${text}>`);
}
