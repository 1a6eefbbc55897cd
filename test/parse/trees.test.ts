import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Source } from "../../src/diagnostics/source.ts";
import { loadWasmLibrary, nativeBinding, wasmBinding } from "../../src/parse/grammar/bindings.ts";
import { loadParser, parse } from "../../src/parse/index.ts";
import { compareWithPrism } from "../corpus/compare.ts";
import { loadPrism } from "../corpus/prism.ts";

await loadParser();
const prism = await loadPrism();
const programs = readFileSync(new URL("valid.txt", import.meta.url), "utf8").split("----\n");

test.each(programs)("the tree is Prism's for %j", (ruby) => {
  expect(compareWithPrism(new Source(ruby, "-"), prism)).toEqual({ kind: "same" });
  expect(compareWithPrism(new Source(ruby.replaceAll("\n", "\r\n"), "-"), prism)).toEqual({ kind: "same" });
});

test("the locals of an eval's binding are read but not declared", () => {
  const program = parse(new Source("size -1; size = other = 2", "-"), { outerLocals: ["size"], eval: true });
  expect(program.locals).toEqual(["other"]);
  expect(program.body).toMatchObject({ statements: [{ name: "-", receiver: { type: "local" } }, {}] });
});

test("nodes span their source", () => {
  const ruby = 'größe = puts "é", <<A\ntext\nA\n';
  expect(parse(new Source(ruby, "-")).body).toMatchObject({
    statements: [
      {
        start: 0,
        end: 21,
        value: {
          start: 8,
          nameStart: 8,
          arguments: [
            { start: 13, end: 16 },
            { start: 18, end: 21 },
          ],
        },
      },
    ],
  });
});

test.skipIf(!nativeBinding())(
  "both bindings give the same trees and the same places of failure",
  async () => {
    const [native, wasm] = [nativeBinding(), wasmBinding(await loadWasmLibrary())];
    for (const line of [" z = z. z(:z, z: @z) do | z | z + :z ; end ;", " def z ; z = , :z ; end ;", ""]) {
      expect(wasm(line, 60_000)).toEqual(native?.(line, 60_000));
    }
  },
);
