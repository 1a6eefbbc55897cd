// Where things are, and how results are shown.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const benchFolder = fileURLToPath(new URL(".", import.meta.url));
export const repository = join(benchFolder, "../..");
export const cli = join(repository, "dist/cli.cjs");

/** By default Ruby 3.1 spends a noticeable part of a short run on setting aside 256 MB for YJIT. */
export const yjit = ["ruby", "--yjit", "--yjit-exec-mem-size=16"];

// With this set, every Node that is started from here would first read certificates for 50 ms.
delete process.env.NODE_EXTRA_CA_CERTS;

/** `-I` for Debian's kramdown and Liquid, and for the REXML that kramdown needs. */
export function gemOptions() {
  const installed = ["/usr/share/rubygems-integration/all/gems", "/usr/lib/ruby/gems/3.1.0/gems"].flatMap(
    (gems) =>
      readdirSync(gems)
        .filter((name) => /^(kramdown|liquid|rexml)-\d/.test(name))
        .map((name) => join(gems, name, "lib")),
  );
  return [...installed, "/usr/lib/ruby/vendor_ruby"].flatMap((folder) => ["-I", folder]);
}

export function describeCost({ milliseconds, megabytes }) {
  return `${milliseconds.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`;
}

/** As Markdown, ready for docs/performance.md. */
export function printTable(head, rows) {
  for (const cells of [head, head.map(() => "---"), ...rows]) console.log(`| ${cells.join(" | ")} |`);
  console.log();
}
