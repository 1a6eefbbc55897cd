// Finds the code that each `await` would pause if it turns out to be JavaScript's: the method, Proc or file that
// then gives a promise, and the blocks on the way to it. The runtime makes the last decision; see interop/tasks.ts.
import { catalogue } from "../diagnostics/catalogue.ts";
import type { Diagnostic } from "../diagnostics/compile-error.ts";
import type { Span } from "../diagnostics/source.ts";
import type * as Ruby from "../parse/ast.ts";
import { isCallOn, isOnSelf } from "./calls.ts";
import { type AnyNode, contains, staticText } from "./children.ts";
import { Groups } from "./groups.ts";
import type { Scope } from "./scope.ts";

/** A promise from one of these would be dropped, or taken for the answer. */
const calledByCore =
  /^(initialize(_copy|_clone|_dup)?|each|to_s|inspect|hash|eql\?|===?|<=>|respond_to(_missing)?\?)$/;

export function isAwait(call: Ruby.Call): boolean {
  return call.name === "await" && !isOnSelf(call) && !call.block && call.arguments.length === 0;
}

/** As in `promises.map(&:await)`. */
export function passesAwait(block: Ruby.Call["block"]): boolean {
  return block?.type === "blockPass" && block.value.type === "symbol" && staticText(block.value) === "await";
}

/** Whether a call's block is for later, and nobody waits for it. Names in camel case are JavaScript's. */
function takesCallback(call: Ruby.Call): boolean {
  if (/^(proc|define_method|define_singleton_method)$/.test(call.name) || isCallOn(call, "Proc", "new"))
    return true;
  return (
    !isOnSelf(call) &&
    /^[a-z]+[A-Z]|^(then|catch|finally|on|once|add_event_listener|set_timeout|set_interval)$/.test(call.name)
  );
}

/** Whether a method may call its block before it returns, as opposed to only keeping it. */
function runsBlock({ parameters, body }: Ruby.MethodDefinition): boolean {
  const isBlock = (node: AnyNode | undefined): boolean =>
    node?.type === "local" && node.name === parameters.block;
  return contains(body, (node) => {
    if (node.type !== "call") return node.type === "yield" || node.type === "super";
    if (node.arguments.some(isBlock) && !isOnSelf(node) && /^(<<|push|append|\[\]=)$/.test(node.name))
      return false;
    const passesOn =
      node.block?.type === "blockPass"
        ? isBlock(node.block.value)
        : node.arguments.at(-1)?.type === "forwarding";
    return passesOn ? !takesCallback(node) : isBlock(node.receiver) && /^(call|yield|\[\])$/.test(node.name);
  });
}

export class Awaits {
  /** The file has `require "js"`. */
  requiresLibrary = false;
  /** The file defines a constant named `JS`. */
  definesConstant = false;
  /** The first `await` that pauses the top level. */
  atTopLevel: Span | undefined;
  /** An `await` that nothing can wait for, in a file where it can hardly be any but JavaScript's. */
  misplaced: [Span, Diagnostic] | undefined;
  private callsConstant = false;
  private readonly sites: [Ruby.Call, Scope][] = [];
  private readonly methods = new Groups<string, Ruby.MethodDefinition>();

  /** Whether `JS` in this file can be the library's. */
  get mayMeanLibrary(): boolean {
    return this.requiresLibrary || !this.definesConstant;
  }

  get usesLibrary(): boolean {
    return this.requiresLibrary || (this.callsConstant && this.mayMeanLibrary);
  }

  noteCall(call: Ruby.Call, scope: Scope): void {
    if (isAwait(call) || passesAwait(call.block)) this.sites.push([call, scope]);
    else if (call.name === "require") this.requiresLibrary ||= staticText(call.arguments[0]) === "js";
    else this.callsConstant ||= isCallOn(call, "JS", call.name);
  }

  noteMethod(method: Ruby.MethodDefinition): void {
    this.methods.add(method.name, method);
  }

  settle(isEval: boolean): void {
    for (const [{ nameStart: start, end }, innermost] of this.sites) {
      const blocks: Scope[] = [];
      let scope = innermost;
      for (; this.waitsInPlace(scope); scope = scope.parent!) blocks.push(scope);
      const obstacle = obstacleIn(scope, isEval);
      if (!obstacle) {
        for (const block of blocks) block.awaits = "block";
        scope.awaits = "task";
        if (scope.kind === "program") this.atTopLevel ??= { start, end };
      } else if (this.requiresLibrary && !this.methods.has("await"))
        this.misplaced ??= [{ start, end }, catalogue.misplacedAwait(obstacle)];
    }
  }

  /** Whether `scope` is a block that its method may run before it returns. */
  private waitsInPlace({ kind, node, givenTo }: Scope): boolean {
    if (kind !== "block" || node.type === "atExit") return false;
    if (!givenTo) return true;
    const { name } = givenTo;
    if (!this.methods.has(name)) return !takesCallback(givenTo);
    // On another receiver, it may be a namesake of the file's method.
    return this.methods.of(name).some(runsBlock) || (!isOnSelf(givenTo) && /^(each|map)(_|$)/.test(name));
  }
}

function obstacleIn({ kind, node }: Scope, isEval: boolean): string | undefined {
  if (kind === "class") return "the body of a class or module";
  if (kind === "program" && isEval) return "the string of an eval";
  if (node.type === "def" && calledByCore.test(node.name))
    return `${node.name}, since Ruby calls that without waiting`;
  return node.type === "atExit" ? "this block" : undefined;
}
