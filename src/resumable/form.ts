// The resumable half. A form is lifted out of the function around it, so each body is written just once more,
// however deep it stands:
//
//   (n) => total = total[$plus](null, n)
//
//   (total) => steps(function* (n) {
//     let result$, receiver$;
//     return total.value = (result$ = formOf((receiver$ = total.value)[$plus]).call(receiver$, null, n))
//       ?.areSteps ? yield* result$ : result$;
//   })
//
// A form gives either its result or the Steps that lead to it. So one that pauses only in its last act is an
// ordinary function, which hands on whatever it gets.
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import { mapChildren, type Node } from "./children.ts";
import { eagerEntry } from "./eager.ts";
import type { Routine } from "./outline.ts";
import { hasSimpleParameters, outerThis, PlainWriter, statementsOf } from "./plain.ts";
import { indirectCallee, isLongLived, type Plan, type Way } from "./plan.ts";

const result = js.identifier("result$");
const receiver = js.identifier("receiver$");
const link = js.identifier("link$");
const captured = js.identifier("captured$");

/** The variable that holds the form of a top-level function. */
export function knownForm({ name }: ES.Identifier): ES.Identifier {
  return js.identifier(`${name}$form`);
}

function isLink(node: Node): node is ES.MemberExpression | ES.SimpleCallExpression {
  return node.type === "MemberExpression" || node.type === "CallExpression";
}

function previousLink(node: ES.MemberExpression | ES.SimpleCallExpression): Node {
  return node.type === "MemberExpression" ? node.object : node.callee;
}

class FormWriter extends PlainWriter {
  readonly isGenerator: boolean;
  private readonly temporaries = new Set<ES.Identifier>();

  constructor(
    plan: Plan,
    private readonly own: Routine,
  ) {
    super(plan, own);
    this.isGenerator = own.calls.some(({ node }) => plan.ways.has(node) && !plan.tailCalls.has(node));
  }

  form(): ES.FunctionExpression {
    const { node } = this.own;
    const written = this.write(js.block(statementsOf(node))) as ES.BlockStatement;
    const temporaries = this.temporaries.size > 0 ? [js.declareAll("let", [...this.temporaries])] : [];
    // Nothing can be yielded from among the parameters.
    const plain = new PlainWriter(this.plan, this.own);
    return {
      type: "FunctionExpression",
      params: node.params.map(plain.write) as ES.Pattern[],
      body: js.block([...temporaries, ...written.body]),
      generator: this.isGenerator,
      origin: node.origin,
      backtraceLabel: node.backtraceLabel,
    };
  }

  protected override writeNode(node: Node): Node {
    if (node.type === "ChainExpression" && this.pausesAlong(node.expression))
      return this.writeChain(node.expression);
    if (node.type === "ExpressionStatement" && !this.isGenerator && this.plan.ways.has(node.expression))
      return js.returns(this.write(node.expression) as ES.Expression);
    const way = node.type === "CallExpression" && this.plan.ways.get(node);
    return way ? this.writeCall(node as ES.SimpleCallExpression, way) : super.writeNode(node);
  }

  /** A closure that is made here will most likely be called from here, so it has no plain code of its own. */
  protected override writeClosure(routine: Routine): Node {
    if (!this.plan.places.has(routine) || isLongLived(routine)) return super.writeClosure(routine);
    return js.call(this.plan.support("resumableOnly"), this.maker(routine));
  }

  private temporary(name: ES.Identifier): ES.Identifier {
    this.temporaries.add(name);
    return name;
  }

  private writeCall(node: ES.SimpleCallExpression, way: Way): ES.Expression {
    const { origin } = node;
    if (way === "pause") return this.writePause(node.arguments.map(this.write) as ES.Expression[]);
    const call = { ...this.callOfForm(node, way), origin };
    if (!this.isGenerator) return call;
    const arePending = this.plan.areSteps(js.assign(this.temporary(result), call));
    return js.conditional(arePending, { ...js.yieldAll(result), origin }, result);
  }

  private writePause(values: ES.Expression[]): ES.Expression {
    if (!this.isGenerator)
      return { type: "NewExpression", callee: this.plan.support("LastPause"), arguments: values };
    const [argument, finish] = values;
    const answer: ES.Expression = { type: "YieldExpression", argument, delegate: false };
    return finish ? js.call(finish, answer) : answer;
  }

