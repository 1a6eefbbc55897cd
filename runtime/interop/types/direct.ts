// Readies a JavaScript value for the conversion table, so that it arrives as its declared type. A value that
// does not fit its type is left as it is: Ruby checks no types either.
import { RFloat } from "../../values/float.ts";
import { RProc } from "../../values/proc.ts";
import { blockFor, enterRuby, type ScriptFunction } from "../calls.ts";
import { embedded, rubyValues, scriptValues } from "../convert.ts";
import { choose, entriesOf, fieldOf, isMap } from "./fits.ts";
import { isMarkedFor, toMarked } from "./marked.ts";
import type { Shape } from "./shapes.ts";

/** For each function, the Proc that converts its result to each type. */
const procs = new WeakMap<object, Map<Shape, RProc>>();

function procFor(script: ScriptFunction, result: Shape): RProc {
  if (!procs.has(script)) procs.set(script, new Map());
  const known = procs.get(script)!;
  if (!known.has(result)) {
    const block = blockFor((...values) => {
      const value = script(...values);
      return enterRuby(() => direct([value], [result])[0]);
    });
    known.set(result, (block.proc = new RProc(block, false)));
    scriptValues.set(block.proc, script);
  }
  return known.get(result)!;
}

/** The values, with Ruby's own in place of the parts that the table would not convert to their types. */
export function direct(values: unknown[], shapes: Shape[]): unknown[] {
  let copies: Map<unknown, Map<Shape, unknown>> | undefined;

  /** What is shared under one type stays shared, which also ends cycles. */
  function copied<Copy>(value: unknown, shape: Shape, copy: Copy, fill: (copy: Copy) => void): unknown {
    if (!(copies ??= new Map()).has(value)) copies.set(value, new Map());
    const known = copies.get(value)!;
    if (!known.has(shape)) {
      known.set(shape, copy);
      fill(copy);
    }
    return known.get(shape);
  }

  function copyItems(items: unknown[], shape: Shape, shapeAt: (index: number) => Shape | undefined): unknown {
    return copied(items, shape, [] as unknown[], (copy) => {
      for (const [index, item] of items.entries()) copy.push(convert(item, shapeAt(index)));
    });
  }

  /** A Map keeps its keys as they are, and a plain object's become Symbols. */
  function copyEntries(
    value: unknown,
    shape: Shape,
    shapeOf: (key: unknown) => Shape | undefined,
    keyFor?: (key: unknown) => unknown,
  ): unknown {
    const entries = entriesOf(value);
    if (!entries) return value;
    return copied(value, shape, keyFor || isMap(value) ? new Map() : Object.create(null), (copy) => {
      for (const [key, part] of entries) {
        if (copy instanceof Map) copy.set(keyFor ? keyFor(key) : key, convert(part, shapeOf(key)));
        else copy[key as string] = convert(part, shapeOf(key));
      }
    });
  }

  function convert(value: unknown, shape: Shape | undefined): unknown {
    switch (shape?.[0]) {
      case "float":
        return typeof value === "number" ? embedded(new RFloat(value)) : value;
      case "symbol":
        return value === shape[1].name ? embedded(shape[1]) : value;
      case "marked":
        return isMarkedFor(value, shape[1])
          ? embedded(toMarked(value, shape[1], (member) => convert(member, shape[2])))
          : value;
      case "union":
      case "alias":
        return convert(value, choose(value, shape));
      case "function":
        return typeof value === "function" && shape[1][0] !== "any" && !isFromRuby(value)
          ? embedded(procFor(value as ScriptFunction, shape[1]))
          : value;
      case "array":
        return Array.isArray(value) ? copyItems(value, shape, () => shape[1]) : value;
      case "tuple":
        return Array.isArray(value) ? copyItems(value, shape, (index) => shape[1][index]) : value;
      case "data":
        return Array.isArray(value)
          ? copyItems(value, shape, () => shape)
          : copyEntries(
              value,
              shape,
              () => shape,
              (key) => key,
            );
      case "hash":
        return copyEntries(value, shape, () => shape[1]);
      case "map":
        if (shape[2][0] === "data") return convert(value, shape[2]);
        return copyEntries(
          value,
          shape,
          () => shape[2],
          (key) => convert(key, shape[1]),
        );
      case "record":
        return copyEntries(value, shape, (key) => fieldOf(shape[1], key)?.[1] ?? shape[2]);
      case "stringRecord":
        return copyEntries(
          value,
          shape,
          (key) => fieldOf(shape[1], key)?.[1],
          (key) => (fieldOf(shape[1], key)?.[3] ? embedded(fieldOf(shape[1], key)![3]!) : key),
        );
      default:
        return value;
    }
  }

  return values.map((value, index) => convert(value, shapes[index]));
}

/** A function that stands for a class, or for a Proc that Ruby made, goes back as that. */
function isFromRuby(value: object): boolean {
  const known = rubyValues.get(value);
  return !!known && !(known instanceof RProc && !known.block.signature && !known.isLambda);
}
