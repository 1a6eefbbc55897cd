import type * as Ruby from "../parse/ast.ts";

export interface Local {
  name: string;
  scope: Scope;
  mentions: number;
  /** Counts a parameter's binding as one. */
  writes: number;
  /** How many of the mentions are `&name`. */
  blockPasses: number;
  /** An assignment that always runs before any other mention, so it can declare the variable. */
  declaration?: Ruby.Assignment;
}

export type ScopeNode =
  | Ruby.Program
  | Ruby.MethodDefinition
  | Ruby.ModuleDefinition
  | Ruby.SingletonClass
  | Ruby.Block
  | Ruby.Lambda
  | Ruby.For
  | Ruby.AtExit;

export type ScopeKind = "program" | "class" | "method" | "block" | "lambda";

/** What is known about a construct that becomes one JS function. */
export class Scope {
  readonly locals = new Map<string, Local>();
  /** On a module's body: its calls of `module_function`. */
  readonly moduleFunctions: Ruby.Call[] = [];
  /** The method, class body or file that closures here belong to. */
  readonly frame: Scope;

  /** On a method, lambda or file: a `return` reaches it from another JS function. */
  catchesReturn = false;
  /** On a block: it has a `break` of its own. */
  breaks = false;
  /** On a block: a `return` in it, or in a block within, leaves it. */
  returns = false;
  /** On a block: it, or a block within, yields or passes on the method's block. */
  relays = false;
  /** On a block: it stands in a part of its parent that an `ensure` protects. */
  isEnsured = false;
  /** On a block: it carries the `self` around it, for `Proc#binding`. */
  showsReceiver = false;
  /** On a literal block: the call that takes it. */
  givenTo: Ruby.Call | undefined = undefined;
  /** An `await` within makes it give a promise ("task"), or pauses it along with its caller ("block"). */
  awaits: "task" | "block" | undefined = undefined;
  /** On a closure: it can answer `Proc#binding` in full. */
  offersBinding = false;
  /** A Binding can be taken that sees its variables. */
  isExposed = false;

  /** On a frame: it reads `$~` or `$_`, so it needs a place for them. */
  usesSpecials = false;
  /** On a frame: it calls `super` or `__callee__`. */
  knowsItsPlace = false;
  /** On a frame: a block in it has a `super` without arguments. */
  hasImplicitSuper = false;
  /** On a frame: its block may be called from where `stop` could not be returned at once. */
  sharesBlock = false;

  constructor(
    readonly kind: ScopeKind,
    readonly node: ScopeNode,
    readonly parent: Scope | undefined,
  ) {
    this.frame = this.isClosure ? parent!.frame : this;
    for (const name of "locals" in node ? node.locals : []) this.declare(name);
  }

  get isClosure(): boolean {
    return this.kind === "block" || this.kind === "lambda";
  }

  declare(name: string): void {
    this.locals.set(name, { name, scope: this, mentions: 0, writes: 0, blockPasses: 0 });
  }

  find(name: string): Local | undefined {
    return this.locals.get(name) ?? (this.isClosure ? this.parent!.find(name) : undefined);
  }

  /** This scope and those whose variables it sees, innermost first. */
  chain(): Scope[] {
    return this.isClosure ? [this, ...this.parent!.chain()] : [this];
  }
}

/** The names that a parameter list binds directly, without destructuring. */
export function parameterNames(parameters: Ruby.Parameters): string[] {
  const { required, optional, rest, post, keywords, keywordRest, block } = parameters;
  const names: string[] = [];
  for (const list of [required, optional, post, keywords])
    for (const parameter of list) if ("name" in parameter) names.push(parameter.name);
  for (const name of [rest, keywordRest, block]) if (typeof name === "string") names.push(name);
  return names;
}

/** Whether `local` is a method's `&block` that is used for nothing but `&block`. */
export function isOnlyPassedOn({ name, scope, mentions, blockPasses }: Local): boolean {
  return (
    scope.node.type === "def" &&
    scope.node.parameters.block === name &&
    mentions === blockPasses &&
    !scope.isExposed
  );
}
