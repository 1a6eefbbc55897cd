// Loads Prism, Ruby's own parser, as the oracle for our syntax tree.
import { setFlagsFromString } from "node:v8";
import type { ParseResult } from "@ruby/prism/src/deserialize.js";

export type Prism = (text: string) => ParseResult;

export async function loadPrism(): Promise<Prism> {
  // Node 20 crashes in WASI calls with this optimisation on.
  setFlagsFromString("--no-turbo-fast-api-calls");
  const parse = await (await import("@ruby/prism")).loadPrism();
  return (text) => parse(text, { version: "4.0" });
}
