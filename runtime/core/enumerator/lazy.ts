// Enumerator::Lazy. Each operation is a filter, and a chain of them runs as one pass over the source.
import { pack } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { Enumerable, nil, truthy } from "../../dispatch/classes.ts";
import { many, method, privateMethod, readingCaller, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { isInteger, toInteger } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { stop } from "../../values/signals.ts";
import { asEnumerable, eachValue, elementsOf, packing } from "../enumerable/iteration.ts";
import { matchesPattern } from "../enumerable/matching.ts";
import { toAmount } from "../enumerable/stages.ts";
import { zipping } from "../enumerable/zip.ts";
import { add, subtract } from "../numeric/arithmetic.ts";
import { type Filter, LazyClass, REnumerator, RLazy, sizeOf } from "./enumerator.ts";
import { lazily, Pipeline, RGenerator, RYielder, sizeFrom } from "./generator.ts";

const $force = selector("force");

/** `name` and `values` are the call that made it. `source` replaces the one that `parent` reads. */
function derive(
  parent: RLazy,
  name: string,
  values: Value[],
  own: Filter,
  size?: () => Value,
  source = parent.filtered?.[0] ?? parent,
): RLazy {
  const earlier = parent.filtered?.[1];
  const filter: Filter = earlier ? (emit) => earlier(own(emit)) : own;
  const generator = new RGenerator(new Pipeline(source, (emit) => [filter(packing(emit))]));
  const lazy = new RLazy(generator, $each, [], size);
  lazy.origin = [parent, name, values];
  lazy.filtered = [source, filter];
  return lazy;
}

/** Passes on the elements that a test accepts. Each pass makes its own test. */
function keeping(makeTest: () => (values: Value[]) => boolean): Filter {
  return (emit) => {
    const test = makeTest();
    return (...values) => (test(values) ? emit(...values) : nil);
  };
}

function checkBlock(block: MaybeBlock, name: string): asserts block is Block {
  if (!block) raise(ArgumentErrorClass, `tried to call lazy ${name} without a block`);
}

method(Enumerable, "lazy", 0, 0, (self) => lazily(self, () => sizeOf(self)));
method(LazyClass, "lazy", 0, 0, (self) => self);
method(LazyClass, "eager", 0, 0, (self) => new REnumerator(self, $each, [], () => sizeOf(self)));

method(
  LazyClass,
  "force",
  0,
  many,
  withKeywords((self, values) => new RArray(elementsOf(self, values))),
);

privateMethod(LazyClass, "initialize", 1, 2, (self, source, size, block) => {
  checkBlock(block, "new");
  checkMutable(self);
  self.size = sizeFrom(size ?? nil);
  self.origin = [source, "each"];
  self.receiver = new RGenerator(
    new Pipeline(source, (emit) => {
      const yielder = new RYielder(emit);
      return [(...values) => block(yielder, ...values)];
    }),
  );
  return self;
});

method(LazyClass, "map collect", 0, 0, (self, block) => {
  checkBlock(block, "map");
  const filter: Filter =
    (emit) =>
    (...values) =>
      emit(block(...values));
  return derive(self, "map", [], filter, () => sizeOf(self));
});

function selecting(self: RLazy, name: string, block: MaybeBlock, wanted: boolean): RLazy {
  checkBlock(block, name);
  const filter = keeping(() => (values) => truthy(block(pack(values))) === wanted);
  return derive(self, name, [], filter);
}

method(LazyClass, "select filter find_all", 0, 0, (self, block) => selecting(self, "select", block, true));
method(LazyClass, "reject", 0, 0, (self, block) => selecting(self, "reject", block, false));

method(LazyClass, "filter_map", 0, 0, (self, block) => {
  checkBlock(block, "filter_map");
  return derive(self, "filter_map", [], (emit) => (...values) => {
    const result = block(...values);
    return truthy(result) ? emit(result) : nil;
  });
});

method(LazyClass, "flat_map collect_concat", 0, 0, (self, block) => {
  checkBlock(block, "flat_map");
  return derive(self, "flat_map", [], (emit) => (...values) => {
    const result = block(...values);
    const isLazy = !(result instanceof RArray) && respondsTo(result, $force) && respondsTo(result, $each);
    const nested = isLazy ? result : tryAry(result);
    return nested === undefined ? emit(result) : eachValue(nested, emit);
  });
});

function grep(self: RLazy, name: string, pattern: Value, block: MaybeBlock, wanted: boolean): RLazy {
  const caller = takeCaller();
  return derive(self, name, [pattern], (emit) => (...values) => {
    if (matchesPattern(pattern, pack(values), caller) !== wanted) return nil;
    return block ? emit(block(pack(values))) : emit(...values);
  });
}

method(
  LazyClass,
  "grep",
  1,
  1,
  readingCaller((self, pattern, block) => grep(self, "grep", pattern, block, true)),
);

method(
  LazyClass,
  "grep_v",
  1,
  1,
  readingCaller((self, pattern, block) => grep(self, "grep_v", pattern, block, false)),
);

method(LazyClass, "compact", 0, 0, (self) => {
  const filter = keeping(() => (values) => pack(values) !== nil);
  return derive(self, "compact", [], filter);
});

method(LazyClass, "uniq", 0, 0, (self, block) => {
  const filter = keeping(() => {
    const seen = new RHash();
    return (values) => {
      const { size } = seen;
      seen.set(block ? block(pack(values)) : pack(values), true);
      return seen.size > size;
    };
  });
  return derive(self, "uniq", [], filter);
});

method(LazyClass, "take", 1, 1, (self, given) => {
  const count = toAmount(given, "take");
  const filter: Filter = (emit) => {
    let remaining = count;
    return (...values) => (emit(...values) === stop || --remaining === 0 ? stop : nil);
  };
  const size = (): Value => {
    const available = sizeOf(self);
    return available === nil || (isInteger(available) && available < count) ? available : count;
  };
  return derive(self, "take", [given], filter, size, count === 0 ? new RArray() : undefined);
});

method(LazyClass, "take_while", 0, 0, (self, block) => {
  checkBlock(block, "take_while");
  return derive(
    self,
    "take_while",
    [],
    (emit) =>
      (...values) =>
        truthy(block(...values)) ? emit(...values) : stop,
  );
});

method(LazyClass, "drop", 1, 1, (self, given) => {
  const count = toAmount(given, "drop");
  const filter = keeping(() => {
    let seen = 0;
    return () => ++seen > count;
  });
  return derive(self, "drop", [given], filter, () => {
    const available = sizeOf(self);
    return !isInteger(available) ? available : available < count ? 0 : subtract(available, count);
  });
});

method(LazyClass, "drop_while", 0, 0, (self, block) => {
  checkBlock(block, "drop_while");
  const filter = keeping(() => {
    let hasStarted = false;
    return (values) => (hasStarted ||= !truthy(block(...values)));
  });
  return derive(self, "drop_while", [], filter);
});

method(LazyClass, "zip", 0, many, (self, others, block) => {
  if (block) return asEnumerable("zip", self, block, others);
  const start = zipping(others);
  const filter: Filter = (emit) => {
    const rowOf = start();
    return packing((value) => emit(rowOf(value)));
  };
  return derive(self, "zip", others, filter, () => sizeOf(self));
});

method(LazyClass, "with_index", 0, 1, (self, given, block) => {
  const offset = given ?? 0;
  const filter: Filter = (emit) => {
    const first = offset === nil ? 0 : toInteger(offset);
    let count = 0;
    return packing((value) => {
      const index = add(first, count++);
      if (!block) return emit(new RArray([value, index]));
      block(value, index);
      return emit(value);
    });
  };
  return derive(self, "with_index", [offset], filter, () => sizeOf(self));
});

// Enumerable's already give a Lazy for a Lazy, but reflection must find them here.
method(LazyClass, "chunk", 0, many, (self, values, block) => asEnumerable("chunk", self, block, values));
method(LazyClass, "chunk_while", 0, many, (self, values, block) =>
  asEnumerable("chunk_while", self, block, values),
);
method(LazyClass, "slice_after", 0, many, (self, values, block) =>
  asEnumerable("slice_after", self, block, values),
);
method(LazyClass, "slice_before", 0, many, (self, values, block) =>
  asEnumerable("slice_before", self, block, values),
);
method(LazyClass, "slice_when", 0, many, (self, values, block) =>
  asEnumerable("slice_when", self, block, values),
);
