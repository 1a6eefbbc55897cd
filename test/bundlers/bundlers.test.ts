import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf, projectWith } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";
import { saveUntil } from "../support/saving.ts";
import { shop, shopOutput } from "./shop.ts";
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
    // Two files require the first, and one imports the second.
    expect(output.match(/tax is loaded/g)).toHaveLength(output.match(/order starts/g)!.length);
    expect(output.includes("bit_length"), "is pruned").toBe(false);

    const tax = join(root, "lib/tax.rb");
    await saveUntil(tax, "module Tax\n  def self.add(amount, amount) = 1\nend\n", () =>
      expect.poll(() => outcome).toMatch(/tax\.rb\W+2:2[34]/),
    );
    expect(outcome).toContain("def self.add(amount, amount)");

    // The runtime has to gain a method.
    await saveUntil(tax, shop["lib/tax.rb"].replace("amount * 2", "amount.bit_length"), () =>
      expect.poll(() => outcome).toBe("built"),
    );
    await expect.poll(run).toEqual(printing(shopOutput(6)));
  },
);
