import { className, typeName } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";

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
