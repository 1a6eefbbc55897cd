import { includeModule } from "../../dispatch/ancestry.ts";
import { Comparable, coreClass, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import type { RRational } from "../numeric/rational.ts";
import { type Civil, civilAt, floorModulo } from "./calendar.ts";
import { localZone } from "./local-zone.ts";

/** How a zone stands to UTC at some moment. */
export interface Period {
  /** Seconds east of UTC. */
  offset: number;
  isDaylight: boolean;
  name?: string;
}

export interface Zone {
  periodAt(seconds: number): Period;
  /** The moment at which the zone's clocks show `local`. */
  fromLocal(local: number, prefersDaylight?: boolean): number;
  isLocal?: boolean;
  /** A time zone object of the program's own. */
  object?: Value;
}

export function fixedZone(offset: number, name?: string): Zone {
  const period = { offset, isDaylight: false, name };
  return { periodAt: () => period, fromLocal: (local) => local - offset };
}

export const utcZone = fixedZone(0, "UTC");

export type Reading = Civil & Period;

export class RTime extends RObject {
  private cached: Reading | undefined = undefined;

  constructor(
    /** Since 1970, rounded down. */
    public seconds = 0,
    /** A Rational only if it is not whole. */
    public nanoseconds: number | RRational = 0,
    public zone = utcZone,
  ) {
    super();
  }

  get reading(): Reading {
    if (!this.cached) {
      const { offset, isDaylight, name } = this.zone.periodAt(this.seconds);
      const { year, month, day, hour, minute, second, weekday, yearDay } = civilAt(this.seconds + offset);
      this.cached = { year, month, day, hour, minute, second, weekday, yearDay, offset, isDaylight, name };
    }
    return this.cached;
  }

  set(seconds: number, nanoseconds: number | RRational, zone: Zone): this {
    this.seconds = seconds;
    this.nanoseconds = nanoseconds;
    this.zone = zone;
    this.cached = undefined;
    // The program's own zone is asked at once, so that its errors come when Ruby's do.
    if (zone.object) void this.reading;
    return this;
  }
}

export const TimeClass = coreClass("Time", ObjectClass, RTime);
includeModule(TimeClass, Comparable);

export function timeAtMicroseconds(microseconds: number, time = new RTime(), zone = localZone()): RTime {
  return time.set(Math.floor(microseconds / 1e6), floorModulo(microseconds, 1e6) * 1000, zone);
}
