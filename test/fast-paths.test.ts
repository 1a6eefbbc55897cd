// Nothing but time shows that a fast path has gone, so these look at the code. generated/ checks what it does.
import { expect, test } from "vitest";
import { Source } from "../src/diagnostics/source.ts";
import { print } from "../src/emit/print.ts";
import { compile } from "../src/index-node.ts";
import { withForms } from "../src/resumable/ruby.ts";
import { translate } from "../src/translate.ts";

const translated = (ruby: string): ReturnType<typeof translate> => translate(new Source(ruby, "main.rb"));
const looping = (body: string): string => `def run(a, list)\n  x = 0.5\n  while a\n    ${body}\n  end\nend`;

test.each([
  ["a += 1", "Number.isSafeInteger"],
  ["a = (a * a) & 0xffffffff", "Math.imul"],
  ["list[a + 1] = 0", "isPlainArray"],
  ["x *= 1.5", "xDouble"],
  ["list = Array.new(a, 0.0); list[1] = x * 2", "doubles"],
  ["case a when 1 then list when 2 then x end", "switch"],
])("`%s` is in line in a loop, but not for `compile`", (body, mark) => {
  expect(print(translated(looping(body)).body).code).toContain(mark);
  expect(compile(looping(body)).code).not.toContain(mark);
});

test("a lone operator stays a call", () => {
  expect(print(translated("def double(number) = number * 2").body).code).not.toContain("typeof");
});

test("a hot method starts without a generator, also where one call is the argument of another", () => {
  const { body } = withForms(translated(`def run(a)\n${"  report(a - 1)\n".repeat(10)}end`));
  expect(print(body).code).toContain("paused$:");
});
