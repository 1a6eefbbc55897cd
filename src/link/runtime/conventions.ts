// Between the model's calls and the runtime's calling convention, in both directions.
import type { Arguments } from "../../model/arguments.ts";
import type { Call } from "../../model/calls.ts";
import type { Model } from "../../model/model.ts";
import { anyValue, noValue, union, unionOf, unknown, type Values } from "../../model/values.ts";
import type { Convention } from "./catalogue.ts";
import { absent, fromRuby, isNullish, type List, nothing, thing, toRuby } from "./script-values.ts";

/** The receiver `this` and the arguments that a core method's function gets. `list` is for those that come as one. */
export function enter(
  model: Model,
  call: Call,
  convention: Convention,
  list: List,
): [Arguments, Values | undefined] {
  // Keywords, and the middle of a long splat, travel in objects of the runtime's own.
  const mayBeKeywords = (values: Values): boolean =>
    values.some(({ dispatch }) => dispatch === model.core("Hash"));
  const values = call.values.map((each, position) =>
    union(fromRuby(each), position === call.values.length - 1 && mayBeKeywords(each) ? [thing] : noValue),
  );
  const rest = call.rest && union(fromRuby(call.rest), [thing]);
  // The model has one atom for an Integer that it knows nothing else of.
  const receiver = unionOf(fromRuby(call.receiver), (atom) =>
    atom === model.smallInteger[0] ? model.integers : [atom],
  );
  const block = unionOf(call.block, (atom) =>
    atom === model.nil[0] ? [absent, nothing] : atom === unknown ? anyValue : [thing],
  );
  if (convention.kind !== "adapted") return [{ values: [block, ...values], rest }, receiver];
  if (convention.maximum < 0) {
    list.elements.add(unionOf([...values, rest ?? noValue], (each) => each));
    return [{ values: [receiver, [list], block] }, undefined];
  }
  const fixed = Array.from(
    { length: convention.maximum },
    (_, position) => values[position] ?? union(rest ?? noValue, [absent]),
  );
  return [{ values: [receiver, ...fixed, block] }, undefined];
}

/** The parts of a Ruby call that the runtime makes with `given`, of which the first is the block. */
export function leave(model: Model, given: Arguments | undefined): Pick<Call, "values" | "rest" | "block"> {
  if (!given || (given.values.length === 0 && given.rest))
    return { values: [], rest: anyValue, block: model.anyBlock };
  const [block = [absent], ...values] = given.values;
  // An `undefined` is an argument left out, and so are those after it.
  const certain = values.findIndex((each) => each.includes(absent));
  const later = certain < 0 ? [] : values.slice(certain);
  const rest =
    given.rest || later.length > 0
      ? toRuby(unionOf([...later, given.rest ?? noValue], (each) => each))
      : undefined;
  return {
    values: values.slice(0, values.length - later.length).map(toRuby),
    rest,
    block: unionOf(block, (atom) =>
      isNullish(atom) ? model.nil : atom === thing ? model.nativeBlock : model.anyBlock,
    ),
  };
}
