// Arguments, and how they reach parameters. Keywords travel as a last Hash.
import { elementOf, mergeInto } from "./elements.ts";
import type { Routine } from "./routines.ts";
import type { ParameterSummary } from "./summary/types.ts";
import { anyValue, Container, noValue, union, unionOf, unknown, type Values } from "./values.ts";

export interface Arguments {
  values: Values[];
  /** After a splat: any number of further arguments, each one of these. */
  rest?: Values;
}

export function argumentAt({ values, rest }: Arguments, position: number): Values {
  return values[position] ?? rest ?? noValue;
}

export function argumentsFrom({ values, rest }: Arguments, position: number): Arguments {
  return { values: values.slice(position), rest };
}

export function allArguments({ values, rest }: Arguments): Values {
  return union(
    unionOf(values, (each) => each),
    rest ?? noValue,
  );
}

export function lastArgument({ values, rest }: Arguments): Values {
  return union(values.at(-1) ?? noValue, rest ?? noValue);
}

/** A `maximum` of -1 is no limit. */
export function mayFit({ values, rest }: Arguments, minimum: number, maximum: number): boolean {
  return (!!rest || values.length >= minimum) && (maximum < 0 || values.length <= maximum);
}

function takesKeywords({ keywords, keywordRest }: ParameterSummary): boolean {
  return keywords.length > 0 || keywordRest !== undefined;
}

/** A method with keywords counts its arguments itself, so any call enters it. */
export function mayEnter(given: Arguments, parameters: ParameterSummary): boolean {
  const { required, optional, post, rest } = parameters;
  const minimum = required.length + post.length;
  return takesKeywords(parameters) || rest !== undefined || mayFit(given, minimum, minimum + optional.length);
}

function bindKeywords(routine: Routine, { keywords, keywordRest }: ParameterSummary, last: Values): void {
  const { model, variables } = routine.file;
  const hashes = last.filter((atom) => atom === unknown || atom.dispatch === model.core("Hash"));
  for (const [name, variable] of keywords) {
    const key = model.symbol(name);
    variables
      .of(variable)
      .add(unionOf(hashes, (hash) => (hash instanceof Container ? hash.at(key) : anyValue)));
  }
  if (keywordRest === undefined) return;
  const others = routine.entry.hash();
  mergeInto(model, others, hashes);
  variables.of(keywordRest).add([others]);
}

function bindPositional(
  routine: Routine,
  parameters: ParameterSummary,
  given: Arguments,
  isLoose: boolean,
): void {
  const { model, variables } = routine.file;
  const { required, optional, rest, post } = parameters;
  const leading = [...required, ...optional];
  const later = allArguments(argumentsFrom(given, required.length));
  const isShort = (count: number): Values => (isLoose && given.values.length < count ? model.nil : noValue);
  leading.forEach((variable, position) => {
    variables
      .of(variable)
      .add(union(argumentAt(given, position), position < required.length ? isShort(position + 1) : noValue));
  });
  for (const variable of post)
    variables.of(variable).add(union(later, isShort(required.length + post.length)));
  if (rest === undefined) return;
  const list = routine.entry.array();
  list.put(allArguments(argumentsFrom(given, leading.length)));
  variables.of(rest).add([list]);
}

/** With `isStrict` a block runs as a method, and takes no Array apart. */
export function bindParameters(routine: Routine, given: Arguments, block: Values, isStrict: boolean): void {
  const { parameters, kind } = routine.summary;
  const { model, variables } = routine.file;
  if (kind === "method") routine.block.add(block);
  if (!parameters) return;
  if (parameters.block !== undefined) variables.of(parameters.block).add(block);
  if (takesKeywords(parameters)) bindKeywords(routine, parameters, lastArgument(given));
  const isLoose = kind === "block";
  const mayBeAlone = given.values.length === 1 || (given.values.length === 0 && !!given.rest);
  const spreads = isLoose && parameters.spreads && mayBeAlone;
  if (!spreads || given.rest || isStrict || routine.actsAsLambda.read())
    bindPositional(routine, parameters, given, isLoose);
  if (!spreads) return;
  const whole = argumentAt(given, 0);
  const values = parameters.required.map((_, position) => elementOf(model, whole, position));
  bindPositional(routine, parameters, { values, rest: elementOf(model, whole, undefined) }, false);
}
