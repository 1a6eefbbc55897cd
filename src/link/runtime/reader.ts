// One reading of one statement of the runtime, with what is known so far of the values that reach it. It tells the
// pruner what the code that can run refers to, and notes the parts that cannot.
import type { AnyNode, Function as FunctionNode } from "acorn";
import type { Arguments } from "../../model/arguments.ts";
import type { Model } from "../../model/model.ts";
import { anyValue, escape, union, type Values } from "../../model/values.ts";
import { assignedIn, bind, type Bindings, noBindings } from "./bindings.ts";
import type { Statement } from "./catalogue.ts";
import { evaluate, readMember } from "./expressions.ts";
import { FunctionFlow } from "./functions.ts";
import type { Pruner } from "./prune.ts";
import { absent } from "./script-values.ts";
import { executeAll } from "./statements.ts";
import { declaredNames } from "./syntax.ts";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

const deepestSingleReading = 3;
const longestSingleReading = 500;

export class Reader {
  readonly model: Model;
  readonly edits: Edit[] = [];
  bindings: Bindings = noBindings;
  /** How many functions stand around the place that is being read. */
  depth = 0;
  /** Of the function that is being read, if its calls are followed. */
  flow: FunctionFlow | undefined;
  self: Values = anyValue;
  private readonly assigned: Set<string>;

  constructor(
    readonly pruner: Pruner,
    readonly statement: Statement,
    /** For a reading of a function on behalf of one call: that call's flow, and how many such readings stand around. */
    private readonly single?: { flow: FunctionFlow; nesting: number },
  ) {
    this.model = pruner.model;
    this.assigned = assignedIn(statement.syntax);
  }

  replace({ start, end }: AnyNode, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** For a value that goes where it cannot be followed. */
  consume(node: AnyNode | null | undefined): void {
    if (node) escape(evaluate(this, node));
  }

  isFixed(name: string): boolean {
    return !this.assigned.has(name);
  }

  /** Until its declaration is read, nothing is known of a name. */
  announce(node: AnyNode): void {
    for (const name of declaredNames(node)) this.bindings = bind(this.bindings, name, anyValue);
  }

  declare(pattern: AnyNode, values: Values): void {
    switch (pattern.type) {
      case "Identifier":
        if (!this.isFixed(pattern.name)) escape(values);
        this.bindings = bind(this.bindings, pattern.name, this.isFixed(pattern.name) ? values : anyValue);
        return;
      case "AssignmentPattern": {
        const given = values.filter((atom) => atom !== absent);
        const isNeeded = given.length < values.length || values.includes(anyValue[0]);
        if (!isNeeded) this.replace(pattern.right, "void 0");
        return this.declare(pattern.left, isNeeded ? union(given, evaluate(this, pattern.right)) : given);
      }
      case "ObjectPattern":
        for (const part of pattern.properties) {
          if (part.type === "RestElement") escape(values);
          else if (part.computed) this.consume(part.key);
          const name =
            part.type === "Property" && !part.computed && part.key.type === "Identifier" && part.key.name;
          this.declare(
            part.type === "Property" ? part.value : part,
            name ? readMember(this, values, name) : anyValue,
          );
        }
        return;
      case "ArrayPattern":
        escape(values);
        for (const element of pattern.elements) if (element) this.declare(element, anyValue);
        return;
      case "RestElement":
        return this.declare(pattern.argument, values);
      default:
        escape(values);
        this.consume(pattern);
    }
  }

  readFunction(node: FunctionNode): void {
    const { bindings, flow: outerFlow, self } = this;
    const flow = (this.flow = this.depth === 0 && this.single ? this.single.flow : this.pruner.flowOf(node));
    this.depth++;
    if (node.type !== "ArrowFunctionExpression") this.self = flow?.self.read() ?? anyValue;
    if (node.id && node.type === "FunctionExpression") this.announce(node.id);
    for (const parameter of node.params) this.announce(parameter);
    node.params.forEach((parameter, position) =>
      this.declare(parameter, flow?.parameter(position) ?? anyValue),
    );
    if (node.body.type !== "BlockStatement") this.finish(evaluate(this, node.body));
    else if (executeAll(this, node.body.body)) this.finish([absent]);
    this.depth--;
    Object.assign(this, { bindings, flow: outerFlow, self });
  }

  /**
   * What a short function gives for just these arguments. Conversions have so many callers that what they give all of
   * them says nothing.
   */
  resultOf(name: string, given: Arguments): Values | undefined {
    const { catalogue } = this.pruner;
    const node = catalogue.functions.get(name)!;
    const nesting = (this.single?.nesting ?? 0) + 1;
    const isTelling = !given.rest && given.values.some((values) => values.some(({ dispatch }) => dispatch));
    if (
      node.params.at(-1)?.type === "RestElement" ||
      nesting > deepestSingleReading ||
      node.end - node.start > longestSingleReading ||
      !isTelling
    )
      return undefined;
    const flow = new FunctionFlow(node);
    flow.feed(given);
    new Reader(this.pruner, catalogue.homes.get(node)!, { flow, nesting }).readFunction(node);
    return flow.result.read();
  }

  /** The function that is being read returns. */
  finish(values: Values): void {
    if (this.flow) this.flow.result.add(values);
    else escape(values);
  }
}
