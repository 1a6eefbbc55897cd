/** Text in which `anything` stands for the parts that are only known at run time. */
export type Pattern = string;

/** No name or path holds this character. */
export const anything = "\0";

export function isExact(pattern: Pattern): boolean {
  return !pattern.includes(anything);
}

export function matcherOf(pattern: Pattern): RegExp {
  const parts = pattern.split(/\0+/).map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s");
}

const matchers = new Map<Pattern, RegExp>();

export function matches(pattern: Pattern, text: string): boolean {
  if (isExact(pattern)) return pattern === text;
  if (!matchers.has(pattern)) matchers.set(pattern, matcherOf(pattern));
  return matchers.get(pattern)!.test(text);
}
