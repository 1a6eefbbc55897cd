// The calls that become parts of a file's ES module.
//
//   JS.import("package")       importedModule(import$$0), and the module starts with an import of that name
//   JS.use("package")          nativeModule(import$$0), likewise
//   JS.export_default(value)   setDefaultExport("file.rb", value), which the module exports once the file has run
import { staticText } from "../analyze/children.ts";
import { catalogue } from "../diagnostics/catalogue.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { lowerValue } from "./lower.ts";

/** `node` is a call on `JS`. */
export function isModuleCall({ unit }: Context, node: Ruby.Call): boolean {
  return /^(import|use|export_default)$/.test(node.name) && unit.analysis.awaits.mayMeanLibrary;
}

export function moduleCall(context: Context, node: Ruby.Call): js.Expression {
  const { unit } = context;
  if (unit.options.isEval) unit.fail(node, catalogue.unsupported(`JS.${node.name} in the string of an eval`));
  // Without `require "js"` this raises NameError.
  context.run(lowerValue(context, node.receiver!));
  return node.name === "export_default" ? defaultExport(context, node) : staticImport(context, node);
}

function defaultExport(context: Context, node: Ruby.Call): js.Expression {
  const { unit } = context;
  const [value, ...others] = node.arguments;
  if (!value || others.length > 0 || node.block || value.type === "splat" || value.type === "forwarding")
    return unit.fail(node, catalogue.defaultExportArguments());
  unit.usage.defaultExport = unit.source.filename;
  const exported: Ruby.Node = value.type === "keywords" ? { ...value, type: "hash" } : value;
  return context.call("setDefaultExport", js.literal(unit.source.filename), lowerValue(context, exported));
}

function staticImport(context: Context, node: Ruby.Call): js.Expression {
  const { unit } = context;
  const [name, ...others] = node.arguments;
  const literal = name?.type === "string" && others.length === 0 ? staticText(name) : undefined;
  const specifier = literal || unit.fail(node, catalogue.computedImport(node.name));
  const { imports } = unit.usage;
  if (!imports.has(specifier)) imports.set(specifier, `import$$${imports.size}`);
  return context.call(
    node.name === "use" ? "nativeModule" : "importedModule",
    js.identifier(imports.get(specifier)!),
  );
}
