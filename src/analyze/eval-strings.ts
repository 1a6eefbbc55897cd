// Finds the strings that interpolated `eval`s are given, where the file itself spells out what goes into them:
//
//   %w[get put].each { |verb| class_eval "def #{verb}(url) = request(:#{verb}, url)" }
//
// A wrong answer does no harm, since compiled code is used only for the very string that it was made from.
import type * as Ruby from "../parse/ast.ts";
import { effectiveCall, isEval } from "./calls.ts";
import { type AnyNode, contains, forEachChild } from "./children.ts";
import { type Alternatives, either, type Environment, evaluate, type Known } from "./known-values.ts";

export interface EvalStrings {
  texts: Set<string>;
  /** False if it may be given others too. */
  isComplete: boolean;
}

/** Bounds the work on nested loops and on methods that call each other. */
const mostExpansions = 2000;

function evaluates(root: AnyNode): boolean {
  return contains(root, (node) => node.type === "call" && isEval(effectiveCall(node)));
}

function bind(environment: Environment, targets: Ruby.Target[], values: Alternatives[]): void {
  targets.forEach((target, index) => target.type === "local" && environment.set(target.name, values[index]));
}

class Finder {
  /** By the first argument of the `eval`. */
  readonly found = new Map<AnyNode, EvalStrings>();
  private readonly constants: Environment = new Map();
  /** The methods that hold an `eval`, and the calls that may be of those. */
  private readonly macros = new Map<string, Ruby.MethodDefinition>();
  private readonly calls: [name: string, values: Alternatives[]][] = [];
  private expansions = 0;

  read(program: Ruby.Program): void {
    this.visit(program, new Map(), false);
    for (const [name, values] of this.calls) {
      const macro = this.macros.get(name);
      if (macro && this.expansions++ < mostExpansions) this.expand(macro, values);
    }
  }

  private expand({ parameters, body }: Ruby.MethodDefinition, values: Alternatives[]): void {
    const environment = new Map(this.constants);
    const { required, optional, rest } = parameters;
    bind(environment, required, values);
    optional.forEach(({ name, value }, index) => {
      const place = required.length + index;
      environment.set(name, place < values.length ? values[place] : evaluate(value, environment));
    });
    const others = values.slice(required.length + optional.length);
    if (rest && others.every((other) => other !== undefined))
      environment.set(rest, [{ type: "list", items: others.flat() }]);
    this.visit(body, environment, false);
  }

  private visit(node: AnyNode, environment: Environment, isBranch: boolean): void {
    if (node.type === "call" && this.visitCall(effectiveCall(node), environment)) return;
    if (node.type === "def") {
      if (!evaluates(node)) return;
      this.macros.set(node.name, node);
      environment = new Map(this.constants);
    } else if (node.type === "block" || node.type === "lambda") {
      environment = new Map([...environment].filter(([name]) => !node.locals.includes(name)));
    }
    forEachChild(node, (child) =>
      this.visit(child, environment, isBranch || /^(if|case|begin|and|or)$/.test(node.type)),
    );
    if (node.type === "assignment")
      this.assign(node.target, evaluate(node.value, environment), environment, isBranch);
    else if (node.type === "operatorAssignment") this.assign(node.target, undefined, environment, isBranch);
  }

  private assign(
    target: Ruby.Target,
    value: Alternatives,
    environment: Environment,
    isBranch: boolean,
  ): void {
    if (target.type !== "local" && target.type !== "constant") return;
    const { name } = target;
    environment.set(name, isBranch && environment.has(name) ? either(environment.get(name), value) : value);
    if (target.type === "constant") this.constants.set(name, environment.get(name));
  }

  /** Tells whether the call was a loop, and has been visited once for each element. */
  private visitCall(call: Ruby.Call, environment: Environment): boolean {
    const { name, receiver, block } = call;
    if (isEval(call)) this.record(call.arguments[0], environment);
    else if (!receiver && call.arguments.length > 0)
      this.calls.push([name, call.arguments.map((value) => evaluate(value, environment))]);
    if (/^(<<|concat|push|unshift|\w+!)$/.test(name) && receiver)
      this.assign(receiver as Ruby.Target, undefined, environment, false);
    if (block?.type !== "block" || !/^(each|each_pair|each_with_index|map)$/.test(name)) return false;
    const lists = evaluate(receiver, environment);
    if (!lists?.every((value) => value.type === "list")) return false;
    const elements = lists.flatMap(({ items }) => [...items.entries()]);
    if ((this.expansions += elements.length) > mostExpansions) return false;
    const { required } = block.parameters;
    for (const [index, item] of elements) {
      const inner = new Map([...environment].filter(([local]) => !block.locals.includes(local)));
      const spread: Known[] = required.length > 1 && item.type === "list" ? item.items : [item];
      const values: Known[] =
        name === "each_with_index" ? [item, { type: "integer", text: `${index}` }] : spread;
      bind(
        inner,
        required,
        values.map((value) => [value]),
      );
      this.visit(block.body, inner, false);
    }
    return true;
  }

  private record(code: AnyNode, environment: Environment): void {
    const strings = this.found.get(code) ?? { texts: new Set<string>(), isComplete: true };
    const values = evaluate(code, environment);
    for (const value of values ?? []) if (value.type === "string") strings.texts.add(value.text);
    this.found.set(code, { texts: strings.texts, isComplete: strings.isComplete && values !== undefined });
  }
}

/** The strings of each `eval`, by its first argument. */
export function findEvalStrings(program: Ruby.Program): Map<AnyNode, EvalStrings> {
  const finder = new Finder();
  finder.read(program);
  return finder.found;
}
