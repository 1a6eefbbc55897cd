// What a handle shows to JSON.stringify, console.log, debuggers and tests of deep equality.
import { RSet } from "../core/set/set.ts";
import { RData, RStruct } from "../core/struct/record.ts";
import { RTime } from "../core/time/time.ts";
import { classOf, nil } from "../dispatch/classes.ts";
import { overrideSelector } from "../dispatch/dispatch.ts";
import type { MethodFunction, RObject, Value } from "../dispatch/model.ts";
import { RArray } from "../values/array.ts";
import { toS } from "../values/convert.ts";
import { RHash } from "../values/hash.ts";
import { isUserDefined } from "../values/probing.ts";
import { enterRuby } from "./calls.ts";
import { rubyValues, toJavaScript } from "./convert.ts";
import { RExtension } from "./native/subclasses.ts";

const $as_json = overrideSelector("as_json");
const $to_json = overrideSelector("to_json");
const $to_h = overrideSelector("to_h");
/** The text that stands for a value of a built-in library that is written in Ruby. */
const $javascript_text = overrideSelector("javascript_text");

interface Handle {
  "@": unknown;
  [Symbol.toStringTag]: string;
}

interface InspectOptions {
  depth: number;
  /** The handles that are being printed. Node passes on the options that it does not know. */
  within?: Handle[];
}

/** As a JavaScript Date writes itself, with more digits where the Time has them. */
function timeText(time: RTime): string {
  const text = new Date(time.seconds * 1000).toJSON();
  if (!text || typeof time.nanoseconds !== "number") return toS(time).text;
  return `${text.slice(0, -4)}${`${1e9 + time.nanoseconds}`.slice(1).replace(/(000){1,2}$/, "")}Z`;
}

function stateOf(object: RObject): unknown {
  if (isUserDefined(object[$javascript_text])) return toJavaScript(object[$javascript_text](null));
  if (object instanceof RTime) return timeText(object);
  if (object instanceof RSet) return new Set(toJavaScript(new RArray(object.table.keys())) as unknown[]);
  if (object instanceof RStruct || object instanceof RData)
    return Object.fromEntries(
      object.members.map(({ name }, index) => [name, toJavaScript(object.values[index])]),
    );
  if (object instanceof RArray) return toJavaScript(new RArray(object.items));
  if (object instanceof RHash)
    return toJavaScript(new RHash(object.entries.filter((each) => each !== undefined)));
  // A Range, a Rational and their like are known by their text, and the rest by the address in it.
  if (classOf(object).representation && !(object instanceof RExtension)) return toS(object).text;
  const state: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(object))
    if (key[0] === "@") state[key.slice(1)] = toJavaScript(value);
  return state;
}

/** `as_json` and `to_json` are written to take options, and some insist on them. */
function noOptions({ minimum }: MethodFunction, options: Value): Value[] {
  return minimum ? [options] : [];
}

/** A handle's one property. Ruby can change an object at any time, so it is read afresh. */
export const stateProperty: PropertyDescriptorMap = {
  "@": {
    enumerable: true,
    get(this: Handle) {
      return enterRuby(() => stateOf(rubyValues.get(this)!));
    },
  },
};

/** What every handle inherits, but for those of classes and exceptions. */
export const appearance = {
  toJSON(this: Handle): unknown {
    // Test runners print copies of handles.
    const object = rubyValues.get(this) ?? nil;
    if (isUserDefined(object[$as_json]))
      return enterRuby(() =>
        toJavaScript(object[$as_json](null, ...noOptions(object[$as_json], new RHash()))),
      );
    if (isUserDefined(object[$to_json]))
      return JSON.parse(
        enterRuby(() => toS(object[$to_json](null, ...noOptions(object[$to_json], nil))).text),
      );
    if (isUserDefined(object[$to_h])) return enterRuby(() => toJavaScript(object[$to_h](null)));
    if (object instanceof RSet) return [...(this["@"] as Set<unknown>)];
    return this["@"];
  },

  [Symbol.for("nodejs.util.inspect.custom")](
    this: Handle,
    depth: number,
    { within = [], ...options }: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): string {
    return `${this[Symbol.toStringTag]} ${
      within.includes(this)
        ? "[Circular]"
        : inspect(this["@"], { ...options, depth, within: [...within, this] })
    }`;
  },
};
