// Where the package meets its dependencies and the operating system.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, win32 } from "node:path";
import { expect, test, vi } from "vitest";
import { writeStream } from "../runtime/host/streams.ts";
import { specifierOf } from "../src/plugin/ids.ts";
import { folderWith } from "./support/folders.ts";
import { node, printing, repository, rubellite } from "./support/processes.ts";

interface Manifest {
  engines: { node: string };
  dependencies: Record<string, string>;
  optionalDependencies: Record<string, string>;
}

function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8")) as Manifest;
}

test("`engines` asks for the Node that unplugin needs", () => {
  expect(manifestOf(".").engines.node).toBe(manifestOf("node_modules/unplugin").engines.node);
});

test("`run` and `compile` outlive the native parser's packages", async () => {
  const cwd = folderWith({ "main.rb": 'require_relative "part"', "part.rb": "puts 1" });
  const { dependencies, optionalDependencies } = manifestOf(".");
  const copy = join(cwd, "node_modules/rubellite");
  mkdirSync(copy, { recursive: true });
  for (const name of ["package.json", "dist"])
    cpSync(join(repository, name), join(copy, name), {
      recursive: true,
      filter: (path) => path !== join(repository, "dist/cache"),
    });
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    mkdirSync(join(cwd, "node_modules", name, ".."), { recursive: true });
    symlinkSync(join(repository, "node_modules", name), join(cwd, "node_modules", name));
  }
  const options = { cwd, env: { RUBELLITE_CACHE: folderWith() } };
  const run = () => node([join(copy, "dist/cli.cjs"), "run", "main.rb"], options);
  expect(await run()).toEqual(printing("1\n"));

  for (const name of Object.keys(optionalDependencies)) rmSync(join(cwd, "node_modules", name));
  writeFileSync(join(cwd, "part.rb"), "puts 2");
  expect(await run()).toEqual(printing("2\n"));
  const input = 'import { compile } from "rubellite"; console.log(compile("puts 1").code.includes("puts"));';
  expect(await node(["--input-type=module"], { cwd, input })).toEqual(printing("true\n"));
});

test("a loop of compilations stops making native trees, which it could not free", async () => {
  const input = `
    import { compile } from "rubellite";
    import Parser from "tree-sitter";
    const { parse } = Parser.prototype;
    let trees = 0;
    Parser.prototype.parse = function (...values) {
      trees++;
      return parse.apply(this, values);
    };
    const outputs = new Set();
    for (let turn = 0; turn < 12; turn++) outputs.add(compile("a = [1, 2].map { |n| n + 1 }\\n".repeat(1000)).code);
    console.log(outputs.size, trees > 0 && trees < 9);`;
  expect(await node(["--input-type=module"], { cwd: repository, input })).toEqual(printing("1 true\n"));
});

test("a write to a full pipe waits before it tries again", () => {
  const events: string[] = [];
  const wait = vi.spyOn(Atomics, "wait").mockImplementation(() => (events.push("wait"), "timed-out"));
  function writeSync(): number {
    if (events.push("write") < 4) throw Object.assign(new Error(), { code: "EAGAIN" });
    return 3;
  }
  writeStream({ writeSync } as unknown as typeof import("node:fs"), 1, new Uint8Array(3));
  wait.mockRestore();
  expect(events).toEqual(["write", "wait", "write", "wait", "write"]);
});

test.each([
  ["C:\\app\\lib\\tax.rb", "./lib/tax.rb?query"],
  ["D:\\gems\\tax.rb", "D:/gems/tax.rb?query"],
  ["\\\\server\\share\\tax.rb", "//server/share/tax.rb?query"],
])("on Windows, the plugin imports %s as %s", (path, specifier) => {
  expect(specifierOf(path, "query", "C:\\app\\cart.rb", win32)).toBe(specifier);
});

test("on Windows, a UNC path is absolute and its share is the root", async () => {
  vi.resetModules();
  vi.doMock("../runtime/host/node.ts", () => ({
    nodeProcess: { platform: "win32", cwd: () => "C:\\app", env: {} },
  }));
  const { absolutePath, candidatePaths } = await import("../runtime/loading/files.ts");
  vi.doUnmock("../runtime/host/node.ts");
  expect(absolutePath("\\\\server\\share\\lib\\tax.rb")).toBe("//server/share/lib/tax.rb");
  expect(absolutePath("..\\..\\tax.rb", "\\\\server\\share\\lib")).toBe("//server/share/tax.rb");
  expect(absolutePath("lib\\..\\tax.rb")).toBe("C:/app/tax.rb");
  expect(absolutePath("D:\\gems\\tax.rb")).toBe("D:/gems/tax.rb");
  expect(candidatePaths("\\\\server\\share\\tax.rb")).toEqual(["//server/share/tax.rb"]);
});

test("`compile` knows Firefox's error for a full stack", async () => {
  vi.resetModules();
  vi.doMock("../src/translate.ts", () => ({
    translate() {
      throw Object.assign(new Error("too much recursion"), { name: "InternalError" });
    },
  }));
  const { compile } = await import("../src/compile.ts");
  vi.doUnmock("../src/translate.ts");
  expect(() => compile("1")).toThrow(expect.objectContaining({ name: "CompileError" }));
});

test("a build that runs out of heap says what to do", async () => {
  const cwd = folderWith({ "main.rb": "a = [1, 2].map { |n| n + 1 }\n".repeat(50_000) });
  const env = { NODE_OPTIONS: "--max-old-space-size=40" };
  expect(await rubellite(["build", "main.rb", "-o", "out"], { cwd, env })).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^rubellite: out of memory\. .*--max-old-space-size.*\n$/),
    status: 1,
  });
});

test("a build clears away what a killed one had staged, and nothing else", async () => {
  const ended = (await node(["--print", "process.pid"])).stdout.trim();
  const kept = [`notes.${ended}.tmp`, `out.mjs.${process.pid}.tmp`];
  const cwd = folderWith(
    Object.fromEntries([...kept, `out.mjs.${ended}.tmp`, "main.rb"].map((name) => [name, ""])),
  );
  expect(await rubellite(["build", "main.rb", "--bundle", "-o", "out.mjs"], { cwd })).toEqual(printing(""));
  expect(readdirSync(cwd).filter((name) => name.endsWith(".tmp"))).toEqual(kept);
});
