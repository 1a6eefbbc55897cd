import { expect, test } from "vitest";
import { checkStaticErrors } from "../../src/analyze/static-errors.ts";
import { Source } from "../../src/diagnostics/source.ts";
import { loadParser, parse } from "../../src/parse/index.ts";
import { loadPrism } from "../corpus/prism.ts";

await loadParser();
const prism = await loadPrism();

function check(ruby: string, options = {}): void {
  const source = new Source(ruby, "-");
  checkStaticErrors(parse(source, options), source, options);
}

test.each([
  ["class A\n  def a\n    if b\n      c\n  end\nend\n", "3:5", "expected `end` to close this `if`"],
  ["def a\n  b(1,\nend\n", "2:4", "expected `)` to close this `(`"],
  ["a = [\n  1\n  2\n]\n", "2:4", "expected a `,` or `]`"],
  ["a.each do |x|\n  x +* )\nend", "2:8", "unexpected ')'"],
  ["a, b...[0] = 1, 2", "1:5", "unexpected '...'"],
  ["a = [1, 2)", "1:10", "unexpected ')'"],
  ["def a\n  b++\nend\nc\n", "3:1", "unexpected 'end'"],
  ["def a\n  b =\nend\nc\n", "3:1", "unexpected 'end'"],
  ["class A\n  def a\n  end\n  end\n  b\nend\n", "6:1", "the one on line 4"],
  ["class shop\nend", "1:7", "must be CONSTANT"],
  ["a\nend\n", "2:1", "unexpected 'end'"],
  ["class A\n  def a\n    b = , 1\n  end\nend\n", "3:9", "unexpected ','"],
  ["a\nelse\nb\n", "2:1", "unexpected 'else'"],
  ["puts 1,\n", "1:7", "unexpected ','"],
  ["1 +\n", "1:4", "unexpected end-of-input"],
  ['a = "text\n', "1:5", "unterminated string"],
  ["a = <<TEXT\n  TEXT\n", "1:5", 'can\'t find string "TEXT"'],
  ["=begin\n", "1:1", "embedded document"],
  ['a || raise "b"', "1:6", "call without parentheses"],
  ["a == b == c", "1:8", "non-associative"],
  ["def a; return(1, 2); end", "1:16", "unexpected ','"],
  ['"\\u12"', "1:1", "invalid Unicode escape"],
  ["/a/z", "1:1", "unknown regexp option - z"],
  ["def a(b, b) end", "1:10", "duplicated argument name"],
  ["def a(b:, c) end", "1:11", "parameter order"],
  ["proc { |a| _1 }", "1:12", "ordinary parameter is defined"],
  ["a(&b) { }", "1:7", "both block arg and actual block"],
  ["self = 1", "1:1", "Can't change the value of self"],
  ["$1 = 1", "1:1", "Can't set variable $1"],
  ["a in [b, b]", "1:10", "duplicated variable name"],
  ["a in ^b", "1:7", "b: no such local variable"],
  ["begin; else; end", "1:8", "else without rescue"],
  ["def a; B = 1; end", "1:8", "dynamic constant assignment"],
  ["def a; class B; end; end", "1:8", "class definition in method body"],
  ["def a; break; end", "1:8", "Invalid break"],
  ["retry", "1:1", "Invalid retry"],
  ["class A; yield; end", "1:10", "Invalid yield"],
  ["class A; return; end", "1:10", "Invalid return"],
  ["def a; b = return; end", "1:12", "void value expression"],
  ["def a; b(&); end", "1:10", "no anonymous block parameter"],
  ["def a; b(...); end", "1:10", "not forwarding"],
])("%j is refused at %s", (ruby, position, message) => {
  expect(prism(ruby).errors).not.toEqual([]);
  expect(() => check(ruby)).toThrow(`-:${position}: `);
  expect(() => check(ruby)).toThrow(message);
});

test("an eval may yield but not break", () => {
  expect(() => check("yield", { eval: true })).not.toThrow();
  expect(() => check("break", { eval: true })).toThrow("Can't escape from eval with break");
});

test("an eval may pass on only the anonymous parameters of its binding", () => {
  expect(() => check("a(*)", { eval: true, outerLocals: ["*"] })).not.toThrow();
  expect(() => check("a(&)", { eval: true, outerLocals: ["*"] })).toThrow("no anonymous block parameter");
});

test.each([
  ["levels of nesting", "[".repeat(200_000)],
  ["levels in one expression", `1${" + 1".repeat(5000)}`],
  ["nested interpolations", '"#{'.repeat(300)],
  ["characters in a heredoc's name", `<<${"A".repeat(256)}\n${"A".repeat(256)}\n`],
])("too many %s are refused", (what, ruby) => {
  expect(() => check(ruby)).toThrow(new RegExp(`^-:1:\\d+: over the limit of [\\d,]+ ${what}`));
});
