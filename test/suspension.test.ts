// Where Rubellite cannot do as Ruby does, so no fixture can record it: see docs/enumerators.md.
import { describe, test } from "vitest";
import { runCode } from "./support/processes.ts";

const unpausable = "Enumerator.new { |out| [out].each { |kept| BODY } }";

describe.concurrent("code that cannot be suspended", () => {
  test.for([
    ["Fiber.yield", "Fiber.new { [1, 2].sort { Fiber.yield } }.resume"],
    ["feed", `e = ${unpausable.replace("BODY", "2.times(&kept)")}; e.next; e.feed(1)`],
    ["select!", "[1, 2].select!.next"],
    [
      "repeat itself",
      `n = 0; e = ${unpausable.replace("BODY", "loop { kept << (n += 1) }")}; loop { e.next }`,
    ],
  ])("is refused: %s", async ([mention, code], { expect }) => {
    const { stderr, status } = await runCode(code);
    expect(stderr).toContain(mention);
    expect(stderr).toContain("NotImplementedError");
    expect(status).toBe(1);
  });

  test("warns when it runs ahead", async ({ expect }) => {
    const code = `$VERBOSE = true; p ${unpausable.replace("BODY", "2.times(&kept)")}.next`;
    expect(await runCode(code)).toEqual({
      stdout: "0\n",
      stderr: expect.stringContaining("runs ahead"),
      status: 0,
    });
  });
});
