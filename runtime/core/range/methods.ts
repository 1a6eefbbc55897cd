import { classOf, nil, truthy } from "../../dispatch/classes.ts";
import { method, privateMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { inspect, toS } from "../../values/convert.ts";
import { isEql, isEqual } from "../../values/equality.ts";
import { NameErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { hashOf, mixHash } from "../../values/hashing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { checkBounds, RangeClass, RRange } from "./range.ts";

const inspecting: Visits = [];
const comparing: Visits = [];

function setBounds(self: RRange, begin: Value, end: Value, excludesEnd: boolean): RRange {
  checkMutable(self);
  if (self.isInitialized) raise(NameErrorClass, "'initialize' called twice", { name: symbol("initialize") });
  return Object.assign(self, { begin, end, excludesEnd, isInitialized: true });
}

privateMethod(RangeClass, "initialize", 2, 3, (self, begin, end, excludesEnd) => {
  checkBounds(begin, end);
  setBounds(self, begin, end, truthy(excludesEnd ?? false));
  if (classOf(self) === RangeClass) self.mutable = false;
  return nil;
});

privateMethod(RangeClass, "initialize_copy", 1, 1, (self, original) =>
  checkInitializeCopy(self, original)
    ? setBounds(self, original.begin, original.end, original.excludesEnd)
    : self,
);

method(RangeClass, "begin", 0, 0, (self) => self.begin);
method(RangeClass, "end", 0, 0, (self) => self.end);
method(RangeClass, "exclude_end?", 0, 0, (self) => self.excludesEnd);

function hasSameBounds(self: RRange, other: Value, isSame: (left: Value, right: Value) => boolean): boolean {
  if (!(other instanceof RRange) || self.excludesEnd !== other.excludesEnd) return false;
  return (
    visitOnce(comparing, self, other, () => isSame(self.begin, other.begin) && isSame(self.end, other.end)) ??
    true
  );
}

method(RangeClass, "==", 1, 1, (self, other) => hasSameBounds(self, other, isEqual));
method(RangeClass, "eql?", 1, 1, (self, other) => hasSameBounds(self, other, isEql));

method(RangeClass, "hash", 0, 0, ({ begin, end, excludesEnd }) =>
  mixHash(mixHash(Number(excludesEnd), hashOf(begin)), hashOf(end)),
);

method(
  RangeClass,
  "to_s",
  0,
  0,
  ({ begin, end, excludesEnd }) =>
    new RString(toS(begin).text + (excludesEnd ? "..." : "..") + toS(end).text),
);

method(RangeClass, "inspect", 0, 0, (self) => {
  const { begin, end } = self;
  const dots = self.excludesEnd ? "..." : "..";
  const show = (bound: Value): string => (bound === nil && begin !== end ? "" : inspect(bound));
  return new RString(
    visitOnce(inspecting, self, undefined, () => show(begin) + dots + show(end)) ?? `(... ${dots} ...)`,
  );
});
