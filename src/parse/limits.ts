/** Far above what people write. Past one of these, a file is refused with a located error. */
export const limits = {
  characters: 32_000_000,
  tokens: 2_000_000,
  /** Brackets, blocks and keyword constructs that are open at once. */
  nesting: 500,
  /** tree-sitter-ruby's scanner has room for about 200. */
  nestedInterpolations: 100,
  /** Levels of the syntax tree. Each term of a chain, and each `elsif`, is one. */
  depth: 2_000,
  heredocName: 255,
};
