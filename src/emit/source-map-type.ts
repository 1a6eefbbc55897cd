// Apart from source-map.ts, so that the public declarations need no types from other packages.

/** A source map of version 3, which holds the Ruby text. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}
