// Gives a lowered file its resumable forms. See docs/enumerators.md.
//
//   function (self, scope) {
//     const $each = ...;
//     const forms$ = formTable$(() => [ ... ]);
//     if (typeof this === "function") return forms$(0)(self, scope)();
//     ...
//   }
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import type { Translation } from "../translate.ts";
import { entryOf } from "./form.ts";
import { type Call, outline, type Routine } from "./outline.ts";
import { isAnyFunction, PlainWriter, statementsOf, table, withStatements } from "./plain.ts";
import { indirectCallee, isLongLived, methodName, type Plan, type Support } from "./plan.ts";
import { withTurns } from "./turns.ts";

export interface ResumableOptions {
  /** Whether a function may lie between a resume and a pause. It is asked only of those that call anything. */
  mayPause?: (node: ES.Function) => boolean;
  /** The runtime's exports that may pause, and the methods of its objects as ".name". By default, all may. */
  pausingHelpers?: ReadonlySet<string>;
}

/** Where forms are compiled only when they are needed: the variable that holds the function that does it. */
export const formLoader = "loadForms$$";

class FilePlan implements Plan {
  readonly routines: Plan["routines"];
  readonly ways: Plan["ways"] = new Map();
  readonly resumable = new Set<Routine>();
  readonly contained = new Set<Routine>();
  readonly factories = new Map<Routine, ES.Identifier>();
  readonly places = new Map<Routine, number>();
  /** None: a backtrace needs every frame of Ruby's. */
  readonly tailCalls = new Set<ES.Node>();
  readonly helpers: Set<string>;
  /** The statements that make the file's constants, which its forms share. */
  readonly preamble: ES.Statement[];
  readonly constants: ES.Identifier[];
  /** The code after them, as if it were a function of its own. */
  readonly rest: Routine;

  constructor(
    { body, usage }: Translation,
    private readonly options: ResumableOptions,
  ) {
    this.helpers = new Set(usage.helpers);
    const statements = body.body.body;
    this.preamble = statements.slice(0, body.preambleLength);
    const isConstant = (node: ES.Statement): boolean =>
      node.type === "VariableDeclaration" && node.kind === "const";
    const rest = { ...body, params: [], body: js.block(statements.slice(this.preamble.length)) };
    const whole = withStatements(body, [
      ...this.preamble.filter((node) => !isConstant(node)),
      js.returns(rest),
    ]);
    const { routines, shared } = outline([...this.preamble.filter(isConstant), whole]);
    this.routines = routines;
    this.constants = [...shared.keys()].map(js.identifier);
    this.rest = routines.get(rest)!;
    for (const routine of routines.values()) if (routine.node !== whole) this.consider(routine);
  }

  /** No Ruby value is a function. */
  readonly isAsking = isAnyFunction;

  /** `instanceof` would walk the whole chain of prototypes of every result. */
  areSteps(result: ES.Expression): ES.Expression {
    return js.optionalMember(result, "areSteps");
  }

  support(name: Support): ES.Identifier {
    this.helpers.add(`${name}$`);
    return js.identifier(`${name}$`);
  }

  entries(): ES.Expression {
    return js.array([...this.places.keys()].map((routine) => entryOf(this, routine)));
  }

  /** Where the forms stand in the file, a method's plain code would else be there twice. */
  shareMethods(): void {
    for (const routine of this.routines.values()) {
      const { member, captures } = routine;
      const isShareable = isLongLived(routine) && !member && this.isWrittenTwice(routine);
      if (isShareable && ![...captures].some((variable) => routine.needsCell(variable)))
        this.factories.set(routine, js.identifier(`method$${this.factories.size}`));
    }
  }

  private isWrittenTwice({ parent }: Routine): boolean {
    return (
      !!parent && (this.places.has(parent) || (!this.factories.has(parent) && this.isWrittenTwice(parent)))
    );
  }

  private consider(routine: Routine): void {
    const calls = routine.calls.filter((call) => this.mayPause(call));
    if (calls.length === 0 || this.options.mayPause?.(routine.node) === false) return;
    for (const { node } of calls) this.ways.set(node, "dynamic");
    this.resumable.add(routine);
    this.places.set(routine, this.places.size);
  }

  private mayPause({ node, variables: [variable] }: Call): boolean {
    if (node.isInert) return false;
    const { callee } = node;
    const { pausingHelpers } = this.options;
    if (callee.type === "Identifier")
      return !!variable || (this.helpers.has(callee.name) && pausingHelpers?.has(callee.name) !== false);
    const name = methodName(callee);
    return !name || !!indirectCallee(node) || pausingHelpers?.has(`.${name}`) !== false;
  }
}

function withTable(translation: Translation, plan: FilePlan, entries: () => ES.Expression): Translation {
  if (plan.places.size === 0) return translation;
  const writer = new PlainWriter(plan);
  const { rest } = plan;
  const isResumable = plan.places.has(rest);
  const body = withStatements(translation.body, [
    ...(plan.preamble.map(writer.write) as ES.Statement[]),
    js.declare("const", table, js.call(plan.support("formTable"), js.arrow([], entries()))),
    ...[...plan.factories].map(([routine, name]) => writer.factory(routine, name)),
    ...(isResumable
      ? [js.guard(plan.isAsking(js.thisValue()), js.returns(js.call(writer.formOf(rest))))]
      : []),
    ...(statementsOf(rest.node).map(writer.write) as ES.Statement[]),
  ]);
  return { ...translation, body, usage: { ...translation.usage, helpers: plan.helpers } };
}

/** The same file, with its forms in it. */
export function withForms(plain: Translation, options: ResumableOptions = {}): Translation {
  const translation = withTurns(plain);
  const plan = new FilePlan(translation, options);
  plan.shareMethods();
  return withTable(translation, plan, () => plan.entries());
}

/** The same file, which gets its forms from `formLoader` when one is first asked for. */
export function withFormsApart(plain: Translation, options: ResumableOptions = {}): Translation {
  const translation = withTurns(plain);
  const plan = new FilePlan(translation, options);
  return withTable(translation, plan, () => js.call(js.identifier(formLoader), table, ...plan.constants));
}

/** The function that `formLoader` must call, with the arguments that it is given. */
export function formsAlone(plain: Translation, options: ResumableOptions = {}): Translation {
  const translation = withTurns(plain);
  const plan = new FilePlan(translation, options);
  const entries = js.returns(plan.entries());
  const body = withStatements({ ...translation.body, params: [table, ...plan.constants] }, [entries]);
  return { ...translation, body, awaits: undefined, usage: { ...translation.usage, helpers: plan.helpers } };
}
