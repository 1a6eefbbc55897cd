import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { Source } from "../diagnostics/source.ts";
import type { Emitted } from "./formats.ts";
import type { SourceMap } from "./source-map-type.ts";

export function sourceMapOf({ code, regions }: Emitted): SourceMap {
  const map = new GenMapping();
  const output = new Source(code, "");
  for (const { offset, source, marks } of regions) {
    setSourceContent(map, source.filename, source.text);
    const sorted = marks.toSorted((first, second) => first.offset - second.offset);
    sorted.forEach(({ offset: inRegion, origin }, index) => {
      // Of the nodes that start at one place, the innermost is the most exact.
      if (sorted[index + 1]?.offset === inRegion) return;
      const { line, column } = output.position(offset + inRegion);
      const rubyLine = Math.max(0, origin.line - 1);
      maybeAddSegment(map, line - 1, column - 1, source.filename, rubyLine, origin.column - 1);
    });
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

export function withInlineMap(code: string, map: SourceMap): string {
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}
