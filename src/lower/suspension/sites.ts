// The places in a file that bear on suspension, each with the scope that it stands in.
import { type AnyNode, forEachChild } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Analysis } from "../../analyze/analysis.ts";
import type { Scope, ScopeNode } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";

/** A construct that runs a method or a block. */
export type Transfer = Ruby.Call | Ruby.Super | Ruby.Yield | Ruby.For;

export interface Sites {
  transfers: [Transfer, Scope][];
  assignments: [Ruby.Assignment, Scope][];
  /** The methods that the file defines, by name. */
  methods: Groups<string, Scope>;
  /** Nothing in these can pause. */
  regexps: Ruby.RegexpLiteral[];
}

function isTransfer(node: AnyNode): node is Transfer {
  return node.type === "call" || node.type === "super" || node.type === "yield" || node.type === "for";
}

export function findSites(program: Ruby.Program, { scopes }: Analysis): Sites {
  const sites: Sites = { transfers: [], assignments: [], methods: new Groups(), regexps: [] };

  function visit(node: AnyNode, scope: Scope): void {
    if (node.type === "regexp") sites.regexps.push(node);
    // These may be compiled to functions of their own, which are never generators.
    if (node.type === "defined" || node.type === "regexp") return;
    const own = scopes.get(node as ScopeNode);
    const outside = node.type === "for" ? node.collection : node.type === "def" ? node.singleton : undefined;
    // Inner sites come first, which is the way that suspension spreads.
    if (outside) forEachChild(node, (child) => visit(child, child === outside ? scope : own!));
    else forEachChild(node, visit, own ?? scope);
    if (node.type === "def") sites.methods.add(node.name, own!);
    else if (node.type === "assignment") sites.assignments.push([node, scope]);
    else if (isTransfer(node)) sites.transfers.push([node, scope]);
  }

  visit(program, scopes.get(program)!);
  return sites;
}
