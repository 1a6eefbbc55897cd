// A generator for each call costs a small method ten times its own work, and most calls never pause. So the form of a
// hot function runs as a plain one, and moves its variables into the generator only when a callee does pause:
//
//   function (block, a) {
//     let at$ = 0, result$;
//     paused$: {
//       (result$ = call)?.areSteps && (result$ = advance(result$)) instanceof Paused ? at$ = 1 : result$;
//       if (at$) break paused$;
//       ...
//     }
//     return resumed$.call(this, at$, result$, a);
//   }
//
// While `at$` is set the generator evaluates nothing, and only takes the branches that lead to that call.
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import { forEachChild, isFunction, mapChildren, type Node, variablesOf } from "./children.ts";
import type { Plan } from "./plan.ts";

const at = js.identifier("at$");
const paused = js.identifier("paused$");
const resumed = js.identifier("resumed$");
const callee = js.identifier("callee$");
const returned = js.identifier("returned$");
const thrown = js.identifier("thrown$");

/** A piece of code as it stands in the plain function, and in the generator. */
type Halves<Part> = [eager: Part, resumed: Part];

/** `(result$ = call)?.areSteps ? yield* result$ : result$` */
interface Site extends ES.ConditionalExpression {
  test: ES.ChainExpression & { expression: { object: ES.AssignmentExpression } };
}

function isSite(node: Node): node is Site {
  return node.type === "ConditionalExpression" && node.consequent.type === "YieldExpression";
}

/** What the generator can find its way into. */
const enterable =
  /^((Block|Expression|If|Labeled|Return|Switch|While)Statement|SwitchCase|Variable.*|Property|SpreadElement|(Array|Assignment|Binary|Call|Conditional|Logical|Member|New|Object|Sequence|Unary)Expression|TemplateLiteral)$/;

class Splitter {
  /** The nodes that are, or have in them, a call that may pause. */
  readonly pausing = new Set<Node>();
  readonly variables = new Set<string>();
  canSplit = true;
  throws = false;
  private readonly assigned = new Set<string>();
  /** The calls are numbered in the order of evaluation. */
  private count = 0;
  private saves = 0;

  constructor(private readonly plan: Plan) {}

  readonly survey = (node: Node): void => {
    if (node.type === "AssignmentExpression")
      for (const { name } of variablesOf(node.left)) this.assigned.add(name);
    // A closure would go on using the variables that the generator has only copies of.
    if (isFunction(node) || node.type === "YieldExpression") return void (this.canSplit = false);
    if (isSite(node)) {
      this.pausing.add(node);
      return this.survey(node.test.expression.object);
    }
    forEachChild(node, (child) => {
      this.survey(child);
      if (this.pausing.has(child)) this.pausing.add(node);
    });
    const isCompound = node.type === "AssignmentExpression" && node.operator !== "=";
    if (this.pausing.has(node) && (isCompound || !enterable.test(node.type))) this.canSplit = false;
  };

  statements(list: ES.Statement[]): Halves<ES.Statement[]> {
    const halves: Halves<ES.Statement[]> = [[], []];
    for (const statement of list.flatMap((each) => this.hoisted(each))) {
      const pauses = this.pausing.has(statement);
      const [eager, later] = pauses ? this.statement(statement) : [[statement], statement];
      halves[0].push(...eager);
      halves[1].push(js.ifThen(js.binary(at, "<=", js.literal(pauses ? this.count : 0)), [later]));
    }
    return halves;
  }

  private hoisted(statement: ES.Statement): ES.Statement[] {
    if (statement.type !== "VariableDeclaration") return [statement];
    return statement.declarations.flatMap(({ id, init }) => {
      this.variables.add((id as ES.Identifier).name);
      if (!init) return [];
      const assignment = js.assign(id as ES.Identifier, init);
      const written = { ...js.statement(assignment), origin: statement.origin };
      if (this.pausing.has(init)) this.pausing.add(assignment).add(written);
      return [written];
    });
  }

  private block(node: ES.Statement): Halves<ES.Statement> {
    const [eager, later] = this.statements(node.type === "BlockStatement" ? node.body : [node]);
    return [js.block(eager), js.block(later)];
  }

