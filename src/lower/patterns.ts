// Pattern matching. A pattern becomes a JS test that assigns its variables on the way.
// Where there is only one pattern, a `mismatch` object notes why it failed, for the error message.
import type { Reason } from "../../runtime/control/patterns.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import { caseEquals, emitChain } from "./case.ts";
import { lowerCondition } from "./conditions.ts";
import type { Context, Destination, Producer } from "./context.ts";
import { lowerBranch, lowerValue } from "./lower.ts";
import { refinedCallee } from "./send.ts";
import { frozenOrValue } from "./strings.ts";
import { writeVariable } from "./variables.ts";

class Matcher {
  /** `deconstruct` is called once for all the patterns that are tried on the whole subject. */
  private readonly wholeItems: js.Identifier;

  constructor(
    private readonly context: Context,
    private readonly offset: number,
    private readonly whole: js.Expression,
    private readonly mismatch?: js.Identifier,
  ) {
    this.wholeItems = context.variable("items");
  }

  /** `test`, noting the reason when it fails. */
  explained(test: js.Expression, reason: Reason, ...details: js.Expression[]): js.Expression {
    return this.mismatch
      ? js.logical(test, "||", js.invoke(this.mismatch, "note", js.literal(reason), ...details))
      : test;
  }

  test(pattern: Ruby.Pattern, subject: js.Expression): js.Expression {
    switch (pattern.type) {
      case "valuePattern":
        return this.equals(pattern.value, subject);
      case "capturePattern":
        return this.all([
          ...(pattern.pattern ? [() => this.test(pattern.pattern!, subject)] : []),
          ...this.capture(pattern.target, () => subject),
        ]);
      case "alternativePattern":
        return this.context.shortCircuit(
          "||",
          pattern.alternatives.map((alternative) => () => this.test(alternative, subject)),
        );
      case "arrayPattern":
        return this.all([...this.isA(pattern.constant, subject), ...this.array(pattern, subject)]);
      case "findPattern":
        return this.all([...this.isA(pattern.constant, subject), ...this.find(pattern, subject)]);
      case "hashPattern":
        return this.all([...this.isA(pattern.constant, subject), ...this.hash(pattern, subject)]);
    }
  }

  private refined(subject: js.Expression, name: string): js.Expression[] {
    const callee = refinedCallee(this.context, subject, name, this.offset);
    return callee ? [callee] : [];
  }

  private all(tests: Producer[]): js.Expression {
    return this.context.shortCircuit("&&", tests);
  }

  private equals(node: Ruby.Node, subject: js.Expression): js.Expression {
    const value = frozenOrValue(this.context, node);
    const [first, again] = this.mismatch ? this.context.reuse(value) : [value, value];
    return this.explained(caseEquals(this.context, node, first, subject), "value", again, subject);
  }

  private isA(constant: Ruby.Node | undefined, subject: js.Expression): Producer[] {
    return constant ? [() => this.equals(constant, subject)] : [];
  }

  private capture(target: Ruby.Variable | string | undefined, value: Producer): Producer[] {
    return typeof target === "object"
      ? [() => js.sequence(writeVariable(this.context, target, value()), js.literal(true))]
      : [];
  }

  private element(pattern: Ruby.Pattern, value: js.Expression): Producer {
    return () => {
      if (pattern.type === "capturePattern" && !pattern.pattern) return this.test(pattern, value);
      const [first, again] = this.context.reuse(value);
      return this.all([() => js.sequence(first, js.literal(true)), () => this.test(pattern, again)]);
    };
  }

  /** The variable for the subject's elements, and the tests that fill it and check their number. */
  private items(subject: js.Expression, count: number, hasRest: boolean): [js.Identifier, Producer[]] {
    const { context } = this;
    const isWhole = subject === this.whole;
    const items = isWhole ? this.wholeItems : context.temporary();
    const fits = js.binary(js.member(items, "length"), hasRest ? ">=" : "===", js.literal(count));
    return [
      items,
      [
        () =>
          this.explained(
            js.assign(
              items,
              context.call("deconstruct", subject, ...this.refined(subject, "deconstruct")),
              isWhole ? "??=" : "=",
            ),
            "notArray",
            subject,
          ),
        () =>
          this.explained(
            fits,
            "length",
            context.call("newArray", items),
            js.literal(`${count}${hasRest ? "+" : ""}`),
          ),
      ],
    ];
  }

  private slice(items: js.Expression, ...bounds: js.Expression[]): Producer {
    return () => this.context.call("newArray", js.invoke(items, "slice", ...bounds));
  }

