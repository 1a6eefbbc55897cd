import { expect, test } from "vitest";
import { Source } from "../../src/diagnostics/source.ts";
import { loadParser } from "../../src/parse/index.ts";
import { translate } from "../../src/translate.ts";
import { folderWith } from "../support/folders.ts";
import { rubellite } from "../support/processes.ts";

await loadParser();

function conditionsIn(text: string): string[] {
  const { warnings } = translate(new Source(text, "-"));
  return warnings.map(({ lineText, column, length }) => lineText.slice(column - 1, column - 1 + length));
}

test("a build reports the condition, and succeeds", async () => {
  const cwd = folderWith({ "main.rb": 'require "js"\nputs 1 if JS.global[:closed]\n' });
  const { status, stderr } = await rubellite(["build", "main.rb", "-o", "out"], { cwd });
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("main.rb:2:11: warning: this is a JS::Object"),
  ]);
});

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
  "module JS; end\n1 if JS.global",
])("%j has none", (text) => {
  expect(conditionsIn(text)).toEqual([]);
});
