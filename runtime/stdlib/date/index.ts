// The part of Date that it shares with Time. The rest is in date.rb.
import { civilAt } from "../../core/time/calendar.ts";
import { toExact } from "../../core/time/exact.ts";
import { type Moment, strftime } from "../../core/time/strftime.ts";
import { createClass, expose, ObjectClass } from "../../dispatch/classes.ts";
import { many, privateMethod } from "../../dispatch/define.ts";
import { feature } from "../../loading/features.ts";
import { toStr } from "../../values/convert.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";

const DateClass = createClass(ObjectClass);

privateMethod(DateClass, "format_fields", 0, many, (_self, [template, nanoseconds, ...integers]) => {
  const [seconds, offset, year, month, day, yearDay] = integers.map(toIndex);
  const { text, encoding } = toStr(template);
  // The clock and the weekday are the same in the Julian calendar, but the date is not.
  const { hour, minute, second, weekday } = civilAt(seconds + offset);
  const moment: Moment = {
    year,
    month,
    day,
    yearDay,
    hour,
    minute,
    second,
    weekday,
    seconds,
    offset,
    nanoseconds: toExact(nanoseconds),
    isUtc: false,
    isDate: true,
    zoneName: () => strftime(moment, "%:z"),
  };
  return new RString(strftime(moment, text), encoding);
});

feature("date", () => expose(DateClass, "Date"));