  private statement(node: ES.Statement): [eager: ES.Statement[], resumed: ES.Statement] {
    const leave = js.guard(at, js.breakTo(paused));
    switch (node.type) {
      case "ExpressionStatement": {
        const [eager, later] = this.expression(node.expression, true);
        return [[{ ...node, expression: eager }, leave], { ...node, expression: later }];
      }
      case "ReturnStatement": {
        const [eager, later] = this.expression(node.argument!, true);
        const evaluation = { ...js.statement(js.assign(returned, eager)), origin: node.origin };
        return [[evaluation, leave, js.returns(returned)], { ...node, argument: later }];
      }
      case "IfStatement": {
        const [eager, later] = this.choice(node, (arm) => this.block(arm));
        return [[eager], later];
      }
      case "WhileStatement": {
        const test = this.expression(node.test);
        const isPast = this.isPast();
        const body = this.block(node.body);
        return [
          [{ ...node, test: test[0], body: body[0] }],
          { ...node, test: js.logical(isPast, "||", test[1]), body: body[1] },
        ];
      }
      case "LabeledStatement": {
        const [[eager], later] = this.statement(node.body);
        return [[{ ...node, body: eager }], { ...node, body: later }];
      }
      case "SwitchStatement": {
        const key = this.saved(node.discriminant) as Halves<ES.Expression>;
        const bodies = node.cases.map(({ consequent }) => this.statements(consequent));
        const [eager, later] = [0, 1].map((half) => ({
          ...node,
          discriminant: key[half],
          cases: node.cases.map((each, position) => ({ ...each, consequent: bodies[position][half] })),
        }));
        return [[eager], later];
      }
      default: {
        const [eager, later] = this.block(node);
        return [[eager], later];
      }
    }
  }

  /** Whether the generator is on its way to a call after all those so far. */
  private isPast(): ES.Expression {
    return js.binary(at, ">", js.literal(this.count));
  }

  private choice<Choice extends ES.IfStatement | ES.ConditionalExpression>(
    node: Choice,
    split: (arm: Choice["consequent"]) => Halves<Choice["consequent"]>,
  ): Halves<Choice> {
    const test = this.expression(node.test);
    const isPast = this.isPast();
    const consequent = split(node.consequent);
    const chosen = js.conditional(isPast, js.binary(at, "<=", js.literal(this.count)), test[1]);
    const alternate = node.alternate ? split(node.alternate) : [];
    return [
      { ...node, test: test[0], consequent: consequent[0], alternate: alternate[0] },
      { ...node, test: chosen, consequent: consequent[1], alternate: alternate[1] },
    ];
  }

  /** `isLast` if its statement does nothing more after it, so that it need not throw to leave. */
  private expression(node: ES.Expression, isLast = false): Halves<ES.Expression> {
    if (!this.pausing.has(node)) return [node, node];
    if (isSite(node)) return this.site(node, isLast);
    if (node.type === "ConditionalExpression")
      return this.choice(node, (arm) => this.expression(arm, isLast));
    if (node.type !== "LogicalExpression") return this.operands(node, isLast) as Halves<ES.Expression>;
    const left = this.expression(node.left);
    const onward = js.conditional(this.isPast(), js.literal(node.operator === "&&" || null), left[1]);
    const right = this.expression(node.right, isLast);
    return [
      { ...node, left: left[0], right: right[0] },
      { ...node, left: onward, right: right[1] },
    ];
  }

  private site(node: Site, isLast: boolean): Halves<ES.Expression> {
    const { plan } = this;
    const { test, consequent, alternate: result } = node;
    const stored = test.expression.object;
    const [eager, later] = this.expression(stored.right).map((right) => plan.areSteps({ ...stored, right }));
    const number = js.literal(++this.count);
    const advance = { ...js.call(plan.support("advance"), result), origin: consequent.origin };
    const hasPaused = js.binary(
      js.assign(result as ES.Identifier, advance),
      "instanceof",
      plan.support("Paused"),
    );
    const mark = js.assign(at, number);
    this.throws ||= !isLast;
    return [
      js.conditional(
        js.logical(eager, "&&", hasPaused),
        isLast ? mark : js.call(plan.support("abandon"), mark),
        result,
      ),
      {
        ...node,
        test: js.conditional(js.binary(at, "===", number), js.not(js.assign(at, js.literal(0))), later),
      },
    ];
  }