  private callOfForm(node: ES.SimpleCallExpression, way: Way): ES.Expression {
    const { callee } = node;
    const formOf = (target: Node): ES.Expression =>
      js.call(this.plan.support(way === "native" ? "standInFor" : "formOf"), target as ES.Expression);
    const target = indirectCallee(node);
    if (target) {
      const change = (child: Node): Node =>
        child === target
          ? formOf(this.write(child))
          : child === callee
            ? mapChildren(child, change)
            : this.write(child);
      return mapChildren(node, change);
    }
    const values = node.arguments.map(this.write) as js.Element[];
    if (way === "known") return js.callWith(knownForm(callee as ES.Identifier), values);
    if (callee.type !== "MemberExpression") return js.callWith(formOf(this.write(callee)), values);
    const method = mapChildren(callee, this.write);
    if (method.object.type === "ThisExpression" || method.object.type === "Literal")
      return js.invoke(formOf(method), "call", method.object, ...values);
    if (method.object.type === "Identifier")
      return js.invoke(formOf(method), "call", method.object, ...values);
    // The receiver is read again before any argument is evaluated, so only a computed key could overwrite it.
    const isSafe = method.property.type === "Identifier";
    const held = this.temporary(isSafe ? receiver : js.identifier(`receiver$${this.temporaries.size}`));
    const object = js.assign(held, method.object as ES.Expression);
    return js.invoke(formOf({ ...method, object }), "call", held, ...values);
  }

  private pausesAlong(node: Node): boolean {
    return isLink(node) && (this.plan.ways.has(node) || this.pausesAlong(previousLink(node)));
  }

  /** `a?.b(c)` as `(link$ = a) == null ? undefined : link$.b(c)`, starting from its first `?.` */
  private writeChain(chain: Node): ES.Expression {
    let first: ES.MemberExpression | ES.SimpleCallExpression | undefined;
    for (let node = chain; isLink(node); node = previousLink(node)) if (node.optional) first = node;
    if (!first) return this.write(chain) as ES.Expression;
    const head = previousLink(first);
    const held = this.temporary(link);
    // A method is read twice, so that it keeps its receiver.
    const isMethod = first.type === "CallExpression" && head.type === "MemberExpression";
    const store = (node: Node): ES.Expression => js.assign(held, this.write(node) as ES.Expression);
    const tested = isMethod ? { ...head, object: store(head.object) } : store(head);
    const start = isMethod ? { ...head, object: held } : held;
    const relink = (node: ES.MemberExpression | ES.SimpleCallExpression): Node => {
      const previous = node === first ? start : relink(previousLink(node) as ES.MemberExpression);
      const key = node.type === "MemberExpression" ? "object" : "callee";
      const copy = { ...node, optional: node !== first && node.optional, [key]: previous };
      if (this.plan.ways.has(node)) this.plan.ways.set(copy, this.plan.ways.get(node)!);
      return copy;
    };
    const rest = this.writeChain(relink(chain as ES.MemberExpression));
    return js.conditional(js.binary(tested, "==", js.literal(null)), js.undefinedValue(), rest);
  }
}

/** What the table holds for `routine`: its form, or if it captures anything, a function from that to its form. */
export function entryOf(plan: Plan, routine: Routine): ES.Expression {
  const writer = new FormWriter(plan, routine);
  const form = writer.form();
  const finish = (node: ES.FunctionExpression): ES.Expression =>
    writer.isGenerator ? js.call(plan.support("steps"), node) : node;
  const names = [...routine.captures].map(({ name }) => js.identifier(name));
  if (routine.capturesThis) names.push(outerThis);
  const eager = routine.node.isHot && !routine.readsArguments && eagerEntry(plan, form, names);
  if (eager) return eager;
  if (names.length === 0) return finish(form);
  const isShareable = !routine.readsArguments && hasSimpleParameters(form) && !defaultsTo(form, names);
  if (!writer.isGenerator || isLongLived(routine) || !isShareable) return js.arrow(names, finish(form));
  // V8 makes a prototype and a shape for each new generator function, so these closures share one.
  const declarations = names.map((name, index) => js.declare("const", name, js.index(captured, index)));
  const shared = {
    ...form,
    params: [captured, ...form.params],
    body: js.block([...declarations, ...form.body.body]),
  };
  return js.call(plan.support("capturing"), finish(shared));
}

function defaultsTo({ params }: ES.Function, names: ES.Identifier[]): boolean {
  return params.some(
    (parameter) =>
      parameter.type === "AssignmentPattern" &&
      names.some(({ name }) => name === (parameter.right as ES.Identifier).name),
  );
}
