// The names that a file's module exports: what its top level defines.
import type * as Ruby from "../parse/ast.ts";
import { type AnyNode, contains, forEachChild } from "./children.ts";

export interface Export {
  name: string;
  kind: "constant" | "method";
}

export function targetsOf(target: Ruby.Target): Ruby.Target[] {
  if (target.type !== "multipleTarget") return [target];
  const { before, rest, after } = target;
  return [...before, ...(typeof rest === "object" ? [rest] : []), ...after].flatMap(targetsOf);
}

/** The constants that a node defines, as they are written. */
export function definedConstants(node: AnyNode): Ruby.Constant[] {
  if (node.type === "class" || node.type === "module") return [node.path];
  if (node.type !== "assignment" && node.type !== "operatorAssignment") return [];
  return targetsOf(node.target).filter((target) => target.type === "constant");
}

/** Visits what runs directly in `body`: not what is inside its methods, classes and blocks. */
export function forEachDirect(body: AnyNode, visit: (node: AnyNode) => void): void {
  visit(body);
  if (!("locals" in body) && body.type !== "defined")
    forEachChild(body, (child) => forEachDirect(child, visit));
}

/** "Shop" for `Shop::Cart` */
function outermostName({ parent, name }: Ruby.Constant): string | undefined {
  if (typeof parent !== "object") return name;
  return parent.type === "constant" ? outermostName(parent) : undefined;
}

export function exportsOf(program: Ruby.Program): Export[] {
  const kinds = new Map<string, Export["kind"]>();
  forEachDirect(program.body, (node) => {
    for (const name of definedConstants(node).map(outermostName)) if (name) kinds.set(name, "constant");
    // With an export named `then`, `import()` would take the module for a promise.
    const isMethod =
      node.type === "def" && !node.singleton && /^(?!then$)[\p{L}_][\p{L}\w]*[?!]?$/u.test(node.name);
    if (isMethod && !kinds.has(node.name)) kinds.set(node.name, "method");
  });
  return [...kinds].map(([name, kind]) => ({ name, kind }));
}

export function takesBlock({ parameters, body }: Ruby.MethodDefinition): boolean {
  return (
    parameters.block !== undefined ||
    contains(
      body,
      (node) =>
        node.type === "yield" ||
        node.type === "super" ||
        (node.type === "call" && node.name === "block_given?"),
    )
  );
}

/** Whether a file defines nothing but methods that its own top-level code goes on to call. */
export function callsAllItDefines(program: Ruby.Program): boolean {
  const called = new Set<string>();
  const methods: Ruby.MethodDefinition[] = [];
  function visit(node: AnyNode): void {
    if (node.type === "def") return void methods.push(node);
    if (node.type === "call") called.add(node.name);
    forEachChild(node, visit);
  }
  visit(program);
  for (const name of called)
    for (const method of methods) if (method.name === name) forEachChild(method, visit);
  return exportsOf(program).every(({ name, kind }) => kind === "method" && called.has(name));
}
