import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { linker } from "../support/builds.ts";
import { folderWith, projectWith } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";
import { buildInPlace, read, runBuilt, runSource } from "./project.ts";
import { typeProblems } from "./type-check.ts";

// Real Ruby has no JavaScript, so native.out says what docs/interop.md promises.
test.each([
  ["build", runBuilt],
  ["run", runSource],
])("JS.native gives Ruby's own values under %s", async (_name, run) => {
  expect(await run({ "main.rb": read("native.rb") })).toEqual(printing(read("native.out")));
});

test("a Ruby class extends a JavaScript class", async () => {
  const files = {
    "subclasses.rb": read("subclasses.rb"),
    "shape.js": read("shape.js"),
    "main.js": read("subclasses-client.js"),
  };
  expect(await runBuilt(files)).toEqual(printing("checked\n"));
});

const defaults = {
  "first.rb":
    'require "js"\nrequire_relative "second"\nFirst = ->(props) { props.is_open ? 1 : 2 }\nJS.export_default First',
  "second.rb": 'require "js"\nclass Second\n  def two = 2\nend\nJS.export_default Second',
  "main.js": `import first from "./first.js";
    import Second from "./second.js";
    console.log(first({ isOpen: false }, "spare"), new Second().two());`,
};

test("a file has its own default export, even if Ruby has required it first", async () => {
  expect(await runBuilt(defaults)).toEqual(printing("2 2\n"));
  const cwd = projectWith({ ...defaults, "main.js": defaults["main.js"].replaceAll('.js"', '.rb"') });
  expect(await node(["--import", "rubellite/register", "main.js"], { cwd })).toEqual(printing("2 2\n"));
});

test("the declarations have the default export, and accept any use of a JavaScript subclass", () => {
  const client = `import Second from "./second.js";
    import { Bell } from "./bell.js";
    const two: number = new Second().two();
    const target: new () => { anything: string } = Bell;
    // @ts-expect-error No such method
    new Second().three();`;
  const bell = 'require "js"\nBase = JS.native.EventTarget\nclass Bell < Base; end';
  const folder = buildInPlace({ ...defaults, "bell.rb": bell, "client.ts": client }, { declarations: true });
  expect(typeProblems(join(folder, "client.ts"))).toEqual([]);
});

test.each([
  ["JS.use(name)", "JS.use takes one literal string"],
  ["JS.export_default(1, 2)", "JS.export_default takes one value"],
])("%s is refused", (source, title) => {
  expect(() => compile(source)).toThrow(title);
});

test("a program in the style of the js gem links no views", () => {
  const { runtimeCode } = linker.link(folderWith({ "main.rb": 'require "js"\nJS.global[:console].log(1)' }));
  expect(runtimeCode).toContain("JS::Object");
  expect(runtimeCode).not.toContain("JS::Native");
});
