// Shell patterns, for `File.fnmatch` and `Dir.glob`.
import { bundledNamesIn } from "../../loading/files.ts";
import { fileSystem } from "../io/descriptors.ts";
import { kindOfPath } from "./status.ts";

export const patternFlags = { noEscape: 1, pathName: 2, dotMatch: 4, caseFold: 8, braces: 16 };

function expandBraces(pattern: string): string[] {
  const cuts: number[] = [];
  for (let index = 0, depth = 0; index < pattern.length; index++) {
    const character = pattern[index];
    if (character === "\\") index++;
    else if (character === "{" ? depth++ === 0 : character === "," && depth === 1) cuts.push(index);
    else if (character === "}" && depth > 0 && --depth === 0) {
      const [before, after] = [pattern.slice(0, cuts[0]), pattern.slice(index + 1)];
      return cuts.flatMap((cut, place) =>
        expandBraces(before + pattern.slice(cut + 1, cuts[place + 1] ?? index) + after),
      );
    }
  }
  return [pattern];
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function characterClass(members: string): string {
  const ranges = [...members.matchAll(/\\?([^])(?:-\\?([^]))?/gu)];
  return ranges.map(([, low, high = low]) => literal(low) + (low < high ? "-" : "") + literal(high)).join("");
}

function patternToRegExp(pattern: string, flags: number): RegExp {
  const splitsAtSlashes = flags & patternFlags.pathName;
  const inName = splitsAtSlashes ? "(?!/)" : "";
  const notHidden = flags & patternFlags.dotMatch ? "" : `(?!(?<=${splitsAtSlashes ? "^|/" : "^"})\\.)`;
  const text = flags & patternFlags.noEscape ? pattern.replaceAll("\\", "\\\\") : pattern;
  const tokens = /(?<=^|\/)\*\*\/|\*+|\[([!^]?)((?:\\[^]|[^\]])*)\]|\\?[^]/gu;
  const source = text.replace(tokens, (token, negation?: string, members?: string) => {
    if (token === "**/") return splitsAtSlashes ? `(?:${notHidden}[^/]*/)*` : `${notHidden}[^]*/`;
    if (token[0] === "*") return `${notHidden}(?:${inName}[^])*`;
    if (members !== undefined) return `${notHidden}${inName}[${negation && "^"}${characterClass(members)}]`;
    if (token === "[") return "[]";
    return token === "?" ? `${notHidden}${inName}[^]` : literal([...token].at(-1)!);
  });
  return new RegExp(`^${source}$`, flags & patternFlags.caseFold ? "iu" : "u");
}

export function matchesPattern(pattern: string, path: string, flags: number): boolean {
  const patterns = flags & patternFlags.braces ? expandBraces(pattern) : [pattern];
  return patterns.some((alternative) => patternToRegExp(alternative, flags).test(path));
}

function namesIn(directory: string): string[] {
  // The built-in libraries of a build are no part of the program's folder.
  const names = new Set(bundledNamesIn(directory).filter((name) => name !== "_rubellite"));
  try {
    for (const name of fileSystem().readdirSync(directory)) names.add(name);
  } catch {
    // Ruby passes over what it cannot read.
  }
  return [...names].sort();
}

/** The paths that match `segments` under `prefix`, which is empty or ends in a slash. */
function walk(base: string, prefix: string, segments: string[], flags: number, isTop: boolean): string[] {
  const [segment, ...rest] = segments;
  const directory = prefix[0] === "/" ? prefix : `${base}/${prefix}`;
  const enter = (name: string): string[] =>
    rest.length > 0 ? walk(base, `${prefix}${name}/`, rest, flags, false) : [prefix + name];
  if (segment === "**" && rest.length > 0) {
    const here = walk(base, prefix, rest, flags, isTop && (flags & patternFlags.dotMatch) !== 0);
    const below = namesIn(directory)
      .filter(
        (name) =>
          (name[0] !== "." || flags & patternFlags.dotMatch) &&
          kindOfPath(directory + name, false) === "directory",
      )
      .flatMap((name) => walk(base, `${prefix}${name}/`, segments, flags, false));
    // Each directory is followed at once by what it holds.
    const key = (path: string): string => path.replaceAll("/", "\0");
    return [...new Set([...here, ...below])].sort((left, right) => (key(left) < key(right) ? -1 : 1));
  }
  if (!/[*?[]/.test(segment)) {
    const name = segment.replace(/\\([^])/g, "$1");
    if (rest.length > 0) return walk(base, `${prefix}${name}/`, rest, flags, isTop);
    return prefix + name && kindOfPath(directory + name, false) ? enter(name) : [];
  }
  const expression = patternToRegExp(segment, flags);
  const names = isTop && kindOfPath(directory) ? [".", ...namesIn(directory)] : namesIn(directory);
  return names.filter((name) => expression.test(name)).flatMap(enter);
}

export function glob(pattern: string, flags: number, base: string | undefined): string[] {
  return expandBraces(pattern).flatMap((alternative) => {
    const paths = walk(base ?? ".", "", alternative.split("/"), flags, true);
    // Ruby lists the base itself, under this name.
    return base !== undefined && alternative === "**/" && kindOfPath(base) ? ["/", ...paths] : paths;
  });
}
