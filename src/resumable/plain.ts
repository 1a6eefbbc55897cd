// The plain half: each function that has a form learns how to give it, and nothing else changes.
//
//   (n) => total = add(total, n)
//
//   askable((n) => {
//     if (typeof n === "function") return () => forms$(7)(new Cell(() => total, (value$) => total = value$));
//     return total = add(total, n);
//   })
//
// So a closure costs no second allocation. A long-lived function is spared the test instead:
//
//   withForm(function sum(block, n) { ... }, (sum) => forms$(8)(sum))
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import { mapChildren, type Node } from "./children.ts";
import type { Routine, Variable } from "./outline.ts";
import { isLongLived, type Plan } from "./plan.ts";

/** Gives the entry at a place in the table of forms. */
export const table = js.identifier("forms$");

/** In a form, the `this` that its arrow function had. */
export const outerThis = js.identifier("this$");

const newValue = js.identifier("value$");
const request = js.identifier("request$");

export function statementsOf({ body }: ES.Function): ES.Statement[] {
  return body.type === "BlockStatement" ? body.body : [js.returns(body)];
}

export function withStatements<Kind extends ES.Function>(node: Kind, statements: ES.Statement[]): Kind {
  return { ...node, body: js.block(statements), expression: false };
}

/** Taking the arguments cannot fail or have an effect, whatever they are. */
export function hasSimpleParameters({ params }: ES.Function): boolean {
  return params.every((parameter) =>
    parameter.type === "AssignmentPattern"
      ? parameter.left.type === "Identifier" && /^(Identifier|Literal)$/.test(parameter.right.type)
      : (parameter.type === "RestElement" ? parameter.argument : parameter).type === "Identifier",
  );
}

export class PlainWriter {
  /** The function whose code is being written. */
  protected routine: Routine | undefined;

  /** `lifted` is the function whose form this code stands in, if any. */
  constructor(
    protected readonly plan: Plan,
    protected readonly lifted?: Routine,
  ) {
    this.routine = lifted;
  }

  readonly write = (node: Node): Node => this.writeNode(node);

  /** The expression that makes the form of `routine`, from the variables that are in scope here. */
  formOf(routine: Routine): ES.Expression {
    const entry = js.call(table, js.literal(this.plan.places.get(routine)!));
    const values = [...routine.captures].map((variable) => this.passed(variable, routine));
    if (routine.capturesThis) values.push(this.thisIn(routine));
    return values.length > 0 ? js.callWith(entry, values) : entry;
  }

  protected writeNode(node: Node): Node {
    switch (node.type) {
      case "Identifier":
        return this.lifted && this.isCell(this.routine!.references.get(node))
          ? js.member(node, "value")
          : node;
      case "Literal":
        return node;
      case "ThisExpression":
        return this.thisIn(this.routine);
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.writeClosure(this.plan.routines.get(node)!);
      case "FunctionDeclaration":
        return this.writeInside(this.plan.routines.get(node)!);
      case "Property":
        return this.writeProperty(node);
      case "BlockStatement":
        return this.markDeclarations(node, mapChildren(node, this.write));
      case "ClassExpression":
      case "ClassDeclaration":
        return this.markMethods(node, mapChildren(node, this.write));
      default:
        return mapChildren(node, this.write);
    }
  }

  /** What `withForm` and its like are given. */
  protected maker(routine: Routine): ES.Expression {
    const { node } = routine;
    return js.arrow(node.type === "FunctionExpression" && node.id ? [node.id] : [], this.formOf(routine));
  }

  /** The declaration of one of `Plan.factories`. */
  factory(routine: Routine, name: ES.Identifier): ES.Statement {
    const parameters = outerVariables(routine).map((variable) => js.identifier(variable.name));
    return js.declare("const", name, js.arrow(parameters, this.writeInPlace(routine) as ES.Expression));
  }

  protected writeClosure(routine: Routine): Node {
    const factory = this.plan.factories?.get(routine);
    if (!factory) return this.writeInPlace(routine);
    return js.callWith(
      factory,
      outerVariables(routine).map((variable) => this.passed(variable, routine)),
    );
  }

