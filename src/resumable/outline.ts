// The functions of a piece of JavaScript: what each calls, and which variables it takes from those around it.
import type * as ES from "estree";
import { forEachChild, isFunction, type Node, variablesOf } from "./children.ts";

export interface Variable {
  name: string;
  owner: Routine | undefined;
  /** Of the outermost statements, so every form can see it as it is. */
  isShared: boolean;
  isAssigned: boolean;
  /** The walk has passed its declaration. */
  isReady: boolean;
  /** What it is declared as. One from a pattern is some member of the whole. */
  value: Node | undefined;
  /** The property that a pattern takes it from. */
  property: string | undefined;
}

export interface Call {
  node: ES.CallExpression;
  /** For the callee, and then for each argument of a named method: the variable that it is, if it is one of this code's. */
  variables: (Variable | undefined)[];
  /** Likewise for the receiver. */
  receiver: Variable | undefined;
}

export class Routine {
  readonly captures = new Set<Variable>();
  /** Captured before they have a value. */
  readonly early = new Set<Variable>();
  /** The identifiers in its own code that are among `captures`. */
  readonly references = new Map<ES.Identifier, Variable>();
  readonly calls: Call[] = [];
  /** It is an arrow function that uses the `this` of the code around it. */
  capturesThis = false;
  readsArguments = false;
  /** It uses `super` or `var`, so its code cannot be lifted. */
  staysInPlace = false;
  hasInner = false;

  constructor(
    readonly node: ES.Function,
    readonly parent: Routine | undefined,
    /** The method, accessor or property that it is the value of. */
    readonly member: ES.MethodDefinition | ES.Property | undefined,
  ) {}

  /** Whether a copy of the variable's value would not do. */
  needsCell(variable: Variable): boolean {
    return variable.isAssigned || this.early.has(variable);
  }
}

export interface Outline {
  /** Outer functions come first. */
  routines: Map<Node, Routine>;
  /** The variables of the outermost statements. */
  shared: Map<string, Variable>;
}

function isNamedMethod(callee: Node): boolean {
  return callee.type === "MemberExpression" && !callee.computed;
}

class Outliner {
  readonly routines = new Map<Node, Routine>();
  /** For each name, the variables in scope. The last is the innermost. */
  private readonly visible = new Map<string, Variable[]>();
  private readonly declared: Variable[] = [];
  private routine: Routine | undefined = undefined;

  outline(statements: Node[]): Outline {
    this.hoist(statements);
    for (const variable of this.declared) variable.isShared = true;
    const shared = new Map(this.declared.map((variable) => [variable.name, variable]));
    statements.forEach(this.visit);
    return { routines: this.routines, shared };
  }

  private readonly visit = (node: Node): void => {
    switch (node.type) {
      case "Identifier":
        return this.refer(node);
      case "Literal":
        return;
      case "ThisExpression":
        for (let inner = this.routine; inner?.node.type === "ArrowFunctionExpression"; inner = inner.parent)
          inner.capturesThis = true;
        return;
      case "Super":
        for (let inner = this.routine; inner; inner = inner.parent) inner.staysInPlace = true;
        return;
      case "CallExpression":
        this.routine?.calls.push({
          node,
          variables: isNamedMethod(node.callee)
            ? [node.callee, ...node.arguments].map(this.variableAt)
            : [this.variableAt(node.callee)],
          receiver: node.callee.type === "MemberExpression" ? this.variableAt(node.callee.object) : undefined,
        });
        break;
      case "ObjectPattern":
        for (const part of node.properties) {
          const variable = part.type === "Property" && !part.computed && this.variableAt(part.value);
          if (variable) variable.property = (part.key as ES.Identifier).name;
        }
        break;
      case "VariableDeclaration":
        if (node.kind === "var" && this.routine) this.routine.staysInPlace = true;
        break;
      case "AssignmentExpression":
        this.noteAssigned(node.left);
        break;
      case "UpdateExpression":
        this.noteAssigned(node.argument);
        break;
      case "VariableDeclarator":
        forEachChild(node, this.visit);
        for (const name of variablesOf(node.id)) this.variableAt(name)!.isReady = true;
        return;
      case "Property":
      case "MethodDefinition":
        if (!isFunction(node.value)) break;
        if (node.computed) this.visit(node.key);
        return this.enter(node.value, node);
      case "BlockStatement":
        return this.within(node, node.body);
      case "SwitchStatement":
        return this.within(
          node,
          node.cases.flatMap(({ consequent }) => consequent),
        );
      case "CatchClause":
        return this.within(node, [], variablesOf(node.param));
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
        if ("left" in node && node.left.type !== "VariableDeclaration") this.noteAssigned(node.left);
        return this.within(
          node,
          "left" in node ? [node.left] : "init" in node && node.init ? [node.init] : [],
        );
      case "ClassExpression":
        return this.within(node, [], node.id ? [node.id] : []);
      case "FunctionExpression":
      case "ArrowFunctionExpression":
      case "FunctionDeclaration":
        return this.enter(node);
    }
    forEachChild(node, this.visit);
  };

