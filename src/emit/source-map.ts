import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { Source } from "../diagnostics/source.ts";
import type { Emitted } from "./formats.ts";
import type { SourceMap } from "./source-map-type.ts";

export function sourceMapOf({ code, regions }: Emitted): SourceMap {
  const map = new GenMapping();
  const output = new Source(code, "");
  for (const { offset, source, marks } of regions) {
    setSourceContent(map, source.filename, source.text);
    // Of the nodes that start at one place, the innermost is the most exact.
    const byOffset = new Map(marks.map((mark) => [mark.offset, mark]));
    for (const mark of [...byOffset.values()].sort((first, second) => first.offset - second.offset)) {
      const { line, column } = output.position(offset + mark.offset);
      maybeAddSegment(map, line - 1, column - 1, source.filename, Math.max(0, mark.line - 1), mark.column);
    }
  }
  const { sources, sourcesContent, mappings } = toEncodedMap(map);
  return {
    version: 3,
    sources: sources as string[],
    sourcesContent: sourcesContent as string[],
    names: [],
    mappings,
  };
}
