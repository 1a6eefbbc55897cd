// The likely classes of expressions, from one file alone. They only choose which forms are written beside a
// call, and each form tests its operands, so a wrong guess costs time and nothing else.
import type { Analysis } from "../../analyze/analysis.ts";
import { type AnyNode, forEachChild } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Local, Scope, ScopeNode } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import {
  isFloatFilling,
  isNamed,
  isOperation,
  isOperationName,
  type OperationName,
  shapes,
  withoutParentheses,
} from "./operations.ts";

/** A sum of these. `unknown` is for values of which the file says nothing. */
export type Guess = number;
export const likely = { integer: 1, float: 2, array: 4, other: 8, unknown: 16 } as const;
export const anyNumber = likely.integer | likely.float;
const noNumber = likely.array | likely.other;

/** A local, or the name of an instance variable or constant. */
type Holder = Local | string;

type Source = [node: Ruby.Node, scope: Scope];

const deepest = 24;

export function mayBeInteger(guess: Guess): boolean {
  return !!(guess & likely.integer) || guess === likely.unknown;
}

export function mayBeArray(guess: Guess): boolean {
  return !!(guess & likely.array) || guess === likely.unknown;
}

export function resultOf(name: OperationName, left: Guess, right: Guess = left): Guess {
  switch (shapes[name].kind) {
    case "comparison":
      return likely.other;
    case "widening":
      return likely.float;
    case "rounding":
    case "size":
      return likely.integer;
    case "index":
      return left & likely.integer && !(left & noNumber) ? likely.integer : likely.unknown;
    case "whole":
      if (left & noNumber && !(left & anyNumber)) return left;
      if (name === "%" && (left | right) & likely.float) return likely.float;
      return name === "<<" && !((left | right) & likely.integer) ? likely.unknown : likely.integer;
    case "arithmetic":
      if (left & noNumber && !(left & anyNumber)) return left;
      if (right & noNumber && !(right & anyNumber)) return likely.other;
      if ([left, right].some((each) => each & likely.float && !(each & likely.integer))) return likely.float;
      return (left | right) & ~noNumber;
  }
}

function holderOf(node: AnyNode, scope: Scope): Holder | undefined {
  if (node.type === "local") return scope.find(node.name);
  if (node.type === "instanceVariable" || node.type === "constant" || node.type === "global")
    return node.name;
  // What looks like an attribute most likely is one.
  if ((node.type === "call" || node.type === "callTarget") && node.arguments.length === 0)
    return `@${node.name}`;
}

function isFloatSource(node: AnyNode): boolean {
  if (node.type === "constant") return isNamed(node.parent, "Math", "Float");
  return node.type === "float" || (node.type === "call" && isNamed(node.receiver, "Math"));
}

/** The value of `255`, `2**32` or `(1 << 32) - 1`. */
function writtenInteger(node: Ruby.Node): number | undefined {
  node = withoutParentheses(node);
  if (node.type === "integer") return Number(node.value);
  if (!isOperation(node) || !["**", "<<", "-", "+"].includes(node.name)) return;
  const [left = NaN, right = NaN] = [node.receiver, ...node.arguments].map(writtenInteger);
  if (node.name === "**") return Math.round(left ** right);
  return node.name === "<<" ? left * 2 ** right : node.name === "-" ? left - right : left + right;
}

export class Guesses {
  /** How many operators the file has that are mostly those of numbers. */
  arithmeticCount = 0;
  callCount = 0;
  hasFloats = false;
  /** The methods that call themselves. */
  readonly recursive = new Set<Scope>();
  private hasFloatFilling = false;
  private hasComputedStore = false;
  /** The innermost function that the walk is in a `while` of. */
  private looping: Scope | undefined;
  private readonly updatedInLoops = new Set<Holder>();
  private readonly sources = new Groups<Holder, Source>();
  /** Those that are also given values which no assignment shows. */
  private readonly bound = new Set<Holder>();
  private readonly usedAsIndex = new Set<Holder>();
  private readonly usedAsNumber = new Set<Holder>();
  private readonly usedAsInteger = new Set<Holder>();
  private readonly known = new Map<Holder, Guess>();

  constructor(
    program: Ruby.Program,
    private readonly analysis: Analysis,
  ) {
    this.visit(program.body, analysis.scopes.get(program)!);
  }

  of(node: AnyNode | undefined, scope: Scope): Guess {
    return this.evaluate(node, scope, 0) || likely.unknown;
  }

  /** Whether a loop works out Floats for a local that outlives its turns. */
  carriesFloats(local: Local): boolean {
    if (!this.hasFloats || !this.updatedInLoops.has(local)) return false;
    const guess = this.ofHolder(local, 0);
    return !!(guess & likely.float) && !(guess & noNumber);
  }

  /** Whether the file makes Arrays for Floats, and has the arithmetic to gain from unboxing them. */
  get fillsFloats(): boolean {
    return this.hasFloatFilling && this.hasComputedStore;
  }

  mayBeFloat(guess: Guess): boolean {
    return !!(guess & likely.float) || (this.hasFloats && !!(guess & likely.unknown) && !(guess & noNumber));
  }

  /** The Integer that this file gives a constant of this name, if it gives it nothing else. */
  valueOf({ name }: Ruby.Constant): number | undefined {
    const sources = this.sources.of(name);
    const value = sources.length === 1 ? writtenInteger(sources[0][0]) : undefined;
    return Number.isSafeInteger(value) ? value! + 0 : undefined;
  }

