import { Keywords, keywordsToHash } from "../../control/keywords.ts";
import { className } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { inspect } from "../../values/convert.ts";
import { RHash } from "../../values/hash.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";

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
