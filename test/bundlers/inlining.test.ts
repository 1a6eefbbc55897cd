import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import webpack from "webpack";
import { preventInlining } from "../../src/plugin/hosts/inlining.ts";
import { folderWith } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";

test("a function that is called once survives webpack's minifier", async () => {
  const code = `function show(list) { for (const item of list.items) console.log(item); }
    globalThis.store = function (owner, list) { owner.list = list; show(list); return owner; };
    globalThis.store({}, { items: [1, 2] });
    export {};`;
  const context = folderWith({ "main.js": preventInlining(code) });
  await promisify(webpack)({ mode: "production", context, entry: "./main.js", output: { path: join(context, "out") } });
  expect(await node([join(context, "out/main.js")])).toEqual(printing("1\n2\n"));
});
