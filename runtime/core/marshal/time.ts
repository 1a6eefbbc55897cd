// A Time as Marshal writes it: eight bytes of fields in UTC, and named fields for the rest.
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { binary, usAscii } from "../../values/encoding.ts";
import { raise, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { toIndex, toInteger } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { bytesToUnits } from "../../values/utf8.ts";
import { divide } from "../numeric/arithmetic.ts";
import { rational } from "../numeric/rational.ts";
import { toBytes } from "../string/text.ts";
import { civilAt, secondsAt } from "../time/calendar.ts";
import { scaledSum, setTime, termsOf } from "../time/exact.ts";
import { localZone } from "../time/local-zone.ts";
import { fixedZone, type RTime, utcZone } from "../time/time.ts";
import { encodeLong, readLong, stringSource } from "./primitives.ts";

/** The range of the year's field. The distance of any other year from it follows the eight bytes. */
const [firstYear, lastYear] = [1900, 1900 + 0xffff];

function encodeExcess(excess: number): string {
  let digits = "";
  for (; excess > 0; excess = Math.floor(excess / 256)) digits += String.fromCharCode(excess % 256);
  return digits && encodeLong(digits.length) + digits;
}

function decodeExcess(bytes: string): number {
  const source = stringSource(new RString(bytes, binary));
  return [...source(readLong(source))].reduceRight((sum, digit) => sum * 256 + digit.charCodeAt(0), 0);
}

/** Whole nanoseconds once more, for old Rubies: two decimal digits to a byte. */
function packedDigits(nanoseconds: number): RString {
  const pairs = `${nanoseconds}0`.padStart(4, "0").replace(/00$/, "").match(/../g)!;
  return new RString(String.fromCharCode(...pairs.map((pair) => parseInt(pair, 16))), binary);
}

export function dumpTime(time: RTime): [bytes: RString, fields: [name: string, value: Value][]] {
  const { year: wholeYear, month, day, hour, minute, second } = civilAt(time.seconds);
  const year = Math.min(Math.max(wholeYear, firstYear), lastYear);
  if (time.zone.object) unsupported("Marshalling a Time with a time zone object");
  const isUtc = time.zone === utcZone;
  const microseconds = Math.floor(Number(divide(...termsOf(time.nanoseconds))) / 1000);
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(
    0,
    (1 << 31) | (Number(isUtc) << 30) | ((year - firstYear) << 14) | ((month - 1) << 10) | (day << 5) | hour,
    true,
  );
  view.setInt32(4, (minute << 26) | (second << 20) | microseconds, true);
  const [top, bottom] = termsOf(scaledSum(microseconds, -1000, time.nanoseconds));
  const { offset, name } = time.reading;
  const fields: [string, Value][] =
    top === 0
      ? []
      : [
          ["nano_num", top],
          ["nano_den", bottom],
        ];
  const whole = Number(divide(top, bottom));
  if (whole > 0) fields.push(["submicro", packedDigits(whole)]);
  if (!isUtc) fields.push(["offset", offset]);
  fields.push(["zone", name === undefined ? nil : new RString(name, usAscii)]);
  const bytes = bytesToUnits(new Uint8Array(view.buffer)) + encodeExcess(Math.abs(wholeYear - year));
  return [new RString(bytes, binary), fields];
}

export function loadTime(time: RTime, bytes: RString, fields: Map<string, Value>): RTime {
  if (bytes.text.length < 8) raise(TypeErrorClass, "marshaled time format differ");
  const view = new DataView(toBytes(bytes).buffer);
  const [date, clock] = [view.getUint32(0, true), view.getUint32(4, true)];
  const year = ((date >> 14) & 0xffff) + firstYear;
  const excess = bytes.text.length > 8 ? decodeExcess(bytes.text.slice(8)) : 0;
  const seconds = secondsAt([
    year === firstYear ? year - excess : year + excess,
    ((date >> 10) & 15) + 1,
    (date >> 5) & 31,
    date & 31,
    clock >>> 26,
    (clock >> 20) & 63,
  ]);
  const extra = rational(toInteger(fields.get("nano_num") ?? 0), toInteger(fields.get("nano_den") ?? 1));
  const [offset, name] = [fields.get("offset"), fields.get("zone")];
  const zone =
    date & (1 << 30)
      ? utcZone
      : offset === undefined
        ? localZone()
        : fixedZone(toIndex(offset), name instanceof RString ? name.text : undefined);
  for (const [key, value] of fields) if (key[0] === "@") time[key as `@${string}`] = value;
  return setTime(time, seconds, scaledSum(clock & 0xfffff, 1000, extra), zone);
}
