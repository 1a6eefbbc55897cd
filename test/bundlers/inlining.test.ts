import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import webpack, { type Configuration } from "webpack";
import { preventInlining } from "../../src/plugin/hosts/inlining.ts";
import { folderWith } from "../support/folders.ts";
import { node, printing } from "../support/processes.ts";

test("functions that are called once survive webpack's minifier", async () => {
  const code = `function show(list) { for (const item of list.items) console.log(item); }
    globalThis.store = function (owner, list) { owner.list = list; show(list); return owner; };
    globalThis.store({}, { items: [1, 2] });

    const log = [];
    function collect(write) {
      const start = log.length;
      try { write(); return log.slice(start); } finally { log.length = start; }
    }
    globalThis.both = function (first, second) { return collect(() => log.push(first, second)); };
    console.log(globalThis.both(3, 4).join());
    export {};`;
  const context = folderWith({ "main.js": preventInlining(code) });
  await promisify<Configuration, unknown>(webpack)({
    mode: "production",
    context,
    entry: "./main.js",
    output: { path: join(context, "out") },
  });
  expect(await node([join(context, "out/main.js")])).toEqual(printing("1\n2\n3,4\n"));
});
