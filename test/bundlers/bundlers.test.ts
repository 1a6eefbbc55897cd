import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, saveEdit } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";
import { projectWith, shop, shopOutput } from "./projects.ts";
import { watchers } from "./watchers.ts";

test.each(Object.keys(watchers))(
  "%s builds a project, and follows edits of a required file",
  async (name) => {
    const root = projectWith(shop);
    let outcome = "";
    onTestFinished(
      await watchers[name](root, { loadPaths: [join(root, "vendor")] }, (text) => (outcome = text)),
    );
    const run = () => node(["out/main.mjs"], { cwd: root });

    await expect.poll(() => outcome).not.toBe("");
    expect(outcome).toBe("built");
    expect(await run()).toEqual(printing(shopOutput(66)));
    const output = Object.values(contentsOf(join(root, "out"))).join();
    expect(output.match(/tax is loaded/g)).toHaveLength(1);
    expect(output.includes("bit_length"), "is pruned").toBe(false);

    await saveEdit(root, "lib/tax.rb", "module Tax\n  def self.add(amount, amount) = 1\nend\n");
    await expect.poll(() => outcome).toMatch(/tax\.rb\W+2:2[34]/);
    expect(outcome).toContain("def self.add(amount, amount)");

    // The runtime has to gain a method.
    await saveEdit(root, "lib/tax.rb", shop["lib/tax.rb"].replace("amount * 2", "amount.bit_length"));
    await expect.poll(() => outcome).toBe("built");
    expect(await run()).toEqual(printing(shopOutput(6)));
  },
);
