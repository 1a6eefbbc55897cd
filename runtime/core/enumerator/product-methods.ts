import { bindKeywords } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import {
  many,
  method,
  privateMethod,
  singletonMethod,
  undefineMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { $times } from "../../dispatch/selectors.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { RArray } from "../../values/array.ts";
import { RFloat } from "../../values/float.ts";
import { isInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { combine, describeSources, ProductClass, RProduct, sourcesOf } from "./combined.ts";
import { $rewind, EnumeratorClass, sizeOf } from "./enumerator.ts";

const $each_entry = selector("each_entry");

function initialize(self: RProduct, values: Value[]): RProduct {
  bindKeywords(popKeywords(values), [], 0);
  return combine(self, values);
}

function eachTuple(sources: Value[], chosen: Value[], block: Block): Value {
  if (chosen.length === sources.length) block(new RArray(chosen));
  else sources[chosen.length][$each_entry]((value) => eachTuple(sources, [...chosen, value ?? nil], block));
  return nil;
}

singletonMethod(
  EnumeratorClass,
  "product",
  0,
  many,
  withKeywords((_, values, block) => {
    const product = initialize(new RProduct(), values);
    return block ? eachTuple(values, [], block) : product;
  }),
);

privateMethod(ProductClass, "initialize", 0, many, withKeywords(initialize));

privateMethod(ProductClass, "initialize_copy", 1, 1, (self, original) =>
  checkInitializeCopy(self, original) ? combine(self, sourcesOf(original)) : self,
);

method(ProductClass, "each", 0, 0, (self, block) => {
  if (block) eachTuple(sourcesOf(self), [], block);
  return self;
});

method(ProductClass, "size", 0, 0, (self) => {
  const sizes = sourcesOf(self).map(sizeOf);
  if (sizes.includes(0)) return 0;
  const isKnown = sizes.every(
    (size) => isInteger(size) || (size instanceof RFloat && size.value === Infinity),
  );
  return isKnown ? sizes.reduce((total, size) => total[$times](null, size), 1) : nil;
});

method(ProductClass, "rewind", 0, 0, (self) => {
  for (const source of sourcesOf(self)) tryCall(source, $rewind);
  return self;
});

method(ProductClass, "inspect", 0, 0, describeSources);

undefineMethod(ProductClass, "next next_values peek peek_values");
