import type { RSymbol } from "../../values/symbol.ts";
import { inspectSymbol } from "../symbol/inspect.ts";

/** `name:`, in quotes unless it could be written so in a literal. */
export function symbolLabel(key: RSymbol): string {
  const text = inspectSymbol(key).text.slice(1);
  return /^"|^[\w\x80-\uffff]+[?!]?$/.test(text)
    ? `${text}:`
    : `"${text.replace("\\", "\\\\").replace('"', '\\"')}":`;
}