  private readonly visit = (node: AnyNode, scope: Scope): void => {
    this.hasFloats ||= isFloatSource(node);
    if (node.type === "assignment") this.noteAssignment(node.target, node.value, scope);
    else if (node.type === "operatorAssignment") {
      this.noteAssignment(node.target, node, scope);
      if (isOperationName(node.operator)) this.noteOperands(node.operator, node.target, node.value, scope);
    } else if (node.type === "callTarget" && node.name === "[]") this.noteIndex(node.arguments[0], scope);
    else if (node.type === "call") this.noteCall(node, scope);
    else if (node.type === "for" && withoutParentheses(node.collection).type === "range")
      this.note(this.usedAsInteger, node.target, scope);
    const inner = "body" in node ? this.analysis.scopes.get(node as ScopeNode) : undefined;
    const { looping } = this;
    if (node.type === "while") this.looping = scope;
    forEachChild(node, this.visit, inner ?? scope);
    this.looping = looping;
  };

  private noteCall(node: Ruby.Call, scope: Scope): void {
    this.callCount++;
    this.hasFloatFilling ||= isFloatFilling(node);
    const { frame } = scope;
    if (frame.node.type === "def" && frame.node.name === node.name && !node.receiver)
      this.recursive.add(frame);
    if (isOperation(node)) this.noteOperands(node.name, node.receiver, node.arguments[0], scope);
  }

  private noteAssignment(target: Ruby.Target, value: Ruby.Node | undefined, scope: Scope): void {
    if (target.type === "multipleTarget") {
      const elements = value?.type === "array" ? (value.elements as Ruby.Node[]) : [];
      return target.before.forEach((each, position) => this.noteAssignment(each, elements[position], scope));
    }
    const holder = holderOf(target, scope);
    const bare = value && withoutParentheses(value);
    if (bare && (bare.type === "operatorAssignment" || isOperation(bare))) {
      this.hasComputedStore ||= target.type === "callTarget" && target.name === "[]";
      if (typeof holder === "object" && (holder.scope !== scope || this.looping === scope))
        this.updatedInLoops.add(holder);
    }
    if (holder && value) this.sources.add(holder, [value, scope]);
    else if (holder) this.bound.add(holder);
  }

  private noteOperands(name: OperationName, left: AnyNode, right: AnyNode | undefined, scope: Scope): void {
    const { kind, isCommon } = shapes[name];
    this.hasFloats ||= kind === "widening";
    if (kind === "index") return this.noteIndex(right, scope);
    if (isCommon && right?.type !== "integer") return;
    this.arithmeticCount++;
    const uses = kind === "whole" && name !== "%" && name !== "<<" ? this.usedAsInteger : this.usedAsNumber;
    for (const operand of [left, right]) this.note(uses, operand, scope);
  }

  /** A lone index may be the key of a Hash, but one that is worked out is made of Integers. */
  private noteIndex(node: AnyNode | undefined, scope: Scope, isWorkedOut = false): void {
    if (node?.type === "sequence") node = withoutParentheses(node);
    if (node && isOperation(node) && shapes[node.name].kind === "arithmetic")
      for (const operand of [node.receiver, ...node.arguments]) this.noteIndex(operand, scope, true);
    else this.note(isWorkedOut ? this.usedAsInteger : this.usedAsIndex, node, scope);
  }

  private note(uses: Set<Holder>, node: AnyNode | undefined, scope: Scope): void {
    const holder = node && holderOf(node, scope);
    if (holder) uses.add(holder);
  }

  private ofHolder(holder: Holder, depth: number): Guess {
    let guess = this.known.get(holder);
    if (guess !== undefined) return guess;
    // `i += 1` adds nothing to what `i` is without it.
    this.known.set(holder, 0);
    const sources = this.sources.of(holder);
    const isBound = this.bound.has(holder) || (typeof holder === "object" && holder.writes > sources.length);
    guess = isBound || sources.length === 0 ? likely.unknown : 0;
    for (const [node, scope] of sources) guess |= this.evaluate(node, scope, depth + 1);
    const isUsedAsInteger =
      this.usedAsInteger.has(holder) ||
      (this.usedAsIndex.has(holder) && (this.usedAsNumber.has(holder) || !!(guess & likely.integer)));
    if (isUsedAsInteger && !(guess & (likely.float | noNumber))) guess = likely.integer;
    this.known.set(holder, guess);
    return guess;
  }

  private evaluate(node: AnyNode | undefined, scope: Scope, depth: number): Guess {
    if (!node || node.type === "nil") return 0;
    if (isFloatSource(node)) return likely.float;
    if (depth > deepest) return likely.unknown;
    const inner = (part: AnyNode | undefined): Guess => this.evaluate(part, scope, depth + 1);
    switch (node.type) {
      case "integer":
        return Number.isSafeInteger(Number(node.value)) ? likely.integer : likely.other;
      case "array":
        return likely.array;
      case "true":
      case "false":
      case "string":
      case "symbol":
      case "regexp":
      case "hash":
      case "range":
      case "lambda":
      case "rational":
      case "imaginary":
        return likely.other;
      case "sequence":
        return inner(node.statements.at(-1));
      case "if":
        return inner(node.consequent) | inner(node.alternative);
      case "or":
        return inner(node.left) | inner(node.right);
      case "assignment":
        return inner(node.value);
      case "operatorAssignment":
        if (!isOperationName(node.operator)) return inner(node.value);
        return resultOf(node.operator, inner(node.target), inner(node.value));
      case "call":
        if (isOperation(node)) {
          const left = inner(node.receiver);
          return resultOf(node.name, left, node.arguments.length > 0 ? inner(node.arguments[0]) : left);
        }
        if (node.name === "new") return isNamed(node.receiver, "Array") ? likely.array : likely.other;
    }
    const holder = holderOf(node, scope);
    return holder ? this.ofHolder(holder, depth) : likely.unknown;
  }
}
