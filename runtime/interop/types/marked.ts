// The conversions that a program pays for only if one of its signatures names the class.
import { add, RSet } from "../../core/set/set.ts";
import { localZone } from "../../core/time/local-zone.ts";
import { RTime } from "../../core/time/time.ts";
import { main, ObjectClass } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { isLinked, reachesAnyName } from "../../dispatch/reflection.ts";
import { $new } from "../../dispatch/selectors.ts";
import { ownConstant } from "../../object/constants.ts";
import type { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, NameErrorClass, raise } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";
import { toRuby } from "../convert.ts";
import { argumentToSymbol } from "../explicit.ts";
import { dateMark, dateTimeMark, decimalMark, type Mark, setMark, symbolMark, timeMark } from "./shapes.ts";

const $BigDecimal = selector("BigDecimal");
const $to_datetime = selector("to_datetime");

const dayText = /^(\d{4})-(\d\d)-(\d\d)$/;

function checked(date: Date): Date {
  return Number.isNaN(+date) ? raise(ArgumentErrorClass, "invalid date") : date;
}

export function toTime(date: Date): RTime {
  const seconds = Math.floor(+checked(date) / 1000);
  return new RTime(seconds, (+date - seconds * 1000) * 1e6, localZone());
}

function toDate(given: Date | string): Value {
  const fields =
    typeof given === "string"
      ? (
          dayText.exec(given) ?? raise(ArgumentErrorClass, `a date must be written as YYYY-MM-DD: ${given}`)
        ).slice(1)
      : [checked(given).getFullYear(), given.getMonth() + 1, given.getDate()];
  const DateClass =
    ownConstant(ObjectClass, "Date")?.entry.value ?? raise(NameErrorClass, "uninitialized constant Date");
  return DateClass[$new](null, ...fields.map(Number));
}

function toSet(members: unknown[]): RSet {
  const set = new RSet();
  for (const member of (toRuby(members) as RArray).items) add(set, member);
  return set;
}

export function isMarkedFor(value: unknown, mark: Mark): boolean {
  if (isLinked(symbolMark) && mark === symbolMark) return typeof value === "string";
  if (isLinked(decimalMark) && mark === decimalMark) return /^(string|number|bigint)$/.test(typeof value);
  if (isLinked(setMark) && mark === setMark) return value instanceof Set || Array.isArray(value);
  return value instanceof Date || (isLinked(dateMark) && mark === dateMark && typeof value === "string");
}

/** `value` is one that `isMarkedFor` the class, and `member` converts those of a Set. */
export function toMarked(value: unknown, mark: Mark, member: (value: unknown) => unknown): Value {
  reachesAnyName("argument");
  if (isLinked(symbolMark) && mark === symbolMark) return argumentToSymbol(value as string);
  if (isLinked(timeMark) && mark === timeMark) return toTime(value as Date);
  if (isLinked(dateMark) && mark === dateMark) return toDate(value as Date | string);
  if (isLinked(dateTimeMark) && mark === dateTimeMark) return toTime(value as Date)[$to_datetime](null);
  if (isLinked(decimalMark) && mark === decimalMark) return main[$BigDecimal](null, new RString(`${value}`));
  if (isLinked(setMark) && mark === setMark) return toSet(Array.from(value as Iterable<unknown>, member));
  return toRuby(value);
}
