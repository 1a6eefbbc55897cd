// What the compiled JavaScript looks like.
import { expect, test } from "vitest";
import { Source } from "../src/diagnostics/source.ts";
import { print } from "../src/emit/print.ts";
import { compile, loadParser } from "../src/index.ts";
import { translate } from "../src/translate.ts";

await loadParser();

test.each([
  "def first(list) = list.map { |item| next 0 unless item; item }",
  "def find(list); while item = list.pop; return item if item.odd?; break if item.zero?; end; end",
  "check = ->(value) { return :none unless value; value }",
  "def twice = (yield; yield)",
])("%s needs no guard", (ruby) => {
  expect(compile(ruby).code).not.toMatch(/\b(try|catch|Home)\b/);
});

test("only the method that a block returns from is guarded", () => {
  const { code } = compile("def plain(list) = list.each { it }\ndef leaving(list) = list.each { return it }");
  expect(code.match(/\btry\b/g)).toHaveLength(1);
  expect(code.indexOf("try")).toBeGreaterThan(code.indexOf("function leaving"));
});

test("code that never suspends gets no generator", () => {
  const { code } = compile("def walk = yield(1)\nwalk { p [_1].each.to_a }");
  expect(code).toContain("function walk");
  expect(code).not.toContain("function*");
});

test("Ruby's names survive", () => {
  const { code } = compile(`class Basket
    def total_price(tax_rate, discount: 0)
      net_amount = @line_items.sum { |line_item| line_item.unit_price }
      net_amount * tax_rate - discount
    end
  end`);
  expect(code).toMatch(/function total_price\(\w+, tax_rate\b/);
  expect(code).toMatch(/const net_amount = /);
  for (const name of ["Basket", "discount", "@line_items", "line_item", "$unit_price"])
    expect(code).toContain(name);
});

test.each([
  ["a method with a block", "def total(prices) = prices.sum { |price| price * 2 }"],
  [
    "a return from a block",
    "def first_odd(values)\n  values.each { |value| return value if value.odd? }\n  nil\nend",
  ],
  ["rescue and ensure", "begin\n  work\nrescue IOError => problem\n  mend(problem)\nensure\n  tidy\nend"],
])("%s reads well", (_, ruby) => {
  const source = new Source(ruby, "example.rb");
  expect(print(translate(source, { isPlain: true }).body, { allowsTailCalls: true }).code).toMatchSnapshot();
});
