// Where things are, and how results are shown.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const benchFolder = fileURLToPath(new URL(".", import.meta.url));
export const repository = join(benchFolder, "../..");
export const cli = join(repository, "dist/cli.js");

/** `-I` for Debian's kramdown and Liquid. */
export function gemOptions() {
  const gems = "/usr/share/rubygems-integration/all/gems";
  const installed = existsSync(gems)
    ? readdirSync(gems).filter((name) => /^(kramdown|liquid)-\d/.test(name))
    : [];
  return [...installed.map((name) => join(gems, name, "lib")), "/usr/lib/ruby/vendor_ruby"].flatMap(
    (folder) => ["-I", folder],
  );
}

/** As Markdown, ready for docs/performance.md. */
export function printTable(head, rows) {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
