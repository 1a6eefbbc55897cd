// `npm run corpus [-- FOLDER...]` compares our syntax tree with Prism's for every Ruby file in the folders,
// and checks that each compiles to valid JavaScript.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { Source } from "../../src/diagnostics/source.ts";
import { compile, loadParser } from "../../src/index.ts";
import { decodeSource } from "../../src/parse/decode.ts";
import { declaredEncoding } from "../../src/parse/magic-comments.ts";
import { parseModule } from "../support/javascript.ts";
import { compareWithPrism } from "./compare.ts";
import { loadPrism, type Prism } from "./prism.ts";

const gems = ["diff/lcs", "rqrcode_core", "mustache", "kramdown", "liquid"];

/** The standard library of the installed Ruby, and the load paths of the gems that the fixtures drive. */
function defaultFolders(): string[] {
  const script = `
    puts RbConfig::CONFIG["rubylibdir"]
    ARGV.each { |gem| puts (Gem.find_files(gem + ".rb").first or abort "#{gem} is not installed").delete_suffix("/#{gem}.rb") }`;
  return [
    ...new Set(
      execFileSync("ruby", ["-e", script, ...gems], { encoding: "utf8" })
        .trim()
        .split("\n"),
    ),
  ];
}

function rubyFiles(path: string): string[] {
  if (statSync(path).isFile()) return [path];
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".rb"))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Prism is given text, not bytes, so it must not decode a transcoded file a second time. */
function asUtf8(source: Source): Source {
  if (!declaredEncoding(source)?.label) return source;
  return new Source(source.text.replace(/(coding\s*[:=]\s*)[\w.-]+/i, "$1binary"), source.filename);
}

function check(file: string, prism: Prism): { kind: string; detail?: string } {
  try {
    const bytes = readFileSync(file);
    if (bytes.subarray(0, 2).includes(0)) return { kind: "skipped as UTF-16" };
    const verdict = compareWithPrism(asUtf8(decodeSource(bytes, file)), prism);
    if (verdict.kind === "same") parseModule(compile(bytes, { filename: file }).code);
    return verdict;
  } catch (error) {
    return { kind: "does not compile", detail: String(error) };
  }
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : defaultFolders();
await loadParser();
const prism = await loadPrism();
const counts = new Map<string, number>();
for (const file of folders.flatMap(rubyFiles)) {
  const { kind, detail } = check(file, prism);
  counts.set(kind, (counts.get(kind) ?? 0) + 1);
  if (detail === undefined) continue;
  console.log(`${file}: ${kind}: ${detail}`);
  process.exitCode = 1;
}
console.log([...counts].map(([kind, count]) => `${kind}: ${count}`).join(", "));
