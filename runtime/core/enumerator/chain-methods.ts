import { Enumerable } from "../../dispatch/classes.ts";
import { many, method, privateMethod, undefineMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { type Integer, isInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { add } from "../numeric/arithmetic.ts";
import { ChainClass, combine, describeSources, RChain, sourcesOf } from "./combined.ts";
import { $rewind, EnumeratorClass, enumeratorFor, RLazy, sizeOf } from "./enumerator.ts";
import { lazily } from "./generator.ts";

function chain(sources: Value[]): Value {
  const result = combine(new RChain(), sources);
  return sources.some((source) => source instanceof RLazy) ? lazily(result, () => sizeOf(result)) : result;
}

method(Enumerable, "chain", 0, many, (self, others) => chain([self, ...others]));
method(EnumeratorClass, "+", 1, 1, (self, other) => chain([self, other]));

privateMethod(ChainClass, "initialize", 0, many, (self, sources) => combine(self, sources));

privateMethod(ChainClass, "initialize_copy", 1, 1, (self, original) =>
  checkInitializeCopy(self, original) ? combine(self, sourcesOf(original)) : self,
);

method(ChainClass, "each", 0, many, (self, values, block) => {
  if (!block) return values.length > 0 ? enumeratorFor(self, $each, values) : self;
  sourcesOf(self).forEach((source, index) => {
    self.started = index + 1;
    source[$each](block, ...values);
  });
  return self;
});

method(ChainClass, "size", 0, 0, (self) => {
  let total: Integer = 0;
  for (const source of sourcesOf(self)) {
    const size = sizeOf(source);
    if (!isInteger(size)) return size;
    total = add(total, size);
  }
  return total;
});

method(ChainClass, "rewind", 0, 0, (self) => {
  for (; self.started > 0; self.started--) tryCall(sourcesOf(self)[self.started - 1], $rewind);
  return self;
});

method(ChainClass, "inspect", 0, 0, describeSources);

undefineMethod(ChainClass, "next next_values peek peek_values");