  private array({ before, rest, after }: Ruby.ArrayPattern, subject: js.Expression): Producer[] {
    const [items, checks] = this.items(subject, before.length + after.length, rest !== undefined);
    return [
      ...checks,
      ...before.map((pattern, position) => this.element(pattern, js.index(items, position))),
      ...this.capture(
        rest,
        this.slice(
          items,
          js.literal(before.length),
          ...(after.length > 0 ? [js.literal(-after.length)] : []),
        ),
      ),
      ...after.map((pattern, position) =>
        this.element(pattern, js.invoke(items, "at", js.literal(position - after.length))),
      ),
    ];
  }

  private find({ before, middle, after }: Ruby.FindPattern, subject: js.Expression): Producer[] {
    const { context } = this;
    const [items, checks] = this.items(subject, middle.length, true);
    const search = (): js.Expression => {
      const isFound = context.variable("isFound", js.literal(false));
      const start = context.name("start");
      const offset = (distance: number): js.Expression =>
        distance === 0 ? start : js.binary(start, "+", js.literal(distance));
      const body = context.collect(() => {
        const matches = this.all([
          ...middle.map((pattern, position) => this.element(pattern, js.index(items, offset(position)))),
          ...this.capture(before, this.slice(items, js.literal(0), start)),
          ...this.capture(after, this.slice(items, offset(middle.length))),
        ]);
        context.emit(js.guard(js.assign(isFound, matches), js.breakTo(null)));
      });
      context.emit(
        js.countingLoop(start, js.binary(js.member(items, "length"), "-", js.literal(middle.length)), body),
      );
      return this.explained(isFound, "find", context.call("newArray", items));
    };
    return [...checks, search];
  }

  private hash({ entries, rest }: Ruby.HashPattern, subject: js.Expression): Producer[] {
    const { context } = this;
    const hash = context.temporary();
    const keys = js.array(entries.map(({ key }) => context.unit.symbol(key)));
    const wanted =
      typeof rest === "object" || rest === "none" || entries.length === 0
        ? context.nil
        : context.call("newArray", keys);
    const remaining = (): js.Expression => context.call("withoutKeys", hash, keys);
    const tests: Producer[] = [
      () =>
        this.explained(
          js.assign(
            hash,
            context.call("deconstructKeys", subject, wanted, ...this.refined(subject, "deconstruct_keys")),
          ),
          "notHash",
          subject,
        ),
    ];
    for (const { key, pattern } of entries) {
      const value = context.temporary();
      const name = context.unit.symbol(key);
      const isPresent = js.isDefined(js.assign(value, js.invoke(hash, "get", name)));
      tests.push(
        () => this.explained(isPresent, "key", hash, name),
        () => this.test(pattern, value),
      );
    }
    if (rest === "none" || (!rest && entries.length === 0)) {
      const isExhausted = js.binary(js.member(hash, "size"), "===", js.literal(entries.length));
      tests.push(() => this.explained(isExhausted, rest ? "rest" : "notEmpty", remaining()));
    }
    return [...tests, ...this.capture(rest, remaining)];
  }
}

function newMismatch(context: Context): js.Identifier {
  return context.constant("mismatch", js.construct(context.unit.helper("Mismatch")));
}

export function caseMatch(context: Context, node: Ruby.CaseMatch, destination: Destination): void {
  const subject = context.hold(lowerValue(context, node.subject));
  const mismatch = node.clauses.length === 1 && !node.alternative ? newMismatch(context) : undefined;
  const matcher = new Matcher(context, node.start, subject, mismatch);
  const clauses = node.clauses.map(({ pattern, guard, body }) => {
    const tests = [() => matcher.test(pattern, subject)];
    if (guard) {
      tests.push(() => {
        const holds = lowerCondition(context, guard.condition);
        return matcher.explained(guard.unless ? js.not(holds) : holds, "guard");
      });
    }
    return {
      test: () => context.shortCircuit("&&", tests),
      body: () => lowerBranch(context, body, destination),
    };
  });
  emitChain(context, clauses, () =>
    node.alternative
      ? lowerBranch(context, node.alternative, destination)
      : [js.statement(context.call("noMatch", subject, ...(mismatch ? [mismatch] : [])))],
  );
}

export function matchTest(context: Context, node: Ruby.Match): js.Expression {
  const subject = context.hold(lowerValue(context, node.subject));
  return js.toBoolean(new Matcher(context, node.start, subject).test(node.pattern, subject));
}

export function matchRequired(context: Context, node: Ruby.Match): js.Expression {
  const subject = context.hold(lowerValue(context, node.subject));
  const mismatch = newMismatch(context);
  const matches = new Matcher(context, node.start, subject, mismatch).test(node.pattern, subject);
  context.emit(js.guard(js.not(matches), js.statement(context.call("noMatch", subject, mismatch))));
  return context.nil;
}
