// One form in line: tests that have no effect, and a value that is right if all of them pass.
import * as js from "../builders.ts";
import type { Context } from "../context.ts";

type Guard = "coreIntegers" | "coreFloats" | "coreSymbols" | "coreRanges" | "coreFilling";

export function isNumber(value: js.Expression): js.Expression {
  return js.binary(js.unary("typeof", value), "===", js.literal("number"));
}

/** V8 takes ten instructions to see whether an unknown value is truthy. */
export function isTrue(value: js.Expression): js.Expression {
  return js.binary(value, "===", js.literal(true));
}

/** Tells V8 that a value is a number, which it can then keep out of the heap. A `+` sign would be a call. */
export function asDouble(value: js.Expression): js.Expression {
  return js.binary(value, "*", js.literal(1));
}

/** V8 takes a global for a constant even in a block, where it has to read a helper each time. */
export function builtIn(owner: "Math" | "Number", name: string, ...values: js.Expression[]): js.Expression {
  return js.invokeInert(js.identifier(owner), name, ...values);
}

export function allOf(tests: js.Expression[]): js.Expression {
  return tests.reduce((left, right) => js.logical(left, "&&", right));
}

export function holds(context: Context, guard: Guard): js.Expression {
  return js.member(context.unit.helper(guard), "holds");
}

export class Attempt {
  /** What has been tested already, by the variable or constant that it was read from. */
  readonly integers = new Map<string | js.Expression, js.Expression>();
  private readonly tests: js.Expression[] = [];
  private readonly guards: Set<Guard>;
  /** Assignments that have to come before the next test. */
  private pending: js.Expression[] = [];
  private readonly usage: { variables: number };

  /** An attempt within `outer` may fail without failing that. */
  constructor(
    readonly context: Context,
    private readonly outer?: Attempt,
  ) {
    this.guards = outer?.guards ?? new Set();
    this.usage = outer?.usage ?? { variables: 0 };
  }

  require(test: js.Expression): void {
    this.tests.push(this.after(test));
  }

  relyOn(guard: Guard): void {
    this.guards.add(guard);
  }

  /** For a value that is needed more than once. */
  keep(value: js.Expression): js.Expression {
    if (value.type === "Identifier" || value.type === "Literal") return value;
    const variable = this.variable();
    this.pending.push(js.assign(variable, value));
    return variable;
  }

  /** Keeps `value`, and requires that it passes `test`, which must mention it once. */
  check(value: js.Expression, test: (value: js.Expression) => js.Expression): js.Expression {
    const variable = value.type === "Identifier" ? value : this.variable();
    this.require(test(variable === value ? value : js.assign(variable, value)));
    return variable;
  }

  /** `tests ? value : otherwise` */
  choose(value: js.Expression, otherwise: js.Expression): js.Expression {
    // V8 drops a branch only from the first read that has never run, and `typeof` is none: so guards come last.
    if (!this.outer) for (const guard of this.guards) this.require(holds(this.context, guard));
    const result = this.after(value);
    return this.tests.length === 0 ? result : js.conditional(allOf(this.tests), result, otherwise);
  }

  private after(value: js.Expression): js.Expression {
    const assignments = this.pending.splice(0);
    return assignments.length === 0 ? value : js.sequence(...assignments, value);
  }

  /** No other code runs during an attempt, so all those of a function share their variables. */
  private variable(): js.Identifier {
    return (this.context.scratch[this.usage.variables++] ??= this.context.temporary());
  }
}
