// The examples in the documentation.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./processes.ts";

export interface CodeBlock {
  language: string;
  text: string;
  /** The file that a comment on its first line names. */
  name: string | undefined;
}

export function codeBlocksOf(page: string): CodeBlock[] {
  const blocks = readFileSync(join(repository, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```/gms);
  return Array.from(blocks, ([, language, text]) => ({
    language,
    text,
    name: /^(?:#|\/\/) (\S+)\n/.exec(text)?.[1],
  }));
}

export function filesIn(blocks: CodeBlock[]): Record<string, string> {
  return Object.fromEntries(blocks.flatMap(({ name, text }) => (name ? [[name, text]] : [])));
}
