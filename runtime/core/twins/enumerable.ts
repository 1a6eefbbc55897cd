import { pack } from "../../control/arguments.ts";
import type { Steps } from "../../control/suspension.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import type { Block, MethodFunction, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { elementsOf } from "../enumerable/iteration.ts";
import { slices, toPositive, windows } from "../enumerable/stages.ts";
import { type CoreTwin, coreTwins, iterator, plainly, twin } from "./registry.ts";
import { eachElement, eachItem, eachYield, staging, yielding } from "./traversal.ts";

/**
 * The twin of a method that calls its block once for each element: collects the block's results, then has
 * the plain method go over the same elements with those. `endsAt` is the verdict that it stops for.
 */
function recording(spreads: boolean, endsAt?: boolean): CoreTwin<Value> {
  return iterator(function* (self, values, block, plain) {
    const elements: Value[] = [];
    const results: Value[] = [];
    function* record(yielded: Value[]): Steps {
      const element = pack(yielded);
      const result = yield* spreads ? yielding(block, ...yielded) : yielding(block, element);
      elements.push(element);
      results.push(result);
      return result === stop || truthy(result) === endsAt ? stop : nil;
    }
    if (plain.entry!.owner.name === "Array") yield* eachItem(self as RArray, (value) => record([value]));
    else yield* eachYield(self, record);
    if (results.at(-1) === stop) return stop;
    let index = 0;
    return plain.call(new RArray(elements), () => results[index++], ...values);
  });
}

twin(
  coreTwins,
  "map collect flat_map collect_concat filter_map to_h uniq count",
  "Enumerable",
  recording(true),
);
twin(coreTwins, "select filter find_all reject partition group_by", "Enumerable", recording(false));
twin(coreTwins, "sum sort_by min_by max_by minmax_by", "Enumerable", recording(false));
twin(coreTwins, "find detect", "Enumerable", recording(false, true));
twin(coreTwins, "any? none? find_index", "Enumerable", recording(true, true));
twin(coreTwins, "all? take_while", "Enumerable", recording(true, false));
twin(coreTwins, "map collect select filter reject sum count to_h uniq", "Array", recording(false));
twin(coreTwins, "find detect any? none? find_index index", "Array", recording(false, true));
twin(coreTwins, "all? take_while", "Array", recording(false, false));

twin(
  coreTwins,
  "each_with_index",
  "Enumerable",
  iterator(function* (self, values, block) {
    let index = 0;
    return (yield* eachElement(self, (value) => yielding(block, value, index++), values)) === stop
      ? stop
      : self;
  }),
);

twin(
  coreTwins,
  "each_with_object",
  "Enumerable",
  iterator(function* (self, [memo], block) {
    return (yield* eachElement(self, (value) => yielding(block, value, memo))) === stop ? stop : memo;
  }),
);

twin(
  coreTwins,
  "each_entry",
  "Enumerable",
  iterator(function* (self, values, block) {
    yield* eachElement(self, (value) => yielding(block, value), values);
    return self;
  }),
);

twin(
  coreTwins,
  "each_slice",
  "Enumerable",
  iterator(function* (self, [size], block) {
    return (yield* staging(self, slices(toPositive(size, "invalid slice size")), block)) === stop
      ? stop
      : self;
  }),
);

twin(
  coreTwins,
  "each_cons",
  "Enumerable",
  iterator(function* (self, [size], block) {
    return (yield* staging(self, windows(toPositive(size, "invalid size")), block)) === stop ? stop : self;
  }),
);

twin(
  coreTwins,
  "reverse_each",
  "Enumerable",
  iterator(function* (self, values, block) {
    yield* eachItem(new RArray(elementsOf(self, values).reverse()), (value) => yielding(block, value));
    return self;
  }),
);

function* cycle(self: Value, [count = nil]: Value[], block: Block, plain: MethodFunction): Steps {
  let rounds = count === nil ? Infinity : toIndex(count);
  const seen = plain.entry!.owner.name === "Array" ? (self as RArray) : new RArray();
  if (seen !== self && rounds-- > 0) {
    yield* eachElement(self, (value) => {
      seen.items.push(value);
      return yielding(block, value);
    });
  }
  while (seen.items.length > 0 && rounds-- > 0) {
    if ((yield* eachItem(seen, (value) => yielding(block, value))) === stop) return stop;
  }
  return nil;
}

twin(coreTwins, "cycle", "Enumerable", iterator(cycle));
twin(coreTwins, "cycle", "Array", iterator(cycle));

twin(
  coreTwins,
  "inject reduce",
  "Enumerable",
  iterator(function* (self, values, block, plain) {
    if (values.length > 1) return yield* plainly(self, values, block, plain);
    let total = values.at(0);
    yield* eachElement(self, function* (value) {
      total = total === undefined ? value : yield* yielding(block, total, value);
      return total === stop ? stop : nil;
    });
    return total ?? nil;
  }),
);
