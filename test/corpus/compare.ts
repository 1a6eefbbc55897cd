import { inspect } from "node:util";
import { checkStaticErrors } from "../../src/analyze/static-errors.ts";
import { CompileError } from "../../src/diagnostics/compile-error.ts";
import type { Source } from "../../src/diagnostics/source.ts";
import { parse } from "../../src/parse/index.ts";
import { expected, type Shape } from "./expected-tree.ts";
import { PrismNode } from "./prism-node.ts";
import type { Prism } from "./prism.ts";

export type Verdict =
  { kind: "same" | "both refuse" } | { kind: "we refuse" | "we accept" | "trees differ"; detail: string };

/** Parses a source with both parsers. Everything in our tree but positions is compared. */
export function compareWithPrism(source: Source, prism: Prism): Verdict {
  const theirs = prism(source.text);
  const [refusal] = theirs.errors;
  try {
    const ours = parse(source);
    checkStaticErrors(ours, source);
    if (refusal) return { kind: "we accept", detail: refusal.message };
    const detail = new Comparison(source).difference(ours, expected(new PrismNode(theirs.value)), 0);
    return detail ? { kind: "trees differ", detail } : { kind: "same" };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return refusal ? { kind: "both refuse" } : { kind: "we refuse", detail: error.message };
  }
}

const uncompared = new Set([
  "start",
  "end",
  "nameStart",
  "forcesUtf8",
  "frozenStringLiterals",
  "encoding",
  "comments",
  "beginBlockCount",
  "sharing",
  "data",
]);

function isShape(value: unknown): value is Shape {
  return typeof value === "object" && value !== null;
}

function isEmptySequence(value: unknown): boolean {
  return isShape(value) && value.type === "sequence" && (value.statements as unknown[]).length === 0;
}

class Comparison {
  constructor(private readonly source: Source) {}

  difference(left: unknown, right: unknown, offset: number): string | undefined {
    const [ours, theirs] = [this.normal(left), this.normal(right)];
    if (!isShape(ours) || !isShape(theirs) || ours.type !== theirs.type || ours.length !== theirs.length) {
      if (Object.is(ours, theirs) || (isEmptySequence(ours ?? theirs) && !(ours && theirs))) return undefined;
      // Prism's binding garbles an integer that needs the top bit of a 32-bit word.
      if (typeof ours === "bigint" && typeof theirs === "bigint" && ours ** 2n >= 2n ** 62n) return undefined;
      const show = (value: unknown): string =>
        inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 300);
      return `line ${this.source.line(offset)}: ours ${show(ours)}, Prism's ${show(theirs)}`;
    }
    for (const key of Object.keys({ ...ours, ...theirs })) {
      const found = uncompared.has(key)
        ? undefined
        : this.difference(ours[key], theirs[key], (ours.start as number | undefined) ?? offset);
      if (found) return found;
    }
    return undefined;
  }

  /** Removes distinctions that have no meaning, from either tree. */
  private normal(value: unknown): unknown {
    if (!isShape(value)) return value === false ? undefined : value;
    // Prism's binding drops a byte-order mark from the start of a literal.
    if (Array.isArray(value) && typeof value[0] === "string" && value[0].startsWith("\ufeff")) {
      return [value[0].slice(1), ...value.slice(1)].filter((part) => part !== "");
    }
    // We note a string's encoding by an empty first text, and spell `shareable_constant_value` out as calls.
    if (Array.isArray(value) && value[0] === "") return value.slice(1);
    if (
      value.name === "freeze" &&
      value.receiver &&
      value.start !== undefined &&
      value.nameStart === value.start
    )
      return this.normal(value.receiver);
    if (value.type === "sequence" && (value.statements as unknown[]).length === 1) {
      return this.normal((value.statements as unknown[])[0]);
    }
    if (value.keywordRest === false) return { ...value, keywordRest: undefined, refusesKeywords: true };
    if (value.type === "regexp")
      return { ...value, flags: [...new Set(value.flags as string)].sort().join("") };
    if (value.type === "alternativePattern") return { ...value, alternatives: alternatives(value) };
    if (typeof value.lineAt === "number") {
      const before = Buffer.from(this.source.text).subarray(0, value.lineAt).toString();
      return { type: "integer", value: BigInt(before.split("\n").length) };
    }
    if (!Array.isArray(value.locals)) return value;
    // Prism does not list anonymous parameters or `it`, and lists numbered ones where they are first read.
    const unlisted =
      (value.parameters as Shape | undefined)?.implicit === "it" ? /^(?:\*\*?|&|it)$/ : /^(?:\*\*?|&|_\d)$/;
    return { ...value, locals: value.locals.filter((name: string) => !unlisted.test(name)).join(" ") };
  }
}

function alternatives(pattern: Shape): Shape[] {
  return pattern.type === "alternativePattern"
    ? (pattern.alternatives as Shape[]).flatMap(alternatives)
    : [pattern];
}
