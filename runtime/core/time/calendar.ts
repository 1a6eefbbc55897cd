// The proleptic Gregorian calendar. A day number counts from 1 January 1970.

export const secondsPerDay = 86400;

export function floorModulo(value: number, divisor: number): number {
  // `%` is slow for numbers that are not small integers.
  return value - Math.floor(value / divisor) * divisor;
}

/** A month or day beyond its range runs on into the next. */
export function dayNumber(year: number, month: number, day: number): number {
  // Years that start in March have their leap day last.
  const years = year + Math.floor((month - 3) / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + Math.floor((floorModulo(month - 3, 12) * 153 + 2) / 5) + day - 719469;
}

export function weekdayOf(day: number): number {
  return floorModulo(day + 4, 7);
}

/** What a clock and a calendar on the wall show. */
export interface Civil {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** Sunday is 0. */
  weekday: number;
  /** 1 January is 1. */
  yearDay: number;
}

export function civilAt(seconds: number): Civil {
  const days = Math.floor(seconds / secondsPerDay);
  const clock = seconds - days * secondsPerDay;
  let year = 1971 + Math.floor(days / 365.2425);
  while (dayNumber(year, 1, 1) > days) year--;
  const yearDay = days - dayNumber(year, 1, 1) + 1;
  let month = Math.min(Math.ceil(yearDay / 28), 12);
  while (dayNumber(year, month, 1) > days) month--;
  return {
    year,
    month,
    day: days - dayNumber(year, month, 1) + 1,
    hour: Math.floor(clock / 3600),
    minute: Math.floor(clock / 60) % 60,
    second: clock % 60,
    weekday: weekdayOf(days),
    yearDay,
  };
}

/** The inverse of `civilAt`, from a year, month, day, hour, minute and second. */
export function secondsAt([year, month, day, hour, minute, second]: number[]): number {
  return dayNumber(year, month, day) * secondsPerDay + hour * 3600 + minute * 60 + second;
}
