// Whatever is done to a fixture, the compiler gives valid JavaScript or a located error.
import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, CompileError, loadParser } from "../../src/index.ts";
import { parseModule } from "../support/javascript.ts";
import { repository } from "../support/processes.ts";
import { batchesOf } from "./settings.ts";

await loadParser();

const root = join(repository, "fixtures");

/** Paragraphs are mostly whole programs, and small enough that one change often leaves them valid. */
const paragraphs = ["closures", "generated", "language", "reports"]
  .flatMap((area) =>
    readdirSync(join(root, area))
      .sort()
      .map((name) => join(root, area, name)),
  )
  .filter((path) => path.endsWith(".rb"))
  .flatMap((path) => readFileSync(path, "utf8").split(/\n\n(?=\S)/))
  .map((paragraph) => paragraph.match(/[@$:]*\w+[?!:]?|\s+|\.{2,3}|\*\*|->|=>|&\.|[|&]{2}=?|[^]/gu) ?? []);

const oddities = [
  ..."return break next redo retry yield super self nil it _1 end do rescue ensure else in if while".split(
    " ",
  ),
  ..."* ** & ... , ; ( ) [ ] { } | = += ||= => :: &. ^ ? \" ' / #{ <<~A $1 @@a A::B \\ \0 \u2028 é".split(
    " ",
  ),
  ...[
    "defined?(yield)",
    "(a, b = 1)",
    "(break if a)",
    "begin; 1; ensure; 2; end",
    "binding",
    "eval('a')",
    "\n",
  ],
];

const edit = fc.record({
  place: fc.nat(),
  removed: fc.nat(2),
  inserted: fc.oneof(fc.constant(""), fc.constantFrom(...oddities), fc.nat()),
});

/** A number stands for a token of the same paragraph. */
const mutants = fc
  .tuple(fc.constantFrom(...paragraphs), fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([original, edits]) => {
    const tokens = [...original];
    for (const { place, removed, inserted } of edits) {
      const text = typeof inserted === "number" ? original[inserted % original.length] : inserted;
      tokens.splice(place % (tokens.length + 1), removed, text);
    }
    return tokens.join("");
  });

function check(ruby: string): void {
  try {
    parseModule(compile(ruby, { filename: "mutant.rb" }).code);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    expect(error.message).toMatch(/^mutant\.rb:[1-9]\d*:[1-9]\d*: [^ \n]/);
    expect(error.line).toBeLessThanOrEqual(ruby.split("\n").length);
  }
}

test.each(batchesOf(1))("$numRuns mutants from seed $seed", (batch) => {
  fc.assert(fc.property(mutants, check), { ...batch, unbiased: true });
});
