import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { quote } from "../emit/escapes.ts";
import { embeddedCompilerUrl } from "../installation.ts";

/** Statements to follow the whole runtime, which hand it a compiler that needs no other file. */
export function compilerInstallation(exports: Map<string, string>, liveHelpers: string[]): string {
  const { resolve } = createRequire(import.meta.url);
  const binaries = ["web-tree-sitter/web-tree-sitter.wasm", "rubellite/tree-sitter-ruby.wasm"];
  const values = [
    `{ ${[...exports].map(([name, variable]) => `get ${name}() { return ${variable}; }`).join(", ")} }`,
    quote(liveHelpers),
    ...binaries.map((name) => `"${readFileSync(resolve(name), "base64")}"`),
  ];
  const compiler = readFileSync(embeddedCompilerUrl, "utf8");
  return `${compiler}\n${exports.get("installCompiler")}(await compiler$$.create(${values.join(",\n")}));\n`;
}
