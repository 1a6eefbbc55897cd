// RubyGems' order of versions, and its requirements.
type Segment = number | string;

function segmentsOf(version: string): Segment[] {
  return (version.match(/\d+|[a-z]+/gi) ?? []).map((part) => (/\d/.test(part) ? Number(part) : part));
}

export function isPrerelease(version: string): boolean {
  return /[a-z]/i.test(version);
}

/** A word comes before any number, so 1.0.rc1 is older than 1.0. */
export function compareVersions(first: string, second: string): number {
  const [left, right] = [first, second].map(segmentsOf);
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [one, other] = [left[index] ?? 0, right[index] ?? 0];
    if (typeof one !== typeof other) return typeof one === "string" ? -1 : 1;
    if (one !== other) return one < other ? -1 : 1;
  }
  return 0;
}

/** `requirement` is like "~> 1.2", or a bare version. */
export function satisfies(version: string, requirement: string): boolean {
  const [, operator, bound] = /^\s*([<>=!~]*)\s*(.*?)\s*$/s.exec(requirement)!;
  const order = compareVersions(version, bound);
  if (operator === "!=") return order !== 0;
  if (operator !== "~>") return (operator || "=").includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  const numbers = segmentsOf(bound.replace(/[a-z].*/i, ""));
  const own = segmentsOf(version);
  const fixed = numbers.slice(0, Math.max(1, numbers.length - 1));
  return order >= 0 && fixed.every((number, index) => number === (own[index] ?? 0));
}
