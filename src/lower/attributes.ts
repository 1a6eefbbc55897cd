// attr_accessor :size   ->   offerAccessor("size", function () { return this["@size"] ?? nil; }); ...
//
// The call itself is still made. It finds these functions, which V8 can specialise to one property,
// where a shared one would look every attribute up by name.
import { attributeNames } from "../analyze/calls.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { writeInstanceVariable } from "./variables.ts";

export function emitAccessors(context: Context, node: Ruby.Call): void {
  const names = attributeNames(node);
  if (names.length === 0) return;
  const offer = (name: string, parameters: js.Parameter[], result: js.Expression): void =>
    context.run(
      context.call("offerAccessor", js.literal(name), js.functionOf(parameters, [js.returns(result)])),
    );
  const self = js.thisValue();
  const value = js.identifier("value");
  for (const name of names) {
    if (node.name !== "attr_writer")
      offer(name, [], js.logical(js.index(self, `@${name}`), "??", context.nil));
    if (/writer|accessor/.test(node.name))
      offer(
        `${name}=`,
        [js.identifier("block"), value],
        writeInstanceVariable(context, self, `@${name}`, value),
      );
  }
}
