// The places in a file that bear on suspension, each with the scope that it stands in.
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Analysis } from "../../analyze/analysis.ts";
import type { Scope, ScopeNode } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";

/** A construct that runs a method or a block. */
export type Transfer = Ruby.Call | Ruby.Super | Ruby.Yield | Ruby.For;

export interface Sites {
  transfers: [Transfer, Scope][];
  assignments: [Ruby.Assignment, Scope][];
  instanceVariables: [name: string, Scope][];
  /** The methods that the file defines, by name. */
  methods: Groups<string, Scope>;
  /** The blocks of `define_method`, each with its name if that is written out. */
  definitions: Map<Scope, string | undefined>;
  /** For the name of a method, those of its aliases. */
  aliases: Groups<string | undefined, string | undefined>;
  /** Nothing in these can pause. */
  regexps: Ruby.RegexpLiteral[];
}

function isTransfer(node: AnyNode): node is Transfer {
  return node.type === "call" || node.type === "super" || node.type === "yield" || node.type === "for";
}

export function findSites(program: Ruby.Program, { scopes }: Analysis): Sites {
  const sites: Sites = {
    transfers: [],
    assignments: [],
    instanceVariables: [],
    methods: new Groups(),
    definitions: new Map(),
    aliases: new Groups(),
    regexps: [],
  };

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
    else if (node.type === "instanceVariable") sites.instanceVariables.push([node.name, scope]);
    else if (node.type === "alias") sites.aliases.add(staticText(node.oldName), staticText(node.newName));
    else if (isTransfer(node)) sites.transfers.push([node, scope]);
    if (node.type === "call") noteDefinition(node);
  }
  function noteDefinition({ name, arguments: [first, second], block }: Ruby.Call): void {
    if (name === "alias_method") sites.aliases.add(staticText(second), staticText(first));
    else if (block?.type === "block" && (name === "define_method" || name === "define_singleton_method"))
      sites.definitions.set(scopes.get(block)!, staticText(first));
  }

  visit(program, scopes.get(program)!);
  return sites;
}
