// The zones that a program can name: an offset, "UTC", a military letter, or an object of its own.
import { classOf, nil, truthy } from "../../dispatch/classes.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Selector, Value } from "../../dispatch/model.ts";
import { $to_i } from "../../dispatch/selectors.ts";
import { tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { isInteger, toIndex } from "../../values/integer.ts";
import { respondsTo, tryCall } from "../../values/probing.ts";
import { secondsPerDay } from "./calendar.ts";
import { dividedBy, toExact } from "./exact.ts";
import { localZone } from "./local-zone.ts";
import { fixedZone, RTime, utcZone, type Zone } from "./time.ts";

const $utc_to_local = selector("utc_to_local");
const $local_to_utc = selector("local_to_utc");
const $find_timezone = selector("find_timezone");
const $isDaylight = selector("dst?");

function checkedOffset(offset: number): number {
  return Math.abs(offset) < secondsPerDay ? offset : raise(ArgumentErrorClass, "utc_offset out of range");
}

function textZone(text: string): Zone | undefined {
  if (/^(UTC|Z|-00(:?00){0,2})$/i.test(text)) return utcZone;
  const letter = text.length === 1 ? "YXWVUTSRQPONZABCDEFGHIKLM".indexOf(text) : -1;
  if (letter >= 0) return fixedZone((letter - 12) * 3600);
  const match = /^([-+])(\d\d)(?:(:?)([0-5]\d)(?:\3([0-5]\d))?)?$/.exec(text);
  if (!match) return;
  const [, sign, hours, , minutes = 0, seconds = 0] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return fixedZone(checkedOffset(sign === "-" ? -size : size));
}

function objectZone(object: Value): Zone {
  const ask = (key: Selector, seconds: number): number => {
    const answer = tryCall(object, key, new RTime(seconds)) ?? toExact(object);
    if (!(answer instanceof RTime)) return toIndex(answer[$to_i](null));
    return answer.seconds + (key === $utc_to_local ? answer.reading.offset : 0);
  };
  // A moment that came from a local time keeps the offset that made it.
  const known = new Map<number, number>();
  return {
    object,
    periodAt: (seconds) => ({
      offset: checkedOffset(known.get(seconds) ?? ask($utc_to_local, seconds) - seconds),
      isDaylight: truthy(tryCall(object, $isDaylight, new RTime(seconds)) ?? nil),
    }),
    fromLocal(local) {
      const seconds = ask($local_to_utc, local);
      known.set(seconds, local - seconds);
      return seconds;
    },
  };
}

/** nil is the local zone. `time`'s class may find zones by name. */
export function toZone(value: Value, time: RTime): Zone {
  if (value === nil) return localZone();
  if (respondsTo(value, $utc_to_local) || respondsTo(value, $local_to_utc)) return objectZone(value);
  const string = tryStr(value);
  if (!string) {
    const offset = dividedBy(toExact(value), 1);
    return isInteger(offset)
      ? fixedZone(checkedOffset(Number(offset)))
      : unsupported("A UTC offset with a fraction of a second");
  }
  const zone = string.encoding.isAsciiCompatible ? textZone(string.text) : undefined;
  if (zone) return zone;
  const found = tryCall(classOf(time), $find_timezone, string) ?? nil;
  if (found !== nil) return objectZone(found);
  raise(
    ArgumentErrorClass,
    `"+HH:MM", "-HH:MM", "UTC" or "A".."I","K".."Z" expected for utc_offset: ${string.text}`,
  );
}
