// The local time zone, read as the C library reads it: from the zone file or the POSIX rule that TZ names.
import { environment } from "../../host/process.ts";
import { engineZone, readZoneFile } from "../../host/zones.ts";
import { civilAt, dayNumber, floorModulo, secondsPerDay, weekdayOf } from "./calendar.ts";
import type { Period, Zone } from "./time.ts";

type Rule = (seconds: number) => Period;

function clockSeconds(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace(/^[-+]/, "").split(":").map(Number);
  return (hours * 3600 + minutes * 60 + seconds) * (text[0] === "-" ? -1 : 1);
}

/** The local time of a change such as "M3.2.0/2": the second Sunday of March, at two. */
function changeIn(year: number, rule: string): number {
  const [date, clock = "2"] = rule.split("/");
  const [first, week, weekday] = date.replace(/^\D/, "").split(".").map(Number);
  let day =
    date[0] !== "J"
      ? dayNumber(year, 1, first + 1)
      : first < 60
        ? dayNumber(year, 1, first)
        : dayNumber(year, 3, first - 59);
  if (date[0] === "M") {
    const earliest = week === 5 ? dayNumber(year, first + 1, -6) : dayNumber(year, first, week * 7 - 6);
    day = earliest + floorModulo(weekday - weekdayOf(earliest), 7);
  }
  return day * secondsPerDay + clockSeconds(clock);
}

/** As in "EST5EDT,M3.2.0,M11.1.0". */
function posixRule(text: string): Rule | undefined {
  const match =
    /^<?([a-z]{3,}|[-+\w]{3,}(?=>))>?([-+]?[\d:]+)(?:<?([a-z]{3,}|[-+\w]{3,}(?=>))>?([-+]?[\d:]+)?(?:,(.+),(.+))?)?/i.exec(
      text,
    );
  if (!match) return;
  const [, name, west, summerName, summerWest, start = "M3.2.0", end = "M11.1.0"] = match;
  const winter = { offset: 0 - clockSeconds(west), isDaylight: false, name };
  if (!summerName) return () => winter;
  const summer = {
    offset: summerWest ? 0 - clockSeconds(summerWest) : winter.offset + 3600,
    isDaylight: true,
    name: summerName,
  };
  const summers = new Map<number, number[]>();
  return (seconds) => {
    const { year } = civilAt(seconds + winter.offset);
    if (!summers.has(year))
      summers.set(year, [changeIn(year, start) - winter.offset, changeIn(year, end) - summer.offset]);
    const [from, to] = summers.get(year)!;
    return (from < to ? seconds >= from && seconds < to : seconds >= from || seconds < to) ? summer : winter;
  };
}

/** Reads the 64-bit half of a TZif file (RFC 8536). */
function fileRule(bytes: Uint8Array | undefined): Rule | undefined {
  const text = bytes ? new TextDecoder("latin1").decode(bytes) : "";
  const header = text.indexOf("TZif", 44);
  if (header < 0) return;
  const view = new DataView(bytes!.buffer, bytes!.byteOffset + header);
  const count = view.getUint32(32);
  const types = 44 + count * 9;
  const names = header + types + view.getUint32(36) * 6;
  const changes = Array.from({ length: count }, (_, index) => Number(view.getBigInt64(44 + index * 8)));
  const later = posixRule(text.split("\n").at(-2)!);
  return (seconds) => {
    let last = -1;
    for (let step = 1 << 12; step > 0; step >>= 1)
      if (last + step < count && changes[last + step] <= seconds) last += step;
    if (later && last === count - 1) return later(seconds);
    const type = types + (last < 0 ? 0 : view.getUint8(44 + count * 8 + last) * 6);
    const name = names + view.getUint8(type + 5);
    return {
      offset: view.getInt32(type),
      isDaylight: view.getUint8(type + 4) > 0,
      name: text.slice(name, text.indexOf("\0", name)),
    };
  };
}

/** For a host that has no zone files. */
function engineRule(name: string | undefined): Rule | undefined {
  const zone = name === undefined || !readZoneFile("UTC") ? engineZone(name) : undefined;
  if (!zone) return;
  return (seconds) => {
    const { year } = civilAt(seconds);
    const [winter, summer] = [1, 7].map((month) => zone.offsetAt(dayNumber(year, month, 1) * secondsPerDay));
    const offset = zone.offsetAt(seconds);
    return { offset, isDaylight: offset > Math.min(winter, summer), name: zone.nameAt(seconds) };
  };
}

/** A zone that nobody knows is UTC, under the letters that its name starts with. */
function unknownRule(name: string): Rule {
  const period = { offset: 0, isDaylight: false, name: /^[a-z]{3,}|/i.exec(name || "UTC")![0] };
  return () => period;
}

function zoneOf(periodAt: Rule): Zone {
  return {
    periodAt,
    isLocal: true,
    fromLocal(local, prefersDaylight) {
      const [before, after] = [-1, 1].map((side) => periodAt(local + side * secondsPerDay).offset);
      // Around a change a local time occurs twice, or not at all.
      const valid = [before, after].filter((offset) => periodAt(local - offset).offset === offset);
      return local - ((prefersDaylight ? valid[0] : valid.at(-1)) ?? before);
    },
  };
}

const zones = new Map<string | undefined, Zone>();

export function localZone(): Zone {
  const setting = environment.TZ;
  if (!zones.has(setting)) {
    const name = setting?.replace(/^:/, "");
    const rule = fileRule(readZoneFile(name)) ?? posixRule(name ?? "") ?? engineRule(name);
    zones.set(setting, zoneOf(rule ?? unknownRule(name!)));
  }
  return zones.get(setting)!;
}
