import { tryAry } from "../../object/convert.ts";
import { className, typeName } from "../../object/describe.ts";
import type { Value } from "../../object/model.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../exception/exception.ts";
import type { RHash } from "./hash.ts";

/** Stores what a block of `to_h` gave. An Array's messages name the `index` of the pair. */
export function storePair(target: RHash, value: Value, index?: number): void {
  const pair = tryAry(value)?.items;
  if (pair?.length === 2) return target.set(pair[0], pair[1]);
  const place = index === undefined ? "" : ` at ${index}`;
  if (!pair)
    raise(
      TypeErrorClass,
      `wrong element type ${place ? className(value) : typeName(value)}${place} (expected array)`,
    );
  raise(
    ArgumentErrorClass,
    `${place ? "" : "element has "}wrong array length${place} (expected 2, was ${pair.length})`,
  );
}
