import { expect, test } from "vitest";
import { foreignConditions } from "../../src/analyze/foreign-conditions.ts";
import { Source } from "../../src/diagnostics/source.ts";
import { loadParser, parse } from "../../src/parse/index.ts";

await loadParser();

function conditionsIn(text: string): string[] {
  return foreignConditions(parse(new Source(text, "-"))).map(({ start, end }) => text.slice(start, end));
}

test.each([
  ['React = JS.import("react")\ndef view\n open, = React.useState(false).to_a\n open ? 1 : 2\nend', ["open"]],
  ['page = JS.global[:document]\n1 if page.querySelector("#missing")', ['page.querySelector("#missing")']],
  ["JS.global.on { |event| 1 unless event[:shiftKey] }", ["event[:shiftKey]"]],
  ["JS.global[:name] || 1; !JS.global[:closed]", ["JS.global[:name]", "JS.global[:closed]"]],
  ['JS.global.fetch("a").await[:body]&.cancel', ['JS.global.fetch("a").await[:body]']],
])("%j has a condition that is always true", (text, conditions) => {
  expect(conditionsIn(text)).toEqual(conditions);
});

test.each([
  "1 if JS.global.closed? || JS.global[:closed].to_rb || JS.global[:name] == JS::Null",
  "1 if JS.native.closed",
  "window = JS.global if ready\n1 if window",
  "window = JS.global\n[1].each { window = nil }\n1 if window",
  "window = JS.global\n[nil].each { |window| 1 if window }",
  "window = JS.global\ndef other(window) = window && 1",
  "@window ||= JS.global",
])("%j has none", (text) => {
  expect(conditionsIn(text)).toEqual([]);
});
