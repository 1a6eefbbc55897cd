// An exception is thrown to JavaScript, and the frames of its stack are looked up in the source maps.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { buildSync } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import rubellite from "rubellite/vite";
import { build } from "vite";
import { expect, test } from "vitest";
import { projectWith } from "../support/folders.ts";
import { node, printing, rubellite as command } from "../support/processes.ts";

const files = {
  "cart.rb": `require_relative "lib/check"

def total(prices)
  prices.sum do |price|
    1 * checked(price)
  end
end
`,
  "lib/check.rb": `def checked(price)
  return price if price > 0

  raise ArgumentError, "free"
end
`,
};
const places = ["check.rb:4:3", "cart.rb:5:9", "cart.rb:4:10"];

function caller(specifier: string): string {
  return `import { total } from "${specifier}";
    Error.stackTraceLimit = 50;
    try { total([1, 0]); } catch (error) { console.log(error.stack); }`;
}

function rubyPlaces(stack: string): string[] {
  return [...stack.matchAll(/(file:.*):(\d+):(\d+)/g)].flatMap(([, url, line, column]) => {
    const path = `${fileURLToPath(url)}.map`;
    if (!existsSync(path)) return [];
    const map = new TraceMap(readFileSync(path, "utf8"));
    const place = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
    return place.source?.endsWith(".rb")
      ? [`${basename(place.source)}:${place.line}:${place.column + 1}`]
      : [];
  });
}

test("through build, as it is written and once it is minified", async () => {
  const cwd = projectWith({ ...files, "main.js": caller("./out/cart.js") });
  expect(await command(["build", "cart.rb", "-o", "out", "--source-map"], { cwd })).toEqual(printing(""));
  const { stdout } = await node(["main.js"], { cwd });
  expect(stdout.match(/\w+\.rb:\d+/g)).toEqual(
    expect.arrayContaining(places.map((place) => place.replace(/:\d+$/, ""))),
  );

  const settings = { bundle: true, minify: true, sourcemap: true, format: "esm" } as const;
  buildSync({ ...settings, absWorkingDir: cwd, entryPoints: ["main.js"], outfile: "small.js" });
  expect(rubyPlaces((await node(["small.js"], { cwd })).stdout)).toEqual(places);
});

test("through Vite", async () => {
  const root = projectWith({ ...files, "main.js": caller("./cart.rb") });
  const settings = { ssr: "main.js", minify: true, sourcemap: true };
  await build({ root, logLevel: "silent", plugins: [rubellite()], build: settings });
  const { stdout } = await node([join(root, "dist/main.js")]);
  expect(stdout).toMatch(/^ArgumentError: free\n/);
  expect(rubyPlaces(stdout)).toEqual(places);
});