  private writeInPlace(routine: Routine): Node {
    const { plan } = this;
    const node = this.writeInside(routine) as ES.FunctionExpression | ES.ArrowFunctionExpression;
    if (
      !plan.places.has(routine) ||
      routine.member?.type === "MethodDefinition" ||
      plan.contained.has(routine)
    )
      return node;
    if (isLongLived(routine) || !hasSimpleParameters(node))
      return js.call(plan.support("withForm"), node, this.maker(routine));
    const isArrow = node.type === "ArrowFunctionExpression";
    const params = isArrow && node.params.length === 0 ? [request] : node.params;
    const isAsked = plan.isAsking(isArrow ? firstArgument(params[0]) : js.thisValue());
    const answer = js.guard(isAsked, js.returns(js.arrow([], this.formOf(routine))));
    return js.call(
      plan.support("askable"),
      withStatements({ ...node, params }, [answer, ...statementsOf(node)]),
    );
  }

  /** The code of a nested function is plain, even in a form. */
  protected writeInside(routine: Routine): Node {
    if (!this.lifted && !routine.hasInner) return routine.node as Node;
    const writer = new PlainWriter(this.plan, this.lifted);
    writer.routine = routine;
    return mapChildren(routine.node as Node, writer.write);
  }

  private isCell(variable: Variable | undefined): boolean {
    return !!variable && !!this.lifted?.captures.has(variable) && this.lifted.needsCell(variable);
  }

  private thisIn(routine: Routine | undefined): ES.Expression {
    let inner = routine;
    while (inner !== this.lifted && inner?.capturesThis) inner = inner.parent;
    return inner === this.lifted && inner?.capturesThis ? outerThis : js.thisValue();
  }

  private passed(variable: Variable, to: Routine): ES.Expression {
    const name = js.identifier(variable.name);
    if (this.isCell(variable)) return to.needsCell(variable) ? name : js.member(name, "value");
    if (!to.needsCell(variable)) return name;
    const write = variable.isAssigned ? [js.arrow([newValue], js.assign(name, newValue))] : [];
    return {
      type: "NewExpression",
      callee: this.plan.support("Cell"),
      arguments: [js.arrow([], name), ...write],
    };
  }

  private writeProperty(node: ES.Property): Node {
    const written = mapChildren(node, this.write);
    if (written === node || node.kind !== "init") return written;
    const { value } = written;
    if (node.computed && node.key.type === "Identifier" && node.method && value.type === "CallExpression") {
      // A method takes its name from its key, which matters where that is a label for backtraces.
      const own = { ...written, value: value.arguments[0] as ES.Expression };
      value.arguments[0] = js.index(js.object([own]), written.key as ES.Expression);
    }
    return {
      ...written,
      shorthand: false,
      method: node.method && written.value.type === "FunctionExpression",
    };
  }

  /** The statement that tells a declared function or a method of its form, if it has one. */
  mark(target: ES.Expression, node: Node): ES.Statement[] {
    const routine = this.plan.routines.get(node)!;
    if (!this.plan.places.has(routine)) return [];
    return [js.statement(js.call(this.plan.support("withForm"), target, this.maker(routine)))];
  }

  private markDeclarations(original: ES.BlockStatement, written: ES.BlockStatement): Node {
    if (!original.body.some(({ type }) => type === "FunctionDeclaration")) return written;
    const marks = original.body.flatMap((node) =>
      node.type === "FunctionDeclaration" ? this.mark(node.id, node) : [],
    );
    return { ...written, body: [...marks, ...written.body] };
  }

  private markMethods<Class extends ES.ClassExpression | ES.ClassDeclaration>(
    original: Class,
    written: Class,
  ): Class {
    const marks = original.body.body.flatMap((member) => {
      if (member.type !== "MethodDefinition" || member.kind !== "method") return [];
      const object = member.static ? js.thisValue() : js.member(js.thisValue(), "prototype");
      const { key: property, computed } = member;
      return this.mark(
        { type: "MemberExpression", object, property, computed, optional: false },
        member.value,
      );
    });
    if (marks.length === 0) return written;
    // Before any static field, which may make an instance.
    const block: ES.StaticBlock = { type: "StaticBlock", body: marks };
    return { ...written, body: { ...written.body, body: [block, ...written.body.body] } };
  }
}

/** All that it captures but its own name. */
function outerVariables({ captures, node }: Routine): Variable[] {
  return [...captures].filter(({ value }) => value !== node);
}

/** Unlike a comparison with `asking`, this reads no variable and is quick whatever `value` has been. */
export function isAnyFunction(value: ES.Expression): ES.Expression {
  return js.binary(
    { type: "UnaryExpression", operator: "typeof", prefix: true, argument: value },
    "===",
    js.literal("function"),
  );
}

function firstArgument(parameter: ES.Pattern): ES.Expression {
  if (parameter.type === "RestElement") return js.index(parameter.argument as ES.Identifier, 0);
  return (parameter.type === "AssignmentPattern" ? parameter.left : parameter) as ES.Identifier;
}
