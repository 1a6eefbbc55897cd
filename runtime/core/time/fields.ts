// A Time's fields and text.
import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { toS, toStr } from "../../values/convert.ts";
import { usAscii } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { tryCall } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { divide } from "../numeric/arithmetic.ts";
import { dividedBy, fractionDigits, termsOf } from "./exact.ts";
import { strftime } from "./strftime.ts";
import { RTime, TimeClass, utcZone } from "./time.ts";

const $abbr = selector("abbr");
const $name = selector("name");

method(TimeClass, "year", 0, 0, (self) => self.reading.year);
method(TimeClass, "month mon", 0, 0, (self) => self.reading.month);
method(TimeClass, "day mday", 0, 0, (self) => self.reading.day);
method(TimeClass, "hour", 0, 0, (self) => self.reading.hour);
method(TimeClass, "min", 0, 0, (self) => self.reading.minute);
method(TimeClass, "sec", 0, 0, (self) => self.reading.second);
method(TimeClass, "wday", 0, 0, (self) => self.reading.weekday);
method(TimeClass, "yday", 0, 0, (self) => self.reading.yearDay);
method(TimeClass, "utc_offset gmt_offset gmtoff", 0, 0, (self) => self.reading.offset);
method(TimeClass, "dst? isdst", 0, 0, (self) => self.reading.isDaylight);
method(TimeClass, "sunday?", 0, 0, (self) => self.reading.weekday === 0);
method(TimeClass, "monday?", 0, 0, (self) => self.reading.weekday === 1);
method(TimeClass, "tuesday?", 0, 0, (self) => self.reading.weekday === 2);
method(TimeClass, "wednesday?", 0, 0, (self) => self.reading.weekday === 3);
method(TimeClass, "thursday?", 0, 0, (self) => self.reading.weekday === 4);
method(TimeClass, "friday?", 0, 0, (self) => self.reading.weekday === 5);
method(TimeClass, "saturday?", 0, 0, (self) => self.reading.weekday === 6);
method(TimeClass, "utc? gmt?", 0, 0, (self) => self.zone === utcZone);
method(TimeClass, "to_i tv_sec", 0, 0, (self) => self.seconds);
method(TimeClass, "nsec tv_nsec", 0, 0, (self) => divide(...termsOf(self.nanoseconds)));
method(TimeClass, "usec tv_usec", 0, 0, (self) => divide(divide(...termsOf(self.nanoseconds)), 1000));
method(TimeClass, "subsec", 0, 0, (self) => dividedBy(self.nanoseconds, 1e9));

function zoneOf({ zone, reading }: RTime): Value {
  return zone.object ?? (reading.name === undefined ? nil : new RString(reading.name, usAscii));
}

method(TimeClass, "zone", 0, 0, (self) => zoneOf(self));

method(TimeClass, "to_a", 0, 0, (self) => {
  const { second, minute, hour, day, month, year, weekday, yearDay, isDaylight } = self.reading;
  return new RArray([second, minute, hour, day, month, year, weekday, yearDay, isDaylight, zoneOf(self)]);
});

method(TimeClass, "deconstruct_keys", 1, 1, (self, keys) => {
  if (keys !== nil && !(keys instanceof RArray))
    raise(TypeErrorClass, `wrong argument type ${className(keys)} (expected Array or nil)`);
  const {
    year,
    month,
    day,
    yearDay: yday,
    weekday: wday,
    hour,
    minute: min,
    second: sec,
    isDaylight: dst,
  } = self.reading;
  const fields = {
    year,
    month,
    day,
    yday,
    wday,
    hour,
    min,
    sec,
    subsec: dividedBy(self.nanoseconds, 1e9),
    dst,
    zone: zoneOf(self),
  };
  const all = new Map<Value, Value>(Object.entries(fields).map(([name, value]) => [symbol(name), value]));
  const result = new RHash();
  const wanted = keys instanceof RArray ? keys.items : [...all.keys()];
  all.set(symbol("mon"), month);
  for (const key of wanted) if (all.has(key)) result.set(key, all.get(key)!);
  return result;
});

function format(time: RTime, template: string): string {
  const { seconds, nanoseconds, zone, reading } = time;
  const zoneName = (): string => {
    if (zone.object === undefined) return reading.name ?? "";
    return toS(tryCall(zone.object, $abbr, new RTime(seconds)) ?? tryCall(zone.object, $name) ?? nil).text;
  };
  // Spreading `reading` would take longer than all the rest.
  const { year, month, day, hour, minute, second, weekday, yearDay, offset } = reading;
  const isUtc = zone === utcZone;
  return strftime(
    {
      year,
      month,
      day,
      hour,
      minute,
      second,
      weekday,
      yearDay,
      offset,
      seconds,
      nanoseconds,
      isUtc,
      zoneName,
    },
    template,
  );
}

function asciiFormat(time: RTime, template: string): RString {
  return new RString(format(time, template), usAscii);
}

const unfinishedDirective = /(?<!%)(%%)*%[-^#_\d]*$/;

method(TimeClass, "strftime", 1, 1, (self, template) => {
  const { text, encoding } = toStr(template);
  if (unfinishedDirective.test(text)) raise(ArgumentErrorClass, `invalid format: ${text}`);
  return new RString(format(self, text), encoding);
});

method(TimeClass, "to_s", 0, 0, (self) =>
  asciiFormat(self, self.zone === utcZone ? "%F %T UTC" : "%F %T %z"),
);
method(TimeClass, "ctime asctime", 0, 0, (self) => asciiFormat(self, "%c"));

method(TimeClass, "inspect", 0, 0, (self) => {
  const { nanoseconds, reading } = self;
  const fraction =
    typeof nanoseconds === "number"
      ? `.${fractionDigits(nanoseconds, 9)}`.replace(/\.?0*$/, "")
      : ` ${termsOf(dividedBy(nanoseconds, 1e9)).join("/")}`;
  const zone =
    self.zone === utcZone ? "UTC" : reading.offset % 60 ? format(self, "%::z").replaceAll(":", "") : "%z";
  return asciiFormat(self, `%F %T${fraction} ${zone}`);
});

method(TimeClass, "xmlschema iso8601", 0, 1, (self, digits = 0) => {
  const count = toIndex(digits);
  return new RString(
    format(self, `%FT%T${count > 0 ? `.%${count}N` : ""}${self.zone === utcZone ? "Z" : "%:z"}`),
  );
});
