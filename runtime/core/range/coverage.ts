// Whether a value, or another Range, lies within a Range.
import { dispatchClassOf, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { $to_int } from "../../dispatch/selectors.ts";
import { tryStr } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { isInteger } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import { asEnumerable } from "../enumerable/iteration.ts";
import { isNumeric } from "../numeric/convert.ts";
import { RangeClass, RRange } from "./range.ts";
import { order, walkRange } from "./traversal.ts";

const $max = selector("max");

/** Whether anything lies between two bounds, either of which may be missing. */
function leavesRoom(begin: Value, end: Value, excludesEnd: boolean): boolean {
  return begin === nil || end === nil || order(begin, end) < (excludesEnd ? 0 : 1);
}

function covers({ begin, end, excludesEnd }: RRange, value: Value): boolean {
  return (
    (begin === nil || order(begin, value) <= 0) && (end === nil || order(value, end) < (excludesEnd ? 0 : 1))
  );
}

function coversRange(self: RRange, other: RRange): boolean {
  if (!leavesRoom(other.begin, other.end, other.excludesEnd)) return false;
  if (other.begin === nil ? self.begin !== nil : !covers(self, other.begin)) return false;
  if (self.end === nil) return other.end !== nil || !self.excludesEnd || other.excludesEnd;
  const position = other.end === nil ? 2 : order(self.end, other.end);
  if (position === 2) return false;
  if (self.excludesEnd) return position >= (other.excludesEnd ? 0 : 1);
  if (position >= 0 || !other.excludesEnd) return position >= 0;
  const last = attempt(
    () => other[$max](null),
    TypeErrorClass,
    () => nil,
  );
  return last !== nil && order(self.end, last) >= 0;
}

method(RangeClass, "===", 1, 1, covers);

method(RangeClass, "cover?", 1, 1, (self, value) =>
  value instanceof RRange ? coversRange(self, value) : covers(self, value),
);

/** Numbers and times lie on a line, so being between the bounds is enough. */
function isLinear(value: Value): boolean {
  return isNumeric(value) || ancestorsOf(dispatchClassOf(value)).some(({ name }) => name === "Time");
}

function includesText(range: RRange, first: RString, last: RString, wanted: RString | undefined): boolean {
  if (!wanted) return false;
  const { text } = wanted;
  if (first.text.length === 1 && last.text.length === 1 && first.text < "\x80" && last.text < "\x80") {
    return (
      text.length === 1 && first.text <= text && (range.excludesEnd ? text < last.text : text <= last.text)
    );
  }
  return walkRange(range, (element) => ((element as RString).text === text ? stop : nil)) === stop;
}

method(RangeClass, "include? member?", 1, 1, (self, value) => {
  const { begin, end } = self;
  if (typeof begin === "number") return covers(self, value);
  if (begin instanceof RString && end instanceof RString)
    return includesText(self, begin, end, tryStr(value));
  const isContinuous = [begin, end].some((bound) => isLinear(bound) || isInteger(tryCall(bound, $to_int)));
  if (isContinuous || (begin === nil && end === nil && isLinear(value))) return covers(self, value);
  if (begin === nil || end === nil)
    raise(TypeErrorClass, "cannot determine inclusion in beginless/endless ranges");
  return asEnumerable("include?", self, null, [value]);
});

function areComparable(left: Value, right: Value): boolean {
  return left === nil || right === nil || order(left, right) !== 2;
}

method(RangeClass, "overlap?", 1, 1, (self, other) => {
  if (!(other instanceof RRange))
    raise(TypeErrorClass, `wrong argument type ${className(other)} (expected Range)`);
  return (
    leavesRoom(other.begin, self.end, self.excludesEnd) &&
    leavesRoom(self.begin, other.end, other.excludesEnd) &&
    areComparable(self.begin, other.begin) &&
    areComparable(self.end, other.end) &&
    leavesRoom(self.begin, self.end, self.excludesEnd) &&
    leavesRoom(other.begin, other.end, other.excludesEnd)
  );
});
