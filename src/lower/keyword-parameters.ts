//   def m(size:, unit: 1)
//
//   const given = bindKeywords(keywords, keys, 1);
//   let size = given[0], unit = given[1];
//   if (unit === undefined) unit = 1;
import type * as Ruby from "../parse/ast.ts";
import { keywordNames } from "./arguments.ts";
import * as js from "./builders.ts";
import type { Binder } from "./parameters.ts";

/** The order in which Ruby keeps a method's keywords. */
export function requiredFirst(keywords: Ruby.KeywordParameter[]): Ruby.KeywordParameter[] {
  return [...keywords.filter(({ value }) => !value), ...keywords.filter(({ value }) => value)];
}

/** `values` is a JS array of the arguments. */
export function wrongKeywordCount(
  { context, parameters, minimum, maximum }: Binder,
  values: js.Expression,
): js.Statement {
  const required = parameters.keywords.filter(({ value }) => !value).map(({ name }) => name);
  const checked = parameters.keywordRest === false ? context.call("withoutKeywords", values) : values;
  return js.statement(
    context.call("wrongKeywordArity", checked, js.literal(minimum), js.literal(maximum), js.data(required)),
  );
}

export function bindKeywords(binder: Binder, keywords: js.Identifier): void {
  const { context, parameters } = binder;
  const { keywordRest } = parameters;
  if (keywordRest === false) return context.run(context.call("withoutKeywords", js.array([keywords])));

  const rest = keywordRest === undefined ? [] : [binder.variable(keywordRest)];
  if (rest[0]) context.emit(js.declare("let", rest[0], context.call("newHash", js.array([]))));
  const required = parameters.keywords.filter(({ value }) => !value);
  const ordered = requiredFirst(parameters.keywords);
  const names = keywordNames(
    context,
    ordered.map(({ name }) => name),
  );
  const given = context.constant(
    "given",
    context.call("bindKeywords", keywords, names, js.literal(required.length), ...rest),
  );
  ordered.forEach(({ name, value }, position) => {
    const variable = binder.variable(name);
    context.emit(js.declare("let", variable, js.index(given, position)));
    if (value) binder.defaultTo(variable, name, value, true);
  });
}
