// JS.import("package")   ->   importedModule(import$$0), and the module starts with an import of that name.
import { staticText } from "../analyze/children.ts";
import { catalogue } from "../diagnostics/catalogue.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { lowerValue } from "./lower.ts";

export function staticImport(context: Context, node: Ruby.Call): js.Expression {
  const { unit } = context;
  const [name, ...others] = node.arguments;
  const literal = name?.type === "string" && others.length === 0 ? staticText(name) : undefined;
  if (unit.options.isEval) unit.fail(node, catalogue.unsupported("JS.import in the string of an eval"));
  const specifier = literal || unit.fail(node, catalogue.computedImport());
  const { imports } = unit.usage;
  if (!imports.has(specifier)) imports.set(specifier, `import$$${imports.size}`);
  // Without `require "js"` this raises NameError.
  context.run(lowerValue(context, node.receiver!));
  return context.call("importedModule", js.identifier(imports.get(specifier)!));
}
