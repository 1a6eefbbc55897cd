// Finds the task that each `promise.await` pauses: the method, Proc or file that becomes asynchronous for it.
// The blocks in between must be given to methods that can pause too. See docs/interop.md.
import { isCallOn, isOnSelf } from "../../analyze/calls.ts";
import { type AnyNode, contains, forEachChild, staticText } from "../../analyze/children.ts";
import type { Scope } from "../../analyze/scope.ts";
import { catalogue } from "../../diagnostics/catalogue.ts";
import { CompileError, type Diagnostic } from "../../diagnostics/compile-error.ts";
import type { Source } from "../../diagnostics/source.ts";
import type * as Ruby from "../../parse/ast.ts";
import { type Sites, type Transfer } from "./sites.ts";

export interface Await {
  node: Ruby.Call;
  /** The scope that it stands in, and each around it, out to the task. */
  scopes: Scope[];
}

/** The core methods that have a twin in runtime/core/twins, besides those that start with "each". */
export const iterators = new Set(
  `all? any? collect collect_concat combination count cycle detect downto filter filter_map find find_all
  find_index flat_map group_by index inject loop map max_by min_by minmax_by none? partition permutation reduce
  reject repeated_combination repeated_permutation reverse_each select sort_by step sum take_while tap times
  to_h transform_keys transform_values uniq upto with_index with_object yield_self`.split(/\s+/),
);

/** A promise from one of these would be dropped, or taken for the answer. */
const calledByCore =
  /^(initialize(_copy|_clone|_dup)?|each|to_s|inspect|hash|eql\?|===?|<=>|respond_to(_missing)?\?)$/;

function isAwait(node: AnyNode): node is Ruby.Call {
  return (
    node.type === "call" &&
    node.name === "await" &&
    !isOnSelf(node) &&
    !node.block &&
    node.arguments.length === 0
  );
}

function usesJavaScript(node: Transfer): boolean {
  if (node.type !== "call") return false;
  return (
    isCallOn(node, "JS", node.name) || (node.name === "require" && staticText(node.arguments[0]) === "js")
  );
}

/** Whether a call's block is for later, and nobody waits for it. Names in camel case are JavaScript's. */
function takesCallback(call: Ruby.Call): boolean {
  if (/^(proc|define_method|define_singleton_method)$/.test(call.name) || isCallOn(call, "Proc", "new"))
    return true;
  return !isOnSelf(call) && /^[a-z]+[A-Z]|^(then|catch|finally|on|once)$/.test(call.name);
}

/** Whether a method may call its block before it returns, as opposed to only keeping it. */
function runsBlock({ node: method }: Scope): boolean {
  const { parameters, body } = method as Ruby.MethodDefinition;
  const isBlock = (node: AnyNode | undefined): boolean =>
    node?.type === "local" && node.name === parameters.block;
  return contains(body, (node) => {
    if (node.type !== "call") return node.type === "yield" || node.type === "super";
    const passesOn =
      node.block?.type === "blockPass"
        ? isBlock(node.block.value)
        : node.arguments.at(-1)?.type === "forwarding";
    return passesOn ? !takesCallback(node) : isBlock(node.receiver) && /^(call|yield|\[\])$/.test(node.name);
  });
}

class AwaitFinder {
  /** The call that each block is given to. */
  private readonly owners = new Map<AnyNode, Transfer>();

  constructor(
    private readonly sites: Sites,
    private readonly isEval: boolean,
  ) {
    for (const [node] of sites.transfers) {
      const block = node.type === "for" ? node : node.type === "yield" ? undefined : node.block;
      if (block) this.owners.set(block, node);
    }
  }

  scopesFrom(scope: Scope): Scope[] | Diagnostic {
    const { kind, node } = scope;
    if (kind === "class") return catalogue.misplacedAwait("the body of a class or module");
    if (kind === "program" && this.isEval) return catalogue.misplacedAwait("the string of an eval");
    if (node.type === "def" && calledByCore.test(node.name))
      return catalogue.misplacedAwait(`${node.name}, since Ruby calls that without waiting`);
    if (kind !== "block") return [scope];
    const owner = this.owners.get(node);
    if (!owner) return catalogue.misplacedAwait("this block");
    if (owner.type === "call") {
      const methods = this.sites.methods.get(owner.name);
      const isIterator = iterators.has(owner.name) || /^each(_|$)/.test(owner.name);
      if (!isIterator && !methods?.some(runsBlock))
        return methods || takesCallback(owner) ? [scope] : catalogue.awaitInBlock(owner.name);
    }
    const outer = this.scopesFrom(scope.parent!);
    return Array.isArray(outer) ? [scope, ...outer] : outer;
  }
}

/** In a file that does not mention the library, `await` may be any method, so nothing is refused. */
export function findAwaits(sites: Sites, source: Source, isEval: boolean): Await[] {
  if (!source.text.includes("await")) return [];
  const isCertain = sites.transfers.some(([node]) => usesJavaScript(node));
  if (!isCertain && sites.methods.has("await")) return [];

  function refuse({ nameStart, end }: Ruby.Call, diagnostic: Diagnostic): void {
    if (isCertain) throw new CompileError(source, { start: nameStart, end }, diagnostic);
  }
  function refuseWithin(node: AnyNode): void {
    if (isAwait(node)) refuse(node, catalogue.misplacedAwait("a regular expression"));
    forEachChild(node, refuseWithin);
  }
  sites.regexps.forEach(refuseWithin);

  const finder = new AwaitFinder(sites, isEval);
  const awaits: Await[] = [];
  for (const [node, scope] of sites.transfers) {
    if (!isAwait(node)) continue;
    const scopes = finder.scopesFrom(scope);
    if (Array.isArray(scopes)) awaits.push({ node, scopes });
    else refuse(node, scopes);
  }
  return awaits;
}
