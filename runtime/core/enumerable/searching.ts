// The methods of Enumerable that look for elements, most of which stop at the first.
import { Enumerable, nil, truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { $call } from "../../dispatch/selectors.ts";
import { warn } from "../../object/warnings.ts";
import { isEqual } from "../../values/equality.ts";
import { stop } from "../../values/signals.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { eachResult, eachValue, wantsSeveral } from "./iteration.ts";
import { matchesPattern } from "./matching.ts";

const $find = selector("find");
const $find_index = selector("find_index");

type Test = (value: Value, argument: Value) => boolean;

/** Shows `visit` whether each element passes `test` with the argument, or else the block, or is truthy. */
function eachVerdict(
  source: Value,
  argument: Value | undefined,
  test: Test,
  block: MaybeBlock,
  visit: (passes: boolean) => Value | void,
): void {
  if (argument !== undefined) {
    if (block) warn("given block not used");
    eachValue(source, (value) => visit(test(value, argument)));
  } else if (block) eachResult(source, block, "spread", (result) => visit(truthy(result)));
  else eachValue(source, (value) => visit(truthy(value)));
}

const isMatch: Test = (value, pattern) => matchesPattern(pattern, value);

/** How many elements get the `wanted` verdict, counting no further than `limit`. */
function countUpTo(
  limit: number,
  wanted: boolean,
  source: Value,
  pattern: Value | undefined,
  block: MaybeBlock,
): number {
  let count = 0;
  eachVerdict(source, pattern, isMatch, block, (passes) =>
    passes === wanted && ++count === limit ? stop : nil,
  );
  return count;
}

method(Enumerable, "all?", 0, 1, (self, pattern, block) => countUpTo(1, false, self, pattern, block) === 0);
method(Enumerable, "any?", 0, 1, (self, pattern, block) => countUpTo(1, true, self, pattern, block) === 1);
method(Enumerable, "none?", 0, 1, (self, pattern, block) => countUpTo(1, true, self, pattern, block) === 0);
method(Enumerable, "one?", 0, 1, (self, pattern, block) => countUpTo(2, true, self, pattern, block) === 1);

method(Enumerable, "count", 0, 1, (self, wanted, block) => {
  let count = 0;
  const countsAll = wanted === undefined && !block;
  eachVerdict(self, wanted, isEqual, block, (passes) => {
    if (passes || countsAll) count++;
  });
  return count;
});

method(
  Enumerable,
  "include? member?",
  1,
  1,
  (self, wanted) => eachValue(self, (value) => (isEqual(value, wanted) ? stop : nil)) === stop,
);

method(
  Enumerable,
  "find detect",
  0,
  1,
  stoppable((self, ifNone, block) => {
    if (!block) return enumeratorFor(self, $find, ifNone === undefined ? [] : [ifNone]);
    let found: Value | undefined;
    const passing = wantsSeveral(block) ? "mirrored" : "packed";
    const hasJumped = eachResult(self, block, passing, (result, value) => {
      if (!truthy(result)) return;
      found = value;
      return stop;
    });
    if (hasJumped) return stop;
    return found ?? (ifNone === undefined || ifNone === nil ? nil : ifNone[$call](null));
  }),
);

method(Enumerable, "find_index", 0, 1, (self, wanted, block) => {
  if (wanted === undefined && !block) return enumeratorFor(self, $find_index);
  let index = -1;
  let isFound = false;
  eachVerdict(self, wanted, isEqual, block, (passes) => {
    index++;
    isFound = passes;
    return passes ? stop : nil;
  });
  return isFound ? index : nil;
});
