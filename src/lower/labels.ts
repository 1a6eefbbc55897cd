// What a backtrace calls a method.
import { staticText } from "../analyze/children.ts";
import type * as Ruby from "../parse/ast.ts";
import type { Context } from "./context.ts";

/** The name of the module whose body `context` is, if the text leaves no doubt of it. */
function moduleNameOf(context: Context): string | undefined {
  const { node } = context.scope;
  if (node.type === "program") return context.unit.options.isEval ? undefined : "Object";
  if (node.type !== "class" && node.type !== "module") return;
  const { parent, name } = node.path;
  if (parent === "top") return name;
  const outer = parent ? undefined : moduleNameOf(context.parent!.frame);
  return outer && (outer === "Object" ? name : `${outer}::${name}`);
}

/** Such a method has two owners, and is nearly always called on the module. */
function isModuleFunction({ scope }: Context, { name, start }: Ruby.MethodDefinition): boolean {
  return scope.moduleFunctions.some((call) =>
    call.arguments.length === 0
      ? call.start < start
      : call.arguments.some((named) => (named.type === "def" ? named.name : staticText(named)) === name),
  );
}

/** Nothing if the owner is not known until the `def` runs. */
export function methodLabel(outer: Context, node: Ruby.MethodDefinition): string | undefined {
  const { name, singleton } = node;
  const around = outer.scope.node;
  const object = singleton ?? (around.type === "singletonClass" ? around.object : undefined);
  const body = object && !singleton ? outer.parent! : outer;
  if (object && object.type !== "self") return;
  if (object && body.scope.kind === "program") return name;
  const owner = moduleNameOf(body);
  return owner && `${owner}${object || isModuleFunction(outer, node) ? "." : "#"}${name}`;
}
