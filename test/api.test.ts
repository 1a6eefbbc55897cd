import { SourceMap, type SourceMapPayload } from "node:module";
import { expect, test } from "vitest";
import { compile, CompileError, loadParser } from "../src/index.ts";
import { parseModule } from "./support/javascript.ts";
import { node, printing, repository } from "./support/processes.ts";

await loadParser();

test("compile gives a module and a map to the Ruby line and column", () => {
  const ruby = "cart = []\n\n  cart.checkout(5)\n";
  const { code, map } = compile(ruby, { filename: "shop.rb" });
  parseModule(code);
  expect(map).toMatchObject({ version: 3, sources: ["shop.rb"], sourcesContent: [ruby] });

  const lines = code.split("\n");
  const line = lines.findIndex((text) => text.includes("(null, 5)"));
  const entry = new SourceMap(map as SourceMapPayload).findEntry(line, lines[line].indexOf("(null, 5)"));
  expect(entry).toMatchObject({ originalSource: "shop.rb", originalLine: 2, originalColumn: 7 });
});

test("the map is copied and serialised like any property", () => {
  const result = compile("puts 1");
  expect(JSON.parse(JSON.stringify(result)).map.sourcesContent).toEqual(["puts 1"]);
  expect({ ...result }.map).toBe(result.map);
});

test("a case with thousands of clauses does not nest", () => {
  const clauses = Array.from({ length: 4000 }, (_, index) => `when ${index} then ${index}\n`);
  const { code } = compile(`case 1\n${clauses.join("")}end`);
  expect(() => parseModule(code)).not.toThrow();
});

test("compile takes the bytes of a file", () => {
  const bytes = Buffer.from("# encoding: ISO-8859-1\nputs 'caf\xe9'", "latin1");
  expect(compile(bytes).code).toContain(String.raw`"caf\udce9", "ISO-8859-1"`);
});

test("compile throws a located error", () => {
  const attempt = (): unknown => compile("puts 1\nx = )", { filename: "bad.rb" });
  expect(attempt).toThrow(CompileError);
  expect(attempt).toThrow(
    expect.objectContaining({ filename: "bad.rb", line: 2, frame: expect.stringContaining("x = )") }),
  );
});

test("compile says what it takes", () => {
  expect(() => compile(undefined as never)).toThrow("a string or a Uint8Array");
  expect(() => compile("1", { filename: new URL("file:///one.rb") as never })).toThrow(
    "filename as a string",
  );
});

test("compile works on a Node that has no process.getBuiltinModule", async () => {
  const input = `delete process.getBuiltinModule;
    console.log((await import("rubellite")).compile("puts 12345").code.includes("12345"));`;
  expect(await node(["--input-type=module"], { cwd: repository, input })).toEqual(printing("true\n"));
});
