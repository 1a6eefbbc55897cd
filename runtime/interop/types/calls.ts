// Finds the signature of a method that JavaScript calls, and the type of each argument.
import { dispatchClassOf } from "../../dispatch/classes.ts";
import { ancestorsOf, findMethod } from "../../dispatch/lookup.ts";
import type { RObject } from "../../dispatch/model.ts";
import { RClass, type RModule } from "../../dispatch/modules.ts";
import { enterRuby, type ScriptFunction } from "../calls.ts";
import { isPlainObject } from "../convert.ts";
import { direct } from "./direct.ts";
import { fits } from "./fits.ts";
import { withMaps } from "./results.ts";
import { type Overload, type Shape, signatures } from "./shapes.ts";

function declaredIn(module: RModule, name: string): Overload[] | undefined {
  const attached = (module as RClass).attached as RModule | undefined;
  return signatures.get(attached ? `${attached.name}.${name}` : `${module.name}#${name}`);
}

/** A class may declare what it inherits, but a method that overrides another need not take the same. */
function overloadsOf(start: RModule, name: string): Overload[] | undefined {
  const found = findMethod(start, name);
  for (const module of ancestorsOf(start)) {
    const declared = declaredIn(module, name);
    if (declared?.length) return declared;
    if (!declared && module.methods.get(name)?.body) break;
  }
  // An alias and a module function have the types of what they were made from.
  const origin = found?.body.entry;
  return origin && declaredIn(origin.owner, origin.name);
}

export function signatureFor(receiver: RObject, name: string): Overload[] | undefined {
  const own = overloadsOf(dispatchClassOf(receiver), name);
  // A `new` of the program's own need not pass its arguments on.
  const isPassedOn =
    name === "new" && receiver instanceof RClass && !findMethod(receiver.rubyClass, name)?.body.signature;
  return own ?? (isPassedOn ? overloadsOf(receiver, "initialize") : undefined);
}

/** The type of each argument, by the rules of `scriptFunction`. Nothing if there are too few or too many. */
function bind(given: unknown[], overload: Overload): Shape[] | undefined {
  const { required = [], optional = [], rest, trailing = [], keywords, block } = overload;
  const least = required.length + trailing.length;
  const last: Shape[] = [];
  let count = given.length;
  const take = (shape: Shape): unknown => (count--, last.unshift(shape));
  if (count > least && block && typeof given[count - 1] === "function") take(block);
  if (count > least && keywords && isPlainObject(given[count - 1])) take(keywords);
  else if (keywords && !fits({}, keywords)) return;
  while (count > least && given[count - 1] === undefined) take(["any"]);
  if (count < least || (!rest && count > least + optional.length)) return;
  const spare = Array.from({ length: count - least }, (_, index) => optional[index] ?? rest);
  return [...required, ...spare, ...trailing, ...last];
}

/** The first overload that the arguments fit, or else the first that takes so many. */
export function chooseOverload(given: unknown[], overloads: Overload[]): [Overload, Shape[]] | undefined {
  let first: [Overload, Shape[]] | undefined;
  for (const overload of overloads) {
    const shapes = bind(given, overload);
    if (!shapes) continue;
    if (overloads.length === 1 || shapes.every((shape, index) => fits(given[index], shape)))
      return [overload, shapes];
    first ??= [overload, shapes];
  }
  return first;
}

export function typed(call: ScriptFunction, receiver: RObject, name: string): ScriptFunction {
  const overloads = signatureFor(receiver, name);
  if (!overloads) return call;
  return (...given) => {
    const [overload, shapes] = chooseOverload(given, overloads) ?? [];
    const values = shapes ? enterRuby(() => direct(given, shapes)) : given;
    // A last `undefined` keeps a function that is meant for a parameter from being the block.
    if (shapes && !overload!.block && typeof given.at(-1) === "function" && shapes.at(-1)![0] !== "any")
      values.push(undefined);
    const result = call(...values);
    return overload?.result ? withMaps(result, overload.result) : result;
  };
}
