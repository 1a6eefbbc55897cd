// Finds the runtime's functions that can reach a block or a Ruby method, and so a pause. It goes by names:
// `x.name()` may be any function that the runtime ever puts under that name.
import type * as ES from "estree";
import { isFunction, type Node } from "./children.ts";
import { mayBeFunction, Members } from "./members.ts";
import type { Call, Outline, Routine, Variable } from "./outline.ts";
import { canHaveForm, indirectCallee, methodName, type Way } from "./plan.ts";

/** The methods that runtime/control/stand-ins.ts has stand-ins for, with the place of the function that each calls. */
const callingBack = new Map([
  ..."every filter find findIndex findLast findLastIndex flatMap forEach map reduce reduceRight some sort"
    .split(" ")
    .map((name) => [name, 0] as const),
  ..."from replace replaceAll".split(" ").map((name) => [name, 1] as const),
]);

/** What a value may be if it is called: one of these functions, or "anything". */
type Targets = Routine[] | "anything";

/** As in `Number.isSafeInteger` or `String.prototype.charCodeAt`. */
function isOfJavaScript(node: Node): boolean {
  if (node.type !== "MemberExpression") return false;
  const { object } = node;
  return object.type === "Identifier"
    ? /^(Math|Number|Object|String)$/.test(object.name)
    : isOfJavaScript(object);
}

export class CallGraph {
  readonly ways = new Map<Node, Way>();
  readonly resumable = new Set<Routine>();
  /** Closures that only a method of JavaScript's ever calls, in the call that they are written in. */
  readonly contained = new Set<Routine>();
  private readonly members: Members;
  /** For a function that is not yet known to pause, the calls that would then pause too. */
  private readonly callers = new Map<Routine, [Routine, Node, Way][]>();

  /** `pause` is the function that pauses. One that `isOpaque` stays plain whatever it calls. */
  constructor(
    statements: Node[],
    private readonly outline: Outline,
    private readonly pause: string,
    isOpaque: (routine: Routine) => boolean,
  ) {
    this.members = new Members(statements);
    for (const routine of outline.routines.values())
      if (canHaveForm(routine) && !isOpaque(routine))
        for (const call of routine.calls) this.add(routine, call);
    // A Set's iterator also visits what is added on the way.
    for (const routine of this.resumable)
      for (const call of this.callers.get(routine) ?? []) this.note(...call);
  }

  mayPause(targets: Targets | undefined): boolean {
    return targets === "anything" || !!targets?.some((routine) => this.resumable.has(routine));
  }

  pausingMembers(): string[] {
    return this.members.names().filter((name) => this.mayPause(this.anyOf(this.members.callees(name))));
  }

  targetsOf(node: Node | undefined, variable?: Variable): Targets {
    if (!node) return [];
    if (node.type === "Identifier") {
      if (!variable) return [];
      const { isAssigned, value } = variable;
      return isAssigned || !value || value.type === "Identifier" ? "anything" : this.targetsOf(value);
    }
    if (isOfJavaScript(node)) return [];
    if (isFunction(node)) return [this.outline.routines.get(node)!];
    return mayBeFunction(node) ? "anything" : [];
  }

  private anyOf(values: Node[]): Targets {
    return values.every(isFunction) ? values.map((node) => this.outline.routines.get(node)!) : "anything";
  }

  private note(routine: Routine, node: Node, way: Way): void {
    if (this.ways.get(node) !== "native") this.ways.set(node, way);
    this.resumable.add(routine);
  }

  private depend(routine: Routine, node: Node, way: Way, targets: Targets = []): void {
    if (targets === "anything") return this.note(routine, node, way);
    for (const target of targets) {
      if (!this.callers.has(target)) this.callers.set(target, []);
      this.callers.get(target)!.push([routine, node, way]);
    }
  }

  private add(routine: Routine, { node, variables, receiver }: Call): void {
    const { callee, arguments: values } = node;
    if (callee.type === "Identifier") {
      const [variable] = variables;
      if (callee.name === this.pause) return this.note(routine, node, "pause");
      const isKnown = variable?.isShared && variable.value?.type === "FunctionDeclaration";
      return this.depend(routine, node, isKnown ? "known" : "dynamic", this.targetsOf(callee, variable));
    }
    const name = methodName(callee);
    const target = indirectCallee(node);
    if (target) {
      const variable = target === values[0] ? variables[1] : receiver;
      return this.depend(routine, node, "dynamic", this.targetsOf(target, variable));
    }
    if (!name) return this.note(routine, node, "dynamic");
    const own = this.members.callees(name, (callee as ES.MemberExpression).object, receiver);
    const place = callingBack.get(name);
    if (place !== undefined) {
      const targets = this.targetsOf(values[place], variables[place + 1]);
      this.depend(routine, node, "native", targets);
      if (values[place] && isFunction(values[place]) && own.length === 0)
        this.contained.add(targets[0] as Routine);
    }
    this.depend(routine, node, "dynamic", this.anyOf(own));
  }
}
