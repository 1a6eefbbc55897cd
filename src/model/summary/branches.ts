// `case`, patterns, `rescue` and `defined?`.
import { forEachChild } from "../../analyze/children.ts";
import { assignTo } from "./assignments.ts";
import { termOf } from "./constructs.ts";
import type { Summarizer } from "./summarizer.ts";
import { booleanTerm, either, instance, nilTerm, selfTerm, sequence, unknownTerm } from "./terms.ts";
import type { Term } from "./types.ts";
import type * as Ruby from "../../parse/ast.ts";

/** Longer chains are not nested, since each level takes some of the stack. */
const longestChain = 50;

function caseEquals(file: Summarizer, pattern: Ruby.Node | Ruby.Splat, subject: Term): Term {
  const candidate: Term =
    pattern.type === "splat"
      ? {
          kind: "element",
          whole: { kind: "array", items: [{ kind: "splat", value: termOf(file, pattern.value) }] },
          position: undefined,
        }
      : termOf(file, pattern);
  return file.call(candidate, "===", [subject], pattern.start);
}

export function caseWhen(file: Summarizer, node: Ruby.Case): Term {
  const [first, subject] = node.subject ? file.hold(termOf(file, node.subject)) : [nilTerm];
  const clauses = node.clauses.map(({ tests, body }): [Term, Term] => {
    const terms = tests.map((test) =>
      subject
        ? caseEquals(file, test, subject)
        : test.type === "splat"
          ? unknownTerm([termOf(file, test.value)])
          : termOf(file, test),
    );
    const isPlain = terms.length <= longestChain && tests.every(({ type }) => type !== "splat");
    const condition = isPlain
      ? terms.reduceRight((right, left): Term => ({ kind: "or", left, right }))
      : sequence([...terms, booleanTerm]);
    return [condition, termOf(file, body)];
  });
  const otherwise = termOf(file, node.alternative);
  const choice =
    clauses.length > longestChain
      ? either([...clauses.map(sequence), otherwise])
      : clauses.reduceRight(
          (alternative, [condition, consequent]): Term => ({
            kind: "if",
            condition,
            consequent,
            alternative,
          }),
          otherwise,
        );
  return sequence([first, choice]);
}

/** The subject escapes, and each variable may get anything. */
function matching(file: Summarizer, pattern: Ruby.Pattern): Term[] {
  if (pattern.type === "valuePattern") return [caseEquals(file, pattern.value, unknownTerm())];
  const terms: Term[] = [];
  forEachChild(pattern, (child) => {
    if (child.type === "local" && child !== ("constant" in pattern && pattern.constant))
      terms.push(assignTo(file, child, unknownTerm()));
    else if (child.type.endsWith("Pattern")) terms.push(...matching(file, child as Ruby.Pattern));
    else terms.push(caseEquals(file, child as Ruby.Node, unknownTerm()));
  });
  return terms;
}

export function caseMatch(file: Summarizer, node: Ruby.CaseMatch): Term {
  const subject = unknownTerm([termOf(file, node.subject)]);
  const clauses = node.clauses.map(({ pattern, guard, body }) =>
    sequence([...matching(file, pattern), termOf(file, guard?.condition), termOf(file, body)]),
  );
  return sequence([subject, either([...clauses, termOf(file, node.alternative)])]);
}

export function match(file: Summarizer, { subject, pattern }: Ruby.Match): Term {
  return sequence([
    unknownTerm([termOf(file, subject)]),
    ...matching(file, pattern),
    either([booleanTerm, nilTerm]),
  ]);
}

export function begin(file: Summarizer, { body, rescues, alternative, ensure }: Ruby.Begin): Term {
  const main = termOf(file, body);
  const handlers = rescues.map(({ classes, target, body: handler }) =>
    sequence([
      ...classes.map((candidate) => caseEquals(file, candidate, unknownTerm())),
      ...(target ? [assignTo(file, target, unknownTerm())] : []),
      termOf(file, handler),
    ]),
  );
  const result = either([alternative ? sequence([main, termOf(file, alternative)]) : main, ...handlers]);
  if (!ensure) return result;
  // The clause runs however the body ends, so the body must not seem to cut it off.
  const [first, again] = file.hold(result);
  return sequence([either([first, nilTerm]), termOf(file, ensure), again]);
}

/** Receivers are evaluated, and the methods named must exist. The rest is followed as if it ran. */
export function defined(file: Summarizer, { value }: Ruby.Defined): Term {
  const mention = (receiver: Term, name?: string): Term => ({ kind: "mention", receiver, name });
  const isPlainCall = value.type === "call" && value.arguments.length === 0 && !value.block;
  const subject = isPlainCall
    ? mention(value.receiver ? termOf(file, value.receiver) : selfTerm, value.name)
    : value.type === "super"
      ? mention(selfTerm)
      : value.type === "yield"
        ? nilTerm
        : termOf(file, value);
  return sequence([either([subject, nilTerm]), either([instance("String"), nilTerm])]);
}
