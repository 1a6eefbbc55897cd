import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { contentsOf, folderWith } from "../support/folders.ts";
import { repository } from "../support/processes.ts";

/** A new folder with these files, in which the package is installed. */
export function projectWith(files: Record<string, string>): string {
  const root = folderWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(repository, join(root, "node_modules/rubellite"));
  return root;
}

export const page = readFileSync(join(repository, "docs/bundlers.md"), "utf8");

/** The code blocks of the page, each of which starts with a comment that names its file. */
export const examples = Object.fromEntries(
  [...page.matchAll(/^```\w+\n((?:#|\/\/) (\S+)\n.*?)^```/gms)].map(([, text, name]) => [name, text]),
);

export const shop = contentsOf(join(repository, "test/bundlers/project"));

export function shopOutput(total: number): string {
  return `${shop["order.out"]}tax is loaded\n$${total}\n-=- [[5, 20], [5, 8]]\n`;
}
