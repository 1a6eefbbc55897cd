// One process of the compile-speed benchmark: `node compile-files.js floor|compile FOLDER` prints the line count.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

async function bareParser() {
  const [{ default: Parser }, { default: Ruby }] = await Promise.all([
    import("tree-sitter"),
    import("tree-sitter-ruby"),
  ]);
  const parser = new Parser();
  parser.setLanguage(Ruby);
  return (text) => {
    const cursor = parser.parse(text, undefined, { bufferSize: text.length + 1 }).walk();
    for (;;) {
      void cursor.nodeType;
      if (cursor.gotoFirstChild()) continue;
      while (!cursor.gotoNextSibling()) if (!cursor.gotoParent()) return;
    }
  };
}

const [mode, folder] = process.argv.slice(2);
const handle = mode === "floor" ? await bareParser() : (await import("../../dist/index.js")).compile;
let lines = 0;
for (const name of readdirSync(folder, { recursive: true }).filter((each) => each.endsWith(".rb"))) {
  const text = readFileSync(join(folder, name), "utf8");
  handle(text, { filename: name });
  lines += text.split("\n").length - 1;
}
console.log(lines);
