import { Comparable, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RRange } from "../range/range.ts";
import { compare, comparisonResult } from "./compare.ts";

// The default `<=>` calls `==`, which would call `<=>` again.
const comparing: Visits = [];

method(Comparable, "==", 1, 1, (self, other) => {
  if (self === other) return true;
  const result = visitOnce(comparing, self, other, () => self[$compare](null, other)) ?? nil;
  return result !== nil && comparisonResult(result, self, other) === 0;
});

method(Comparable, "<", 1, 1, (self, other) => compare(self, other) < 0);
method(Comparable, "<=", 1, 1, (self, other) => compare(self, other) <= 0);
method(Comparable, ">", 1, 1, (self, other) => compare(self, other) > 0);
method(Comparable, ">=", 1, 1, (self, other) => compare(self, other) >= 0);

method(
  Comparable,
  "between?",
  2,
  2,
  (self, low, high) => compare(self, low) >= 0 && compare(self, high) <= 0,
);

method(Comparable, "clamp", 1, 2, (self, low, high) => {
  if (high === undefined) {
    if (!(low instanceof RRange)) raiseWrongType(low, "Range");
    if (low.excludesEnd && low.end !== nil) raise(ArgumentErrorClass, "cannot clamp with an exclusive range");
    high = low.end;
    low = low.begin;
  }
  if (low !== nil && high !== nil && compare(low, high) > 0) {
    raise(ArgumentErrorClass, "min argument must be less than or equal to max argument");
  }
  const order = low === nil ? 1 : compare(self, low);
  if (order <= 0) return order < 0 ? low : self;
  return high !== nil && compare(self, high) > 0 ? high : self;
});
