// The ways to make a Time.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { many, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { wallClock } from "../../host/process.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { inspect, toS, tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toHash } from "../../values/hash.ts";
import { toIndex, toInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { divide, power } from "../numeric/arithmetic.ts";
import { stringToInteger } from "../numeric/explicit.ts";
import { digitsToInteger } from "../numeric/parse.ts";
import { rational } from "../numeric/rational.ts";
import { secondsAt } from "./calendar.ts";
import { type Exact, scaledSum, setTime, termsOf, toExact } from "./exact.ts";
import { localZone } from "./local-zone.ts";
import { monthNames } from "./strftime.ts";
import { RTime, timeAtMicroseconds, TimeClass, utcZone, type Zone } from "./time.ts";
import { toZone } from "./zones.ts";

function blank(timeClass: RClass<RTime>): RTime {
  return new timeClass.Instance!();
}

singletonMethod(TimeClass, "now", 0, 1, (self, options) => {
  const time = blank(self);
  const [zone = nil] = options === undefined ? [] : readOptions(toHash(options), "in");
  return timeAtMicroseconds(wallClock(), time, toZone(zone, time));
});

function unitSize(unit: Value): number {
  const sizes: Record<string, number> = {
    millisecond: 1e6,
    usec: 1e3,
    microsecond: 1e3,
    nsec: 1,
    nanosecond: 1,
  };
  return unit instanceof RSymbol && Object.hasOwn(sizes, unit.name)
    ? sizes[unit.name]
    : raise(ArgumentErrorClass, `unexpected unit: ${toS(unit).text}`);
}

singletonMethod(TimeClass, "at", 1, many, (self, values) => {
  const [zone = nil] = readOptions(popOptions(values), "in");
  checkArity(values.length, 1, 3);
  const [moment, fraction, unit] = values;
  const time = blank(self);
  if (moment instanceof RTime && fraction === undefined)
    return time.set(moment.seconds, moment.nanoseconds, zone === nil ? moment.zone : toZone(zone, time));
  const extra =
    fraction === undefined ? 0 : scaledSum(toExact(fraction), unit === undefined ? 1e3 : unitSize(unit), 0);
  if (typeof moment === "number") return setTime(time, moment, extra, toZone(zone, time));
  return setTime(time, 0, scaledSum(toExact(moment), 1e9, extra), toZone(zone, time));
});

function wholeField(value: Value): number {
  return Number(value instanceof RString ? stringToInteger(value, 10) : toInteger(value));
}

function exactField(value: Value): Exact {
  return value instanceof RString ? stringToInteger(value, 10) : toExact(value);
}

function monthField(value: Value): number {
  if (typeof value === "number") return value;
  const string = tryStr(value);
  const named = monthNames.findIndex((name) => name.slice(0, 3).toLowerCase() === string?.text.toLowerCase());
  return named >= 0 ? named + 1 : wholeField(string ?? value);
}

function inRange(name: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  // Ruby keeps each field in a few bits, and names it only if the value fits those.
  const fitsBits = value >= 0 && value < 2 ** (32 - Math.clz32(most || 59));
  raise(ArgumentErrorClass, `${fitsBits ? name : "argument"} out of range`);
}

/** `fields` are a year, month, day, hour, minute and second. */
function setFields(
  time: RTime,
  fields: Value[],
  zone: Zone,
  nanoseconds?: Exact,
  prefersDaylight?: boolean,
): RTime {
  const given = (index: number, fallback: number): Value =>
    (fields[index] ?? nil) === nil ? fallback : fields[index];
  const year = wholeField(fields[0]);
  const month = inRange("mon", monthField(given(1, 1)), 1, 12);
  const day = inRange("mday", wholeField(given(2, 1)), 1, 31);
  const hour = inRange("hour", wholeField(given(3, 0)), 0, 24);
  const minute = inRange("min", wholeField(given(4, 0)), 0, hour === 24 ? 0 : 59);
  const exactSecond = exactField(given(5, 0));
  const second = inRange("sec", Number(divide(...termsOf(exactSecond))), 0, hour === 24 ? 0 : 60);
  const seconds = zone.fromLocal(secondsAt([year, month, day, hour, minute, second]), prefersDaylight);
  return setTime(time, seconds, nanoseconds ?? scaledSum(exactSecond, 1e9, second * -1e9 + 0), zone);
}

function fromArguments(time: RTime, values: Value[], zone: Zone): RTime {
  // Ten arguments are in the order of `to_a`.
  if (values.length === 10)
    return setFields(time, values.slice(0, 6).reverse(), zone, undefined, truthy(values[8]));
  checkArity(values.length, 1, 8);
  if (values.length !== 7 || values[6] === nil) return setFields(time, values, zone);
  const microseconds = exactField(values[6]);
  const whole = divide(...termsOf(microseconds));
  if (whole < 0 || whole >= 1e6) raise(ArgumentErrorClass, "subsecx out of range");
  return setFields(time, values, zone, scaledSum(microseconds, 1e3, 0));
}

singletonMethod(TimeClass, "utc gm", 0, many, (self, values) => fromArguments(blank(self), values, utcZone));
singletonMethod(TimeClass, "local mktime", 0, many, (self, values) =>
  fromArguments(blank(self), values, localZone()),
);

function fromText(time: RTime, string: RString, zone: Value, precision: Value): RTime {
  const { text, encoding } = string;
  if (!encoding.isAsciiCompatible)
    raise(ArgumentErrorClass, "time string should have ASCII compatible encoding");
  if (/^[-+]?\d{4,}(-\d\d){1,2}$/.test(text))
    raise(ArgumentErrorClass, `no time information in ${inspect(string)}`);
  const match =
    /^([-+]?\d{4,})(?:-(\d\d)-(\d\d)(?:T|\s+)(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:\s*([^\s\d.]\S*))?)?$/.exec(
      text,
    );
  if (!match) raise(ArgumentErrorClass, `can't parse: ${inspect(string)}`);
  const places = precision === nil ? -1 : toIndex(precision);
  const digits = (match[7] ?? "").slice(0, places < 0 ? undefined : places) || "0";
  const fields = match.slice(1, 7).map((field) => (field === undefined ? nil : Number(field) + 0));
  const nanoseconds = scaledSum(rational(digitsToInteger(digits), power(10, digits.length)), 1e9, 0);
  return setFields(time, fields, toZone(match[8] ? new RString(match[8]) : zone, time), nanoseconds);
}

privateMethod(TimeClass, "initialize", 0, many, (self, values) => {
  const [named = nil, precision = 9] = readOptions(popOptions(values), "in", "precision");
  checkArity(values.length, 0, 7);
  const positional = values[6] ?? nil;
  if (positional !== nil && named !== nil)
    raise(ArgumentErrorClass, "timezone argument given as positional and keyword arguments");
  if (values.length === 0) return timeAtMicroseconds(wallClock(), self, toZone(named, self));
  if (values.length === 1 && values[0] instanceof RString) return fromText(self, values[0], named, precision);
  if (positional instanceof RSymbol && (positional.name === "dst" || positional.name === "std"))
    return setFields(self, values, localZone(), undefined, positional.name === "dst");
  return setFields(self, values, toZone(positional === nil ? named : positional, self));
});

privateMethod(TimeClass, "initialize_copy", 1, 1, (self, original) => {
  return checkInitializeCopy(self, original)
    ? self.set(original.seconds, original.nanoseconds, original.zone)
    : self;
});
