// A Time as Marshal writes it: eight bytes of fields in UTC, and named fields for the rest.
import { nil } from "../../object/classes.ts";
import type { Value } from "../../object/model.ts";
import { raise, TypeErrorClass, unsupported } from "../exception/exception.ts";
import { divide } from "../numeric/arithmetic.ts";
import { toIndex, toInteger } from "../numeric/integer.ts";
import { rational } from "../numeric/rational.ts";
import { binary, usAscii } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { fromBytes, toBytes } from "../string/text.ts";
import { civilAt, secondsAt } from "../time/calendar.ts";
import { scaledSum, setTime, termsOf } from "../time/exact.ts";
import { localZone } from "../time/local-zone.ts";
import { fixedZone, type RTime, utcZone } from "../time/time.ts";

export function dumpTime(time: RTime): [bytes: RString, fields: [name: string, value: Value][]] {
  const { year, month, day, hour, minute, second } = civilAt(time.seconds);
  if (year < 1900 || year > 1900 + 0xffff) unsupported(`Marshalling a Time in the year ${year}`);
  if (time.zone.object) unsupported("Marshalling a Time with a time zone object");
  const isUtc = time.zone === utcZone;
  const microseconds = Math.floor(Number(divide(...termsOf(time.nanoseconds))) / 1000);
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(
    0,
    (1 << 31) | (Number(isUtc) << 30) | ((year - 1900) << 14) | ((month - 1) << 10) | (day << 5) | hour,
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
  if (!isUtc) fields.push(["offset", offset]);
  fields.push(["zone", name === undefined ? nil : new RString(name, usAscii)]);
  return [fromBytes(new Uint8Array(view.buffer), binary), fields];
}

export function loadTime(time: RTime, bytes: RString, fields: Map<string, Value>): RTime {
  if (bytes.text.length < 8) raise(TypeErrorClass, "marshaled time format differ");
  if (bytes.text.length > 8) unsupported("Marshalling a Time before 1900");
  const view = new DataView(toBytes(bytes).buffer);
  const [date, clock] = [view.getUint32(0, true), view.getUint32(4, true)];
  const seconds = secondsAt([
    ((date >> 14) & 0xffff) + 1900,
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
