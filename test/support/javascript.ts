import { parse } from "acorn";

/** Throws unless `code` is a module in the version of JavaScript that we emit. */
export function parseModule(code: string): void {
  parse(code, { ecmaVersion: 2022, sourceType: "module" });
}