  /** What is evaluated before a later operand's call must be kept for the generator. */
  private operands(node: Node, isLast = false, savesAll = false): Halves<Node> {
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    const last = savesAll
      ? children.length
      : children.map((child) => this.pausing.has(child)).lastIndexOf(true);
    const parts = children.map((child, position): Halves<Node> => {
      if (position > last) return [child, child];
      const isReference = position === 0 && /^(Call|Assignment)Expression$/.test(node.type);
      const isNoValue = /^(Property|SpreadElement)$/.test(child.type);
      if (position < last && node.type === "AssignmentExpression" && child.type === "Identifier")
        return [child, child];
      if (position < last && child.type === "SpreadElement") return this.savedSpread(child);
      if (isNoValue || (isReference && child.type === "MemberExpression"))
        return this.operands(child, false, position < last);
      if (position < last) return this.saved(child as ES.Expression);
      const endsSequence = node.type === "SequenceExpression" && position === children.length - 1;
      return this.expression(child as ES.Expression, isLast && endsSequence);
    });
    const half = (which: 0 | 1): Node => {
      let position = 0;
      return mapChildren(node, () => parts[position++][which]);
    };
    return [half(0), half(1)];
  }

  private savedSpread(node: ES.SpreadElement): Halves<Node> {
    const copy = js.array([node]);
    if (this.pausing.has(node)) this.pausing.add(copy);
    const [eager, later] = this.saved(copy);
    return [js.spread(eager), js.spread(later)];
  }

  private saved(node: ES.Expression): Halves<ES.Expression> {
    const isFixed =
      node.type === "Identifier" ? !this.assigned.has(node.name) : /^(Literal|This)/.test(node.type);
    if (isFixed) return [node, node];
    const [eager, later] = this.expression(node);
    const variable = js.identifier(`saved$${this.saves++}`);
    this.variables.add(variable.name);
    return [js.assign(variable, eager), js.conditional(this.isPast(), variable, js.assign(variable, later))];
  }
}

/** V8 can take a method's own `form$` for a constant, and then inline it. */
function withKnownForms(plan: Plan, node: Node): Node {
  const written = mapChildren(node, (child) => withKnownForms(plan, child));
  if (
    written.type !== "CallExpression" ||
    (written.callee as ES.Identifier).name !== plan.support("formOf").name
  )
    return written;
  const [method] = written.arguments;
  if (method.type !== "MemberExpression" || !method.computed) return written;
  return js.logical(js.member(js.assign(callee, method), "form$"), "??", { ...written, arguments: [callee] });
}

/** The entry for a function whose generator is `form`, and which captures `captures`. Nothing if it cannot be split. */
export function eagerEntry(
  plan: Plan,
  form: ES.FunctionExpression,
  captures: ES.Identifier[],
): ES.Expression | undefined {
  const splitter = new Splitter(plan);
  splitter.survey(form.body);
  if (!splitter.canSplit) return;
  const [eager, later] = splitter.statements(form.body.body);
  const own = [...splitter.variables].map(js.identifier);
  const state = [at, ...captures, ...form.params.flatMap((parameter) => variablesOf(parameter)), ...own];
  const written = withKnownForms(plan, js.block(eager)) as ES.BlockStatement;
  const rethrow = js.guard(js.not(at), { type: "ThrowStatement", argument: thrown });
  const body = [
    js.declare("let", at, js.literal(0)),
    js.declareAll("let", [callee, returned, ...own]),
    js.labelled(paused, splitter.throws ? js.tryCatch(written.body, thrown, [rethrow]) : written),
    js.returns(js.invoke(resumed, "call", js.thisValue(), ...state)),
  ];
  const plain = { ...form, generator: false, body: js.block(body) };
  const generator = js.call(plan.support("steps"), { ...form, params: state, body: js.block(later) });
  return js.call(js.arrow([resumed], captures.length > 0 ? js.arrow(captures, plain) : plain), generator);
}
