// attr_accessor :size   ->   accessors("size", (self) => self["@size"], (self, value) => ...);
//
// The call itself is still made. It finds these functions, which V8 can specialise to one property,
// where a shared one would look every attribute up by name.
import { attributeNames } from "../analyze/calls.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { writeInstanceVariable } from "./variables.ts";

export function emitAccessors(context: Context, node: Ruby.Call): void {
  for (const name of attributeNames(node)) {
    const self = js.identifier("self");
    const value = js.identifier("value");
    const reader =
      node.name === "attr_writer" ? js.literal(null) : js.arrow([self], js.index(self, `@${name}`));
    const writers = /writer|accessor/.test(node.name)
      ? [js.arrow([self, value], writeInstanceVariable(context, self, `@${name}`, value))]
      : [];
    context.run(context.call("accessors", js.literal(name), reader, ...writers));
  }
}
