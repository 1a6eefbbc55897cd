// Pausing beneath any call; fixtures/pausing has the everyday cases. See docs/enumerators.md.
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile, loadParser } from "../src/index.ts";
import { linker } from "./support/builds.ts";
import { folderWith, recordedFor } from "./support/folders.ts";
import { repository, rubellite, runCode } from "./support/processes.ts";

await loadParser();

// Its .out is from a native Ruby 4.0.
test("every core method that calls back can pause there", async () => {
  const path = join(repository, "test/pausing/core_methods.rb");
  expect(await rubellite(["run", path])).toMatchObject({ stdout: recordedFor(path), status: 0 });
});

test("a function of JavaScript's that is in the way is named", async () => {
  const { stderr } = await runCode('require "js"; Fiber.new { [1].to_js.forEach { Fiber.yield } }.resume');
  expect(stderr).toContain(
    "a fiber cannot pause across the JavaScript function forEach (NotImplementedError)",
  );
});

test("a pause reaches through files and strings that are loaded beneath it, with their lines", async () => {
  const cwd = folderWith({
    "main.rb":
      "fiber = Fiber.new { require_relative :part.to_s }\np fiber.resume, fiber.resume\nfiber.resume",
    "part.rb": 'class Part\n  Fiber.yield 1\n  eval "Fiber.yield #{1 + 1}"\n  raise "late"\nend',
  });
  const { stdout, stderr } = await rubellite(["run", "main.rb"], { cwd });
  expect(stdout).toBe("1\n2\n");
  expect(stderr).toMatch(/part.rb:4:in '<class:Part>': late.*\n.*part.rb:1:in '<top \(required\)>'/);
});

test("output grows in step with the nesting of blocks", () => {
  const sizeAt = (depth: number): number =>
    compile(`Fiber.new { ${"list.each { ".repeat(depth)}Fiber.yield${" }".repeat(depth)} }`).code.replace(
      / +/g,
      "",
    ).length;
  const [first, second, third] = [10, 20, 30].map(sizeAt);
  expect(third - second).toBeLessThan((second - first) * 1.1);
});

test.each([
  ["p [1].each_with_index.to_a; Mutex.new.synchronize { sleep 0 }", false],
  ["p [1].each.next", true],
])("a build of %s has forms: %s", (source, hasForms) => {
  const { runtimeCode } = linker.link(join(folderWith({ "main.rb": source }), "main.rb"));
  expect(runtimeCode.includes("formTable")).toBe(hasForms);
});
