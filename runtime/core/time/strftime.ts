// `strftime`, for Time and for Date.
import { type Civil, dayNumber, floorModulo } from "./calendar.ts";
import { type Exact, fractionDigits } from "./exact.ts";

export interface Moment extends Civil {
  /** Since 1970. */
  seconds: number;
  nanoseconds: Exact;
  offset: number;
  isUtc: boolean;
  /** Date has two directives more than Time. */
  isDate?: boolean;
  zoneName(): string;
}

export const monthNames =
  "January February March April May June July August September October November December".split(" ");
const dayNames = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const compounds: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  x: "%m/%d/%y",
  F: "%Y-%m-%d",
  T: "%H:%M:%S",
  X: "%H:%M:%S",
  R: "%H:%M",
  r: "%I:%M:%S %p",
  v: "%e-%^b-%4Y",
  n: "\n",
  t: "\t",
};

/** A week belongs to the year that holds its Thursday. */
function isoWeek({ year, yearDay, weekday }: Civil): [year: number, week: number] {
  const daysIn = (given: number): number => dayNumber(given + 1, 1, 1) - dayNumber(given, 1, 1);
  const thursday = yearDay + 3 - ((weekday + 6) % 7);
  if (thursday < 1) return [year - 1, Math.ceil((thursday + daysIn(year - 1)) / 7)];
  return thursday > daysIn(year) ? [year + 1, 1] : [year, Math.ceil(thursday / 7)];
}

type Field = [value: number, width: number, padding?: string];

function numericField(moment: Moment, letter: string): Field | undefined {
  const { year, hour, yearDay, weekday } = moment;
  switch (letter) {
    case "Y":
      return [year, year < 0 ? 5 : 4];
    case "C":
      return [Math.floor(year / 100), 2];
    case "y":
      return [floorModulo(year, 100), 2];
    case "m":
      return [moment.month, 2];
    case "d":
      return [moment.day, 2];
    case "e":
      return [moment.day, 2, " "];
    case "j":
      return [yearDay, 3];
    case "H":
      return [hour, 2];
    case "k":
      return [hour, 2, " "];
    case "I":
      return [hour % 12 || 12, 2];
    case "l":
      return [hour % 12 || 12, 2, " "];
    case "M":
      return [moment.minute, 2];
    case "S":
      return [moment.second, 2];
    case "s":
      return [moment.seconds, 1];
    case "u":
      return [weekday || 7, 1];
    case "w":
      return [weekday, 1];
    case "G":
      return [isoWeek(moment)[0], isoWeek(moment)[0] < 0 ? 5 : 4];
    case "g":
      return [floorModulo(isoWeek(moment)[0], 100), 2];
    case "V":
      return [isoWeek(moment)[1], 2];
    case "U":
      return [Math.floor((yearDay + 6 - weekday) / 7), 2];
    case "W":
      return [Math.floor((yearDay + 6 - ((weekday + 6) % 7)) / 7), 2];
    case "Q":
      return moment.isDate
        ? [moment.seconds * 1000 + Number(fractionDigits(moment.nanoseconds, 3)), 1]
        : undefined;
  }
}

function textField(moment: Moment, letter: string): string | undefined {
  switch (letter) {
    case "A":
      return dayNames[moment.weekday];
    case "a":
      return dayNames[moment.weekday].slice(0, 3);
    case "B":
      return monthNames[moment.month - 1];
    case "b":
    case "h":
      return monthNames[moment.month - 1].slice(0, 3);
    case "p":
      return moment.hour < 12 ? "AM" : "PM";
    case "P":
      return moment.hour < 12 ? "am" : "pm";
    case "Z":
      return moment.zoneName();
    case "%":
      return "%";
    case "+":
      return moment.isDate ? strftime(moment, "%a %b %e %H:%M:%S %Z %Y") : undefined;
    default:
      return compounds[letter] && strftime(moment, compounds[letter]);
  }
}

function signed(sign: string, digits: string, width: number, padding: string): string {
  if (sign.length + digits.length >= width) return sign + digits;
  return padding === "0" ? sign + digits.padStart(width - sign.length, "0") : (sign + digits).padStart(width);
}

function offsetText(
  { offset, isUtc }: Moment,
  colons: number,
  width: number,
  padding: string | undefined,
  isBare: boolean,
): string {
  const size = Math.abs(offset);
  const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60].map((part) =>
    `${part}`.padStart(2, "0"),
  );
  const form = colons < 3 ? colons : size % 60 ? 2 : size % 3600 ? 1 : 3;
  const rest = [minutes, `:${minutes}`, `:${minutes}:${seconds}`, ""][form];
  const sign = offset < 0 || (isUtc && isBare) ? "-" : "+";
  return signed(sign, `${Math.floor(size / 3600)}`, Math.max(width - rest.length, 3), padding ?? "0") + rest;
}

interface Directive {
  /** As it was written, for a letter that means nothing. */
  source: string;
  letter: string;
  flags: string;
  width: number;
  colons: number;
  isBare: boolean;
  padding: string | undefined;
}

function parse(format: string): (string | Directive)[] {
  const directives = /%([-0^#_]*)(\d*)(:{1,3}(?=z)|)(?:E(?=[cCxXyY])|O(?=[deHkIlmMSuUVwWy]))?([^])/g;
  const parts: (string | Directive)[] = [];
  let end = 0;
  for (const { 0: source, 1: flags, 2: digits, 3: colons, 4: letter, index } of format.matchAll(directives)) {
    const padding = /_[^0]*$/.test(flags) ? " " : flags.includes("0") ? "0" : undefined;
    const isBare = flags.includes("-");
    parts.push(format.slice(end, index));
    parts.push({ source, letter, flags, width: Number(digits), colons: colons.length, isBare, padding });
    end = index + source.length;
  }
  return [...parts, format.slice(end)].filter((part) => part !== "");
}

function expand(
  moment: Moment,
  { source, letter, flags, width, colons, isBare, padding }: Directive,
): string {
  const field = numericField(moment, letter);
  if (field) {
    const value = field[0];
    return signed(
      value < 0 ? "-" : "",
      `${Math.abs(value)}`,
      isBare ? 0 : width || field[1],
      padding ?? field[2] ?? "0",
    );
  }
  if (letter === "L" || letter === "N")
    return fractionDigits(moment.nanoseconds, width || (letter === "L" ? 3 : 9));
  if (letter === "z") return offsetText(moment, colons, width, padding, isBare);
  let text = textField(moment, letter);
  if (text === undefined) return source;
  const swapsCase = flags.includes("#") && !compounds[letter];
  if (swapsCase && (letter === "p" || letter === "Z")) text = text.toLowerCase();
  else if (swapsCase || flags.includes("^")) text = text.toUpperCase();
  return (isBare && !/[cDxFTXRrv+]/.test(letter)) || text === ""
    ? text
    : text.padStart(width, padding ?? " ");
}

const parsedFormats = new Map<string, (string | Directive)[]>();
const mostParsedFormats = 200;

export function strftime(moment: Moment, format: string): string {
  let parts = parsedFormats.get(format);
  if (!parts) {
    if (parsedFormats.size === mostParsedFormats) parsedFormats.clear();
    parsedFormats.set(format, (parts = parse(format)));
  }
  let text = "";
  for (const part of parts) text += typeof part === "string" ? part : expand(moment, part);
  return text;
}
