// What `x.name` may be in the runtime, going by all that it ever puts under that name.
import type * as ES from "estree";
import { forEachChild, isFunction, type Node } from "./children.ts";
import type { Variable } from "./outline.ts";
import { methodName } from "./plan.ts";

const builtIns = [Array, Date, Function, Map, Number, Object, RegExp, Set, String];
const builtInNames = new Set(builtIns.flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)));

const neverFunction = /^(Literal|TemplateLiteral|(Array|Object|Binary|Unary|Update|New|Class)Expression)$/;

export function mayBeFunction(node: Node): boolean {
  return !neverFunction.test(node.type);
}

/** A collection, a string or the like, or else nothing at all. */
function isBuiltInValue(node: Node): boolean {
  if (node.type === "NewExpression")
    return /^((Weak)?(Map|Set)|RegExp)$/.test((node.callee as ES.Identifier).name);
  return /^(Literal|TemplateLiteral|ArrayExpression|UnaryExpression)$/.test(node.type);
}

export class Members {
  private readonly values = new Map<string, Node[]>();
  private readonly called = new Set<string | undefined>();

  constructor(statements: Node[]) {
    statements.forEach(this.visit);
  }

  /** Those that the runtime has a method for, or calls. */
  names(): string[] {
    return [...this.values]
      .filter(([name, values]) => this.called.has(name) || values.some(isFunction))
      .map(([name]) => name);
  }

  /**
   * The expressions whose values `receiver.name()` may call. Under a name such as `keys` or `test`, which JavaScript's
   * own objects have too, only a method counts, or what an object keeps for itself.
   */
  callees(name: string, receiver?: Node, variable?: Variable): Node[] {
    const values = this.values.get(name) ?? [];
    if (receiver && this.isBuiltIn(receiver, variable)) return [];
    const isShared = builtInNames.has(name) && receiver?.type !== "ThisExpression";
    return values.filter(isShared ? isFunction : mayBeFunction);
  }

  /** Whether `node` is certainly one of JavaScript's own objects. */
  isBuiltIn(node: Node, variable: Variable | undefined): boolean {
    if (node.type === "Identifier" && !variable) return true;
    if (variable?.isAssigned) return false;
    const name = variable ? variable.property : methodName(node);
    if (name) return this.values.get(name)?.every(isBuiltInValue) ?? false;
    return isBuiltInValue(variable?.value ?? node);
  }

  private define(name: string | undefined, value: Node | null | undefined): void {
    if (!name || !value) return;
    if (!this.values.has(name)) this.values.set(name, []);
    this.values.get(name)!.push(value);
  }

  private readonly visit = (node: Node): void => {
    if (node.type === "AssignmentExpression") this.define(methodName(node.left), node.right);
    if (node.type === "CallExpression") this.called.add(methodName(node.callee));
    const members =
      node.type === "ObjectExpression" ? node.properties : node.type === "ClassBody" ? node.body : [];
    for (const member of members) {
      if (!("key" in member) || member.computed) continue;
      // A getter may give anything, as a variable may.
      const isGetter = "kind" in member && member.kind === "get";
      this.define((member.key as ES.Identifier).name, isGetter ? member.key : member.value);
    }
    forEachChild(node, this.visit);
  };
}
