// Matches the keywords of a call to the keyword parameters of a method or block.
import type { Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { inspect } from "../values/convert.ts";
import { ArgumentErrorClass, raise } from "../values/exception.ts";
import { RHash } from "../values/hash.ts";
import { symbol } from "../values/symbol.ts";
import { wrongArity } from "./arguments.ts";
import { Keywords } from "./keywords.ts";
import { likeModel, splatLoneKeywords } from "./lone-keywords.ts";

/** A value for each parameter, `undefined` where it was left out. */
type Bound = (Value | undefined)[];

const noneGiven: Bound = Array.from({ length: 16 });

const keyLists = new Map<string, Value[]>();

/** The same names always give the same array, so a callee can recognise its own at a glance. */
export function keywordNames(...names: string[]): Value[] {
  const identity = JSON.stringify(names);
  if (!keyLists.has(identity)) keyLists.set(identity, names.map(symbol));
  return keyLists.get(identity)!;
}

function refuse(problem: string, keys: Value[]): never {
  raise(
    ArgumentErrorClass,
    `${problem} keyword${keys.length > 1 ? "s" : ""}: ${keys.map(inspect).join(", ")}`,
  );
}

function refuseMissing(names: Value[], required: number, bound: Bound): never {
  refuse(
    "missing",
    names.filter((_, index) => index < required && bound[index] === undefined),
  );
}

function match(
  keywords: Keywords | undefined,
  names: Value[],
  required: number,
  rest: RHash | undefined,
): Bound {
  const bound: Bound = new Array(names.length);
  for (let index = 0; index < names.length; index++) bound[index] = undefined;
  let unknown: Value[] | undefined;
  if (isLinked(splatLoneKeywords) && rest && keywords?.model) likeModel(rest, keywords.model);
  for (let index = 0; keywords && index < keywords.keys.length; index++) {
    const key = keywords.keys[index];
    let position = names.length - 1;
    while (position >= 0 && names[position] !== key) position--;
    if (position >= 0) bound[position] = keywords.values[index];
    else if (rest) rest.set(key, keywords.values[index]);
    else (unknown ??= []).push(key);
  }
  for (let index = 0; index < required; index++)
    if (bound[index] === undefined) refuseMissing(names, required, bound);
  return unknown ? refuse("unknown", unknown) : bound;
}

/** `match` for at most four keywords, unless the call is at fault. V8 allocates a literal array in line. */
function matchFew({ keys, values }: Keywords, names: Value[], required: number): Bound | undefined {
  if (names.length > 4) return;
  const bound: Bound = [undefined, undefined, undefined, undefined];
  let missing = required;
  for (let index = 0; index < keys.length; index++) {
    let position = 0;
    while (names[position] !== keys[index]) if (++position >= names.length) return;
    bound[position] = values[index];
    if (position < required) missing--;
  }
  return missing === 0 ? bound : undefined;
}

/** The first `required` of `names` must be given. Other keys go into `rest`, or are an error. */
export function bindKeywords(
  keywords: Keywords | undefined,
  names: Value[],
  required: number,
  rest?: RHash,
): Bound {
  if (keywords === undefined && required === 0 && names.length <= noneGiven.length) return noneGiven;
  if (keywords?.keys === names) return keywords.values;
  return (keywords && !rest && matchFew(keywords, names, required)) || match(keywords, names, required, rest);
}

/** Whether a call's last required argument and the one after it are as such a method expects. */
export function keywordsFollow(last: Value | undefined, next: Value | undefined): boolean {
  return next === undefined ? last !== undefined && !(last instanceof Keywords) : next instanceof Keywords;
}

/** `wrongArity` for a method with keywords. `given` are all of its arguments. */
export function wrongKeywordArity(given: Bound, minimum: number, maximum: number, required: string[]): never {
  const values = given.filter((value) => value !== undefined);
  const count = values.length - Number(values.at(-1) instanceof Keywords);
  const note =
    required.length > 0 ? `; required keyword${required.length > 1 ? "s" : ""}: ${required.join(", ")}` : "";
  wrongArity(count, minimum, maximum, note);
}

/** `**nil` */
export function withoutKeywords(values: Bound): Bound {
  const last = values.at(-1);
  if (last instanceof Keywords && last.keys.length > 0) raise(ArgumentErrorClass, "no keywords accepted");
  return values;
}

/** For core methods, which get their keywords as a trailing Hash: its values in the order of `names`. */
export function readOptions(options: RHash | undefined, ...names: string[]): Bound {
  return match(options && new Keywords(options.keys(), options.values()), names.map(symbol), 0, undefined);
}

/** Removes a trailing Hash of options from a core method's arguments. */
export function popOptions(values: Value[]): RHash | undefined {
  return values.at(-1) instanceof RHash ? (values.pop() as RHash) : undefined;
}
