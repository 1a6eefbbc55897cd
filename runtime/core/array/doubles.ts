// An Array of Floats without their boxes. Compiled code makes one for `Array.new(size, 0.0)`, and reads and writes
// its `doubles` in line. Nothing else need know: the first use of `items` boxes the elements for good.
import { assume } from "../../control/assumptions.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { maximumSize } from "./elements.ts";

interface Unboxed extends RArray {
  boxed: Value[] | undefined;
}

export const coreFilling = assume(ArrayClass, ["initialize", "*"], assume(ArrayClass.rubyClass, ["new"]));

/** A shorter Array would not repay the making. */
const shortest = 32;

function box(array: Unboxed): Value[] {
  const items: Value[] = [];
  for (const double of array.doubles!) items.push(new RFloat(double));
  return (array.items = items);
}

/** On the Array itself, whose prototype changes when it gets a singleton class. */
const lazyItems: PropertyDescriptor & ThisType<Unboxed> = {
  get() {
    return this.boxed ?? box(this);
  },
  set(items: Value[]) {
    this.doubles = undefined;
    this.boxed = items;
  },
};

/** Nothing if such an Array would not do. A NaN keeps its box, since it equals only itself as an element. */
export function arrayOfDoubles(size: Value, { value }: RFloat): RArray | undefined {
  if (typeof size !== "number" || size < shortest || size > maximumSize || Number.isNaN(value)) return;
  const array: Unboxed = Object.create(RArray.prototype);
  array.mutable = true;
  array.doubles = new Float64Array(size).fill(value);
  array.boxed = undefined;
  return Object.defineProperty(array, "items", lazyItems);
}
