import { type Caller, callFrom, takeCaller } from "../../control/caller.ts";
import type { Steps } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MethodFunction, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { checkMutable } from "../../values/frozen.ts";
import type { RHash } from "../../values/hash.ts";
import { stop } from "../../values/signals.ts";
import type { RSet } from "../set/set.ts";
import type { RStruct } from "../struct/record.ts";
import { type CoreTwin, coreTwins, iterator, plainly, twin } from "./registry.ts";
import { eachItem, inBatches, yielding } from "./traversal.ts";

const $store = selector("[]=");

twin(
  coreTwins,
  "each",
  "Array",
  iterator<RArray>((self, _, block) => eachItem(self, (value) => yielding(block, value))),
);

twin(
  coreTwins,
  "each_index",
  "Array",
  iterator<RArray>((self, _, block) => eachItem(self, (_value, index) => yielding(block, index))),
);

twin(
  coreTwins,
  "reverse_each",
  "Array",
  iterator<RArray>(function* (self, _, block) {
    for (let index = self.items.length; index > 0; index = Math.min(index - 1, self.items.length)) {
      if ((yield* yielding(block, self.items[index - 1])) === stop) return stop;
    }
    return self;
  }),
);

twin(
  coreTwins,
  "combination permutation repeated_combination repeated_permutation product",
  "Array",
  iterator(inBatches),
);

function* eachEntry(hash: RHash, visit: (key: Value, value: Value) => Steps): Steps {
  hash.iterations++;
  try {
    for (let position = hash.start; position < hash.entries.length; position += 2) {
      const key = hash.entries[position];
      if (key !== undefined && (yield* visit(key, hash.entries[position + 1]!)) === stop) return stop;
    }
    return hash;
  } finally {
    hash.iterations--;
  }
}

twin(
  coreTwins,
  "each each_pair",
  "Hash",
  iterator<RHash>((self, _, block) =>
    eachEntry(self, (key, value) => yielding(block, new RArray([key, value]))),
  ),
);

twin(
  coreTwins,
  "each_key",
  "Hash",
  iterator<RHash>((self, _, block) => eachEntry(self, (key) => yielding(block, key))),
);

twin(
  coreTwins,
  "each_value",
  "Hash",
  iterator<RHash>((self, _, block) => eachEntry(self, (_key, value) => yielding(block, value))),
);

/** Collects the block's results, then has the plain method go over the same entries with those. */
function recording(yielded: (key: Value, value: Value) => Value[]): CoreTwin<RHash> {
  return iterator(function* (self, values, block, plain) {
    if (values.length > 0) return yield* plainly(self, values, block, plain);
    const visited = self.copy();
    const results: Value[] = [];
    const outcome = yield* eachEntry(visited, function* (key, value) {
      const result = yield* yielding(block, ...yielded(key, value));
      results.push(result);
      return result;
    });
    let index = 0;
    return outcome === stop ? stop : plain.call(visited, () => results[index++]);
  });
}

twin(
  coreTwins,
  "select filter reject to_h",
  "Hash",
  recording((key, value) => [key, value]),
);
twin(
  coreTwins,
  "transform_values",
  "Hash",
  recording((_key, value) => [value]),
);
twin(
  coreTwins,
  "transform_keys",
  "Hash",
  recording((key) => [key]),
);

twin(
  coreTwins,
  "each",
  "Set",
  iterator<RSet>(function* (self, _, block) {
    return (yield* eachEntry(self.table, (key) => yielding(block, key))) === stop ? stop : self;
  }),
);

twin(
  coreTwins,
  "each",
  "Struct",
  iterator<RStruct>(function* (self, _, block) {
    for (const value of self.values) yield* yielding(block, value);
    return self;
  }),
);

twin(
  coreTwins,
  "each_pair",
  "Struct",
  iterator<RStruct>(function* (self, _, block) {
    for (const [index, member] of self.members.entries())
      yield* yielding(block, new RArray([member, self.values[index]]));
    return self;
  }),
);

twin(
  coreTwins,
  "each_char each_byte each_codepoint each_grapheme_cluster each_line upto",
  "String",
  iterator(inBatches),
);

twin(
  coreTwins,
  "initialize",
  "Array",
  iterator<RArray>(function* (self, values, block, plain) {
    plain.call(self, null, ...values);
    if (typeof values[0] !== "number") return self;
    return yield* eachItem(self, function* (_, index) {
      return (self.items[index] = yield* yielding(block, index));
    });
  }),
);

twin(
  coreTwins,
  "map! collect!",
  "Array",
  iterator<RArray>((self, _, block) => {
    checkMutable(self);
    return eachItem(self, function* (value, index) {
      const result = yield* yielding(block, value);
      if (result !== stop) self[$store](null, index, result);
      return result;
    });
  }),
);

twin(
  coreTwins,
  "scan",
  "String",
  iterator((self, values, block, plain) => scanning(takeCaller(), self, values, block, plain)),
);

/** Finds all the matches first, and then makes each the caller's `$~` in turn. */
function* scanning(
  caller: Caller | undefined,
  self: Value,
  values: Value[],
  block: Block,
  plain: MethodFunction,
): Steps {
  const specials: Caller = { match: nil };
  const found: [value: Value, match: Value | undefined][] = [];
  callFrom(specials, plain, self, (value) => found.push([value, specials.match]), ...values);
  for (const [value, match] of found) {
    if (caller) caller.match = match;
    if ((yield* yielding(block, value)) === stop) return stop;
  }
  if (caller) caller.match = specials.match;
  return self;
}
