// Small pieces of TypeScript.
import { quote } from "../escapes.ts";

export function propertyName(name: string): string {
  return /^(?!new$)[a-z_]\w*$/i.test(name) ? name : quote(name);
}

export function braced(lines: string[]): string {
  return `{\n${lines.map((line) => `${line.replace(/^/gm, "  ")}\n`).join("")}}`;
}

export function documented(prose: string | undefined, declaration: string): string {
  if (!prose) return declaration;
  const text = prose.replaceAll("*/", "*\\/");
  const comment = text.includes("\n")
    ? `/**\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */`
    : `/** ${text} */`;
  return `${comment}\n${declaration}`;
}
