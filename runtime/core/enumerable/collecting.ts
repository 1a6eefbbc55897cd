// The methods of Enumerable that build an Array or a Hash.
import { takeCaller } from "../../control/caller.ts";
import { Enumerable, nil, truthy } from "../../dispatch/classes.ts";
import { many, method, readingCaller, stoppable, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { raiseWrongType, tryAry } from "../../values/convert.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { isInteger } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor, sizedEnumerator } from "../enumerator/enumerator.ts";
import { storePair } from "../hash/pairs.ts";
import { add } from "../numeric/arithmetic.ts";
import { eachResult, eachValue, elementsOf, firstElements, wantsSeveral } from "./iteration.ts";
import { matchesPattern } from "./matching.ts";
import { toAmount } from "./stages.ts";
import { zipping } from "./zip.ts";

const $map = selector("map");
const $flat_map = selector("flat_map");
const $select = selector("select");
const $find_all = selector("find_all");
const $reject = selector("reject");
const $filter_map = selector("filter_map");
const $partition = selector("partition");
const $group_by = selector("group_by");
const $take_while = selector("take_while");
const $drop_while = selector("drop_while");

method(
  Enumerable,
  "to_a entries",
  0,
  many,
  withKeywords((self, values) => new RArray(elementsOf(self, values))),
);

method(
  Enumerable,
  "map collect",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return sizedEnumerator(self, $map);
    const items: Value[] = [];
    return eachResult(self, block, "mirrored", (result) => void items.push(result))
      ? stop
      : new RArray(items);
  }),
);

method(Enumerable, "flat_map collect_concat", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $flat_map);
  const items: Value[] = [];
  eachResult(self, block, "spread", (result) => {
    const nested = tryAry(result);
    if (nested) for (const item of nested.items) items.push(item);
    else items.push(result);
  });
  return new RArray(items);
});

function filter(source: Value, block: Block, wanted: boolean): RArray {
  const items: Value[] = [];
  eachResult(source, block, "packed", (result, value) => {
    if (truthy(result) === wanted) items.push(value);
  });
  return new RArray(items);
}

// A Hash gets here through `find_all`. Its `select` is another method.
method(Enumerable, "select filter find_all", 0, 0, (self, block) =>
  block ? filter(self, block, true) : sizedEnumerator(self, self instanceof RHash ? $find_all : $select),
);

method(Enumerable, "reject", 0, 0, (self, block) =>
  block ? filter(self, block, false) : sizedEnumerator(self, $reject),
);

method(Enumerable, "filter_map", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $filter_map);
  const items: Value[] = [];
  eachResult(self, block, "spread", (result) => {
    if (truthy(result)) items.push(result);
  });
  return new RArray(items);
});

method(Enumerable, "partition", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $partition);
  const chosen: Value[] = [];
  const others: Value[] = [];
  eachResult(self, block, "packed", (result, value) => void (truthy(result) ? chosen : others).push(value));
  return new RArray([new RArray(chosen), new RArray(others)]);
});

function grep(source: Value, pattern: Value, block: MaybeBlock, wanted: boolean): RArray {
  const caller = takeCaller();
  const items: Value[] = [];
  eachValue(source, (value) => {
    if (matchesPattern(pattern, value, block ? caller : undefined) === wanted)
      items.push(block ? block(value) : value);
  });
  return new RArray(items);
}

method(
  Enumerable,
  "grep",
  1,
  1,
  readingCaller((self, pattern, block) => grep(self, pattern, block, true)),
);

method(
  Enumerable,
  "grep_v",
  1,
  1,
  readingCaller((self, pattern, block) => grep(self, pattern, block, false)),
);

method(Enumerable, "compact", 0, 0, (self) => new RArray(elementsOf(self).filter((item) => item !== nil)));

method(Enumerable, "uniq", 0, 0, (self, block) => {
  const seen = new RHash();
  const keep = (key: Value, value = key): void => {
    if (!seen.has(key)) seen.set(key, value);
  };
  if (block) eachResult(self, block, "spread", keep);
  else eachValue(self, keep);
  return new RArray(seen.values());
});

method(Enumerable, "first", 0, 1, (self, count) =>
  count === undefined
    ? (firstElements(self, 1).items[0] ?? nil)
    : firstElements(self, toAmount(count, "take")),
);

method(Enumerable, "take", 1, 1, (self, count) => firstElements(self, toAmount(count, "take")));

method(Enumerable, "take_while", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $take_while);
  const items: Value[] = [];
  eachResult(self, block, "spread", (result, value) => (truthy(result) ? void items.push(value) : stop));
  return new RArray(items);
});

method(Enumerable, "drop", 1, 1, (self, count) => {
  const skipped = toAmount(count, "drop");
  return new RArray(elementsOf(self).slice(skipped));
});

method(Enumerable, "drop_while", 0, 0, (self, block) => {
  if (!block) return enumeratorFor(self, $drop_while);
  const items: Value[] = [];
  eachValue(self, (value) => {
    if (items.length > 0 || !truthy(block(value))) items.push(value);
  });
  return new RArray(items);
});

method(Enumerable, "zip", 0, many, (self, others, block) => {
  const rowOf = zipping(others)();
  const rows: Value[] = [];
  const spreads = block && (others.length === 0 || wantsSeveral(block));
  eachValue(self, (value) => {
    const row = rowOf(value);
    if (!block) rows.push(row);
    else if (spreads) block(...row.items);
    else block(row);
  });
  return block ? nil : new RArray(rows);
});

method(Enumerable, "to_h", 0, many, (self, values, block) => {
  const result = new RHash();
  const store = (pair: Value): void => storePair(result, pair);
  if (block) eachResult(self, block, "spread", store, values);
  else eachValue(self, store, values);
  return result;
});

method(Enumerable, "group_by", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $group_by);
  const groups = new RHash();
  eachResult(self, block, "packed", (key, value) => {
    const group = groups.get(key) as RArray | undefined;
    if (group) group.items.push(value);
    else groups.set(key, new RArray([value]));
  });
  return groups;
});

method(Enumerable, "tally", 0, 1, (self, given) => {
  const counts = given === undefined ? new RHash() : toHash(given);
  checkMutable(counts);
  eachValue(self, (value) => {
    const count = counts.get(value) ?? 0;
    counts.set(value, isInteger(count) ? add(count, 1) : raiseWrongType(count, "Integer"));
  });
  return counts;
});
