// Puts a JS function together: what its code turned out to need, its variables, then the code.
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { hasFastPaths, isWorthBytes } from "./fast/worth.ts";
import { landing } from "./jumps.ts";
import { localDeclarations } from "./locals.ts";
import { restartable } from "./loops.ts";
import { lowerInto } from "./lower.ts";

export function closureLabel(outer: Context): string {
  const depth = outer.scope.chain().length;
  return `block ${depth > 1 ? `(${depth} levels) ` : ""}in ${outer.frame.label}`;
}

function hoisted(statement: js.Statement): js.Statement {
  return statement.type === "VariableDeclaration" ? { ...statement, isHoisted: true } : statement;
}

/** `bind` emits the code that takes the arguments, and gives the function's parameters. */
export function lowerFunction(context: Context, body: Ruby.Node, bind: () => js.Parameter[]): js.Expression {
  const { scope, unit } = context;
  const needsGuard =
    scope.catchesReturn && scope.kind !== "class" && !(scope.kind === "program" && unit.options.isEval);
  const home = needsGuard ? context.name("home") : undefined;
  if (home) context.implicits.set("home", home);

  const parameters = bind();
  restartable(context, scope, () => lowerInto(context, body, "return"));

  const code = home
    ? landing(context, home, context.statements, (value) => context.deliver("return", value))
    : context.statements;
  const temporaries = context.temporaries.length > 0 ? [js.declareAll("let", context.temporaries)] : [];
  const declarations = [...context.prologue, ...localDeclarations(context), ...temporaries];
  const written = [...(scope.kind === "program" ? unit.preamble : []), ...declarations, ...code];
  const statements = hasFastPaths(context) ? written.map(hoisted) : written;

  const name = scope.kind === "method" ? (context.implicits.get("method") as js.Identifier) : undefined;
  // Not a class body: V8 reads an arrow function again each time that it compiles a function around it.
  const isArrow = scope.kind === "block" && !context.usesThis;
  const result = isArrow ? js.arrow(parameters, statements) : js.functionOf(parameters, statements, name);
  result.backtraceLabel = context.label;
  result.isHot = isWorthBytes(context, scope.node.end, "likely");
  if (scope.kind === "program") result.preambleLength = unit.preamble.length;
  return unit.locate(result, scope.node.start);
}
