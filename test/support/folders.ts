import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { repository } from "./processes.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "rubellite-test-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** A new folder with these files in it, which goes when the test file ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(scratch, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A new folder with these files, in which the package is installed. */
export function projectWith(files: Record<string, string>): string {
  const root = folderWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(repository, join(root, "node_modules/rubellite"));
  return root;
}

export function contentsOf(folder: string): Record<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** What Ruby printed for the program at `path`. */
export function recordedFor(path: string): string {
  return readFileSync(path.replace(/\.rb$/, ".out"), "utf8");
}
