import type { Part } from "../ast.ts";

const tabStop = 8;

/** Removes the common indentation from a `<<~` heredoc whose escapes have not yet been read. */
export function dedent(parts: Part[]): Part[] {
  const split = parts.map((part) => (typeof part === "string" ? (part.match(/[^\n]*\n?/g) ?? []) : part));
  let common = Infinity;
  split.forEach((lines, partIndex) => {
    if (!Array.isArray(lines)) return;
    const isLast = partIndex === parts.length - 1;
    lines.forEach((text, index) => {
      const isBlank = text === "" ? isLast : /^[ \t]*\n$/.test(text);
      if (startsLine(lines, index, partIndex) && !isBlank)
        common = Math.min(common, indentation(text, Infinity).width);
    });
  });
  if (common === Infinity) return parts;
  return split.map((lines, partIndex) => {
    if (!Array.isArray(lines)) return lines;
    return lines
      .map((text, index) =>
        startsLine(lines, index, partIndex) ? text.slice(indentation(text, common).length) : text,
      )
      .join("");
  });
}

function startsLine(lines: string[], index: number, partIndex: number): boolean {
  return index === 0 ? partIndex === 0 : lines[index - 1].endsWith("\n");
}

/** The leading whitespace that fits in `limit` columns. */
function indentation(line: string, limit: number): { width: number; length: number } {
  let width = 0;
  let length = 0;
  for (; line[length] === " " || line[length] === "\t"; length++) {
    const next = line[length] === " " ? width + 1 : width + tabStop - (width % tabStop);
    if (next > limit) break;
    width = next;
  }
  return { width, length };
}
