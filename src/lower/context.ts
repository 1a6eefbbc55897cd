// The JS function that is being written: its statements, its temporaries and the order of evaluation.
import type { JumpTarget } from "../analyze/analysis.ts";
import type { Local, Scope } from "../analyze/scope.ts";
import * as js from "./builders.ts";
import { Namespace } from "./names.ts";
import type { Helper, Unit } from "./unit.ts";

/** Where the value of a construct goes. */
export type Destination = "discard" | "return" | js.Identifier;

export type Producer<Result = js.Expression> = () => Result;

/** The labels that the jumps to one loop, `begin` or block use. */
export interface Labels {
  destination: Destination;
  loop?: js.Identifier;
  restart?: js.Identifier;
}

/** What the call that a block is given to has set up for the block's jumps. */
export interface Exits {
  /** Where `break` lands. */
  exit?: js.Identifier;
  /** True while whoever calls the block will pass `stop` back. */
  mayStop?: js.Expression;
}

export class Context {
  statements: js.Statement[] = [];
  /** Declarations at the top of the function, added as its code turns out to need them. */
  readonly prologue: js.Statement[] = [];
  readonly temporaries: js.Identifier[] = [];
  /** Those of them that the forms in line share. */
  readonly scratch: js.Identifier[] = [];
  readonly variables = new Map<Local, js.Identifier>();
  /** The locals that the function's parameters, or the code that binds them, declare. */
  readonly parameters = new Set<string>();
  /** Things such as `self`, `block` and constant references, by name. */
  readonly implicits = new Map<string, js.Expression>();
  readonly labels = new Map<JumpTarget, Labels>();
  /** The function of the method, class body or file that this one is in, or else itself. */
  readonly frame: Context;
  exits: Exits = {};
  /** How many `ensure` clauses a jump from here would pass. */
  ensureDepth = 0;
  /** How many `while` loops of this method are around the code. */
  loopDepth: number;
  usesThis = false;
  /** A method that returns `stop` when its block does. */
  isStoppable = false;
  private readonly taken: Namespace;

  constructor(
    readonly unit: Unit,
    readonly scope: Scope,
    readonly parent: Context | undefined,
    /** The name in a backtrace. */
    readonly label: string,
  ) {
    this.frame = scope.isClosure ? parent!.frame : this;
    this.loopDepth = scope.isClosure ? parent!.loopDepth : 0;
    // `class << self` in a method can `return` from it, so it shares the method's names.
    this.taken = scope.isClosure || scope.node.type === "singletonClass" ? parent!.taken : new Namespace();
  }

  get nil(): js.Identifier {
    return this.unit.helper("nil");
  }

  call(helper: Helper, ...values: js.Element[]): js.Expression {
    return js.callWith(this.unit.helper(helper), values);
  }

  name(base: string): js.Identifier {
    return this.unit.names.within(this.taken, base);
  }

  emit(statement: js.Statement): void {
    this.statements.push(statement);
  }

  emitAll(statements: js.Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** Evaluates `value` for its effects. */
  run(value: js.Expression): void {
    if (value.type !== "Identifier" && value.type !== "Literal") this.emit(js.statement(value));
  }

  deliver(destination: Destination, value: js.Expression): void {
    if (destination === "discard") this.run(value);
    else if (destination === "return") this.emit(js.returns(value));
    else this.emit(js.statement(js.assign(destination, value)));
  }

  /** Gives the statements that `produce` emits, instead of adding them here. */
  capture<Result>(produce: Producer<Result>): [js.Statement[], Result] {
    const outer = this.statements;
    const inner: js.Statement[] = (this.statements = []);
    const result = produce();
    this.statements = outer;
    return [inner, result];
  }

  collect(produce: Producer<unknown>): js.Statement[] {
    return this.capture(produce)[0];
  }

  constant(base: string, value: js.Expression): js.Identifier {
    const name = this.name(base);
    this.emit(js.declare("const", name, value));
    return name;
  }

  variable(base: string, value?: js.Expression): js.Identifier {
    const name = this.name(base);
    this.emit(js.declare("let", name, value));
    return name;
  }

  /** A variable for use in the middle of an expression. No closure may capture it. */
  temporary(): js.Identifier {
    const name = this.name("t");
    this.temporaries.push(name);
    return name;
  }

  /** Whether reading `value` has no effect, and gives the same now as later. */
  isStable(value: js.Element): boolean {
    return value.type === "Literal" || (value.type === "Identifier" && !this.unit.changing.has(value));
  }

  /** Evaluates `value` now, for use in later statements. */
  hold<Held extends js.Element>(value: Held): Held | js.Identifier {
    if (this.isStable(value)) return value;
    if (value.type !== "SpreadElement") return this.constant("t", value as js.Expression);
    return js.spread(this.constant("t", js.array([value]))) as Held;
  }

  /** For a value that one expression needs twice: what to write the first time, and what after that. */
  reuse(value: js.Expression): [first: js.Expression, again: js.Expression] {
    if (this.isStable(value)) return [value, value];
    const name = this.temporary();
    return [js.assign(name, value), name];
  }

  /** Lowers operands left to right. If one needs statements, those before it are evaluated first. */
  inOrder<Result extends js.Element>(producers: Producer<Result>[]): Result[] {
    const { statements } = this;
    const results = new Array<Result>(producers.length);
    for (let index = 0, held = 0; index < producers.length; index++) {
      const { length } = statements;
      results[index] = producers[index]();
      if (statements.length === length || held === index) continue;
      const later = statements.splice(length);
      for (; held < index; held++) results[held] = this.hold(results[held]) as Result;
      this.emitAll(later);
    }
    return results;
  }

  /** `test ? consequent : alternative`, as an `if` when an arm needs statements. */
  choose(test: js.Expression, consequent: Producer, alternative: Producer): js.Expression {
    const [whenTrue, trueValue] = this.capture(consequent);
    const [whenFalse, falseValue] = this.capture(alternative);
    if (whenTrue.length + whenFalse.length === 0) return js.conditional(test, trueValue, falseValue);
    const result = this.variable("result");
    whenTrue.push(js.statement(js.assign(result, trueValue)));
    whenFalse.push(js.statement(js.assign(result, falseValue)));
    this.emit(js.ifThen(test, whenTrue, whenFalse));
    return result;
  }

  /** Joins JS tests with `&&` or `||`; the statements of an operand run only if it is reached. */
  shortCircuit(operator: "&&" | "||", producers: Producer[]): js.Expression {
    if (producers.length === 0) return js.literal(operator === "&&");
    let joined = producers[0]();
    for (const produce of producers.slice(1)) {
      const [statements, test] = this.capture(produce);
      if (statements.length === 0) joined = js.logical(joined, operator, test);
      else {
        const result = this.variable("test", joined);
        statements.push(js.statement(js.assign(result, test)));
        this.emit(js.ifThen(operator === "&&" ? result : js.not(result), statements));
        joined = result;
      }
    }
    return joined;
  }
}
