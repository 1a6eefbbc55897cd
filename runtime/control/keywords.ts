// The caller asks whether its callee takes keywords. If so it passes a trailing `Keywords`, which
// Ruby code never sees; if not, a plain Hash. So other methods pay nothing to tell the two apart.
import { nil } from "../dispatch/classes.ts";
import { bundled } from "../dispatch/long-arguments.ts";
import { type MaybeBlock, type MethodFunction, RObject, type Traits, type Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { hash as newHash, RHash, toHash } from "../values/hash.ts";
import { splatLoneKeywords } from "./lone-keywords.ts";

export class Keywords {
  /** What a `**options` parameter is to be like; see lone-keywords.ts. */
  declare model?: RHash;

  constructor(
    /** Shared between calls: never changed. */
    readonly keys: Value[],
    readonly values: Value[],
  ) {}
}
export interface Keywords extends RObject {}
Object.setPrototypeOf(Keywords.prototype, RObject.prototype);

function hashOfKeywords(keys: Value[], values: Value[]): RHash {
  const entries = new Array<Value>(2 * keys.length);
  for (let index = 0; index < keys.length; index++) {
    entries[2 * index] = keys[index];
    entries[2 * index + 1] = values[index];
  }
  return newHash(entries);
}

export function keywordsToHash({ keys, values }: Keywords): RHash {
  return hashOfKeywords(keys, values);
}

/** The last argument of a call of `callee` that has keywords. */
export function keywordsFor(callee: Traits, keys: Value[], values: Value[]): Value {
  if (callee.takesKeywords) return new Keywords(keys, values);
  const options = hashOfKeywords(keys, values);
  if (callee.marksKeywords) options.isKeywords = true;
  return options;
}

/** An empty `**hash`, for a callee with `Traits.noticesNoKeywords`. */
export const noKeywords = new Keywords([], []);

export function noticingNoKeywords<Run extends object>(run: Run): Run {
  (run as Traits).noticesNoKeywords = true;
  return run;
}

/** The last arguments of a call with `**hash`: none if it is empty. */
export function splatKeywords(callee: Traits, hash: RHash): Value[] {
  if (hash.size > 0) return [keywordsFor(callee, hash.keys(), hash.values())];
  return callee.noticesNoKeywords ? [noKeywords] : [];
}

/** Readies arguments that may end in `Keywords` for being passed on to `callee`. */
export function forwardTo(callee: Traits, values: Value[]): Value[] {
  if (callee.takesKeywords || values.length === 0) return values;
  const last = values[values.length - 1];
  if (!(last instanceof Keywords)) return values;
  if (isLinked(splatLoneKeywords) && last.model)
    return [...values.slice(0, -1), ...splatLoneKeywords(callee, last.model)];
  return [...values.slice(0, -1), keywordsFor(callee, last.keys, last.values)];
}

/** For a call with a splat and no keywords: a last Hash that `ruby2_keywords` marked turns back into keywords. */
export function restoreKeywords(callee: Traits, values: Value[]): Value[] {
  const last = values.at(-1) as RHash | undefined;
  if (!last?.isKeywords || !(last instanceof RHash) || callee.signature?.includes("**nil"))
    return bundled(callee, values);
  const keywords = isLinked(splatLoneKeywords)
    ? splatLoneKeywords(callee, last)
    : splatKeywords(callee, last);
  return bundled(callee, [...values.slice(0, -1), ...keywords]);
}

/** Calls a method on behalf of one marked `withKeywords`, such as `send` or `new`. */
export function invoke(callee: MethodFunction, receiver: Value, block: MaybeBlock, values: Value[]): Value {
  return callee.call(receiver, block, ...forwardTo(callee, values));
}

/** Removes the keywords from the end of `values`, if there are any. */
export function popKeywords(values: Value[]): Keywords | undefined {
  return values.at(-1) instanceof Keywords ? (values.pop() as Keywords) : undefined;
}

/** The keys and values of `**value`, taking turns. */
export function splatEntries(value: Value): Value[] {
  const entries: Value[] = [];
  if (value !== nil) toHash(value).forEach((key, inner) => entries.push(key, inner));
  return entries;
}

export function unlessEmpty(hash: RHash): Value[] {
  return hash.size === 0 ? [] : [hash];
}
