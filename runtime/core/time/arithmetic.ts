// Comparing Times, moving them, and changing their zone.
import { classOf, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { $compare } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { checkMutable } from "../../values/frozen.ts";
import { hashOf, identityHash, mixHash } from "../../values/hashing.ts";
import { isInteger, toIndex } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { comparisonResult } from "../comparable/compare.ts";
import { multiply, power, ratioToDouble } from "../numeric/arithmetic.ts";
import { order } from "../numeric/coerce.ts";
import { rational, RRational } from "../numeric/rational.ts";
import { type Rounding, roundQuotient } from "../numeric/rounding.ts";
import {
  dividedBy,
  type Exact,
  nanosecondsBetween,
  scaledSum,
  setTime,
  sinceEpoch,
  termsOf,
  toExact,
} from "./exact.ts";
import { RTime, TimeClass, utcZone, type Zone } from "./time.ts";
import { toZone } from "./zones.ts";

function withNanoseconds(time: RTime, nanoseconds: Exact): RTime {
  return setTime(new RTime(), time.seconds, nanoseconds, time.zone);
}

function copyIn(time: RTime, zone: Zone): RTime {
  return (new (classOf(time).Instance!)() as RTime).set(time.seconds, time.nanoseconds, zone);
}

function shifted(time: RTime, amount: Value, sign: 1 | -1): RTime {
  if (typeof amount === "number")
    return setTime(new RTime(), time.seconds + sign * amount, time.nanoseconds, time.zone);
  return withNanoseconds(time, scaledSum(toExact(amount), sign * 1e9, time.nanoseconds));
}

/** Ruby makes a Float of whole nanoseconds before it divides them, and so rounds twice. */
function inSeconds(nanoseconds: Exact): RFloat {
  if (isInteger(nanoseconds)) return new RFloat(Number(nanoseconds) / 1e9);
  return new RFloat(ratioToDouble(...termsOf(dividedBy(nanoseconds, 1e9))));
}

method(TimeClass, "+", 1, 1, (self, other) =>
  other instanceof RTime ? raise(TypeErrorClass, "time + time?") : shifted(self, other, 1),
);
method(TimeClass, "-", 1, 1, (self, other) =>
  other instanceof RTime ? inSeconds(nanosecondsBetween(other, self)) : shifted(self, other, -1),
);

method(TimeClass, "to_f", 0, 0, ({ seconds, nanoseconds }) =>
  // Up to this size the product is exact, so there is no need of a bigint.
  typeof nanoseconds === "number" && Math.abs(seconds) < 2 ** 32
    ? new RFloat((seconds * 1e9 + nanoseconds) / 1e9)
    : inSeconds(scaledSum(seconds, 1e9, nanoseconds)),
);
method(TimeClass, "to_r", 0, 0, (self) => new RRational(...termsOf(sinceEpoch(self))));

function compareTimes(left: RTime, right: RTime): Value {
  return order(left.seconds, right.seconds) || order(termsOf(nanosecondsBetween(right, left))[0], 0);
}

const comparing: Visits = [];

method(TimeClass, "<=>", 1, 1, (self, other) => {
  if (other instanceof RTime) return compareTimes(self, other);
  const inverse = visitOnce(comparing, self, other, () => tryCall(other, $compare, self)) ?? nil;
  return inverse === nil ? nil : order(0, comparisonResult(inverse, self, other));
});

method(TimeClass, "eql?", 1, 1, (self, other) => other instanceof RTime && compareTimes(self, other) === 0);
method(TimeClass, "hash", 0, 0, (self) => mixHash(identityHash(self.seconds), hashOf(self.nanoseconds)));

function round(time: RTime, digits: Value, mode: Rounding): RTime {
  const places = digits === nil ? 0 : toIndex(digits);
  if (places < 0) raise(ArgumentErrorClass, "negative ndigits given");
  const scale = power(10, places);
  const [top, bottom] = termsOf(time.nanoseconds);
  const units = roundQuotient(multiply(top, scale), multiply(bottom, 1e9), mode);
  return withNanoseconds(time, rational(multiply(units, 1e9), scale));
}

method(TimeClass, "round", 0, 1, (self, digits = 0) => round(self, digits, "up"));
method(TimeClass, "floor", 0, 1, (self, digits = 0) => round(self, digits, "floor"));
method(TimeClass, "ceil", 0, 1, (self, digits = 0) => round(self, digits, "ceil"));

function moveTo(time: RTime, zone: Zone): RTime {
  if (zone !== time.zone) checkMutable(time);
  return time.set(time.seconds, time.nanoseconds, zone);
}

method(TimeClass, "utc gmtime", 0, 0, (self) => moveTo(self, utcZone));
method(TimeClass, "localtime", 0, 1, (self, zone = nil) =>
  zone === nil && (self.zone.object || self.zone.isLocal) ? self : moveTo(self, toZone(zone, self)),
);
method(TimeClass, "getutc getgm", 0, 0, (self) => copyIn(self, utcZone));
method(TimeClass, "getlocal", 0, 1, (self, zone = nil) => copyIn(self, toZone(zone, self)));