  private readonly variableAt = (node: Node): Variable | undefined =>
    node.type === "Identifier" ? this.visible.get(node.name)?.at(-1) : undefined;

  private declare({ name }: ES.Identifier, isReady: boolean, value?: Node | null): void {
    const variable = {
      name,
      owner: this.routine,
      isShared: false,
      isAssigned: false,
      isReady,
      value: value ?? undefined,
      property: undefined,
    };
    const namesakes = this.visible.get(name);
    if (namesakes) namesakes.push(variable);
    else this.visible.set(name, [variable]);
    this.declared.push(variable);
  }

  private forget(count: number): void {
    while (this.declared.length > count) this.visible.get(this.declared.pop()!.name)!.pop();
  }

  private hoist(statements: Node[]): void {
    for (const statement of statements) {
      if (statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration")
        this.declare(statement.id!, statement.type === "FunctionDeclaration", statement);
      if (statement.type !== "VariableDeclaration") continue;
      for (const { id, init } of statement.declarations)
        for (const name of variablesOf(id))
          this.declare(
            name,
            false,
            name === id
              ? init
              : init && {
                  type: "MemberExpression",
                  object: init,
                  property: name,
                  computed: true,
                  optional: false,
                },
          );
    }
  }

  private within(node: Node, statements: Node[], names: ES.Identifier[] = []): void {
    const count = this.declared.length;
    for (const name of names) this.declare(name, true);
    this.hoist(statements);
    forEachChild(node, this.visit);
    this.forget(count);
  }

  private enter(node: ES.Function & Node, member?: Routine["member"]): void {
    const { routine: outer, declared } = this;
    const count = declared.length;
    const routine = new Routine(node, outer, member);
    this.routines.set(node, routine);
    if (outer) outer.hasInner = true;
    // Its form is another function, so its own name is captured.
    if (node.type === "FunctionExpression" && node.id) this.declare(node.id, true, node);
    this.routine = routine;
    for (const parameter of node.params) for (const name of variablesOf(parameter)) this.declare(name, true);
    forEachChild(node, this.visit);
    this.routine = outer;
    this.forget(count);
  }

  private noteAssigned(target: Node): void {
    for (const name of variablesOf(target)) {
      const variable = this.variableAt(name);
      if (variable) variable.isAssigned = true;
    }
  }

  private refer(node: ES.Identifier): void {
    const { routine } = this;
    if (!routine) return;
    const variable = this.variableAt(node);
    if (!variable && node.name === "arguments") routine.readsArguments = true;
    if (!variable || variable.isShared || variable.owner === routine) return;
    routine.references.set(node, variable);
    for (let inner: Routine | undefined = routine; inner && inner !== variable.owner; inner = inner.parent) {
      inner.captures.add(variable);
      // A declared function exists from the start of its block.
      if (!variable.isReady || inner.node.type === "FunctionDeclaration") inner.early.add(variable);
    }
  }
}

export function outline(statements: Node[]): Outline {
  return new Outliner().outline(statements);
}
