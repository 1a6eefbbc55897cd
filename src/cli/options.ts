// Reads command lines. Node's parseArgs would also read the arguments that belong to the Ruby program.
import { readFileSync, statSync } from "node:fs";
import { delimiter } from "node:path";

/** A mistake on the command line. Two bundles have this class, so it is known by its name. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

export interface Option {
  /** The long spelling comes last, and names the option. */
  flags: string[];
  /** What the help calls its value, if it takes one. */
  value?: string;
  help: string;
}

export interface Arguments {
  /** Each value that was given to each option, by its long spelling. */
  options: Map<string, string[]>;
  operands: string[];
}

function editDistance(first: string, second: string): number {
  let row = Array.from({ length: second.length + 1 }, (_, index) => index);
  for (const letter of first) {
    const next = [row[0] + 1];
    for (let index = 0; index < second.length; index++)
      next.push(
        Math.min(next[index] + 1, row[index + 1] + 1, row[index] + (letter === second[index] ? 0 : 1)),
      );
    row = next;
  }
  return row[second.length];
}

export function unknown(kind: string, word: string, known: string[]): UsageError {
  const [nearest] = known.toSorted((first, second) => editDistance(word, first) - editDistance(word, second));
  const isClose = word.length > 2 && editDistance(word, nearest) <= 2;
  return new UsageError(`unknown ${kind} ${word}${isClose ? ` (did you mean ${nearest}?)` : ""}`);
}

/** With `stopsAtOperand`, everything from the first operand on is an operand. */
export function parseArguments(words: string[], known: Option[], stopsAtOperand: boolean): Arguments {
  const options = new Map<string, string[]>();
  const operands: string[] = [];
  const rest = [...words];
  for (let word; (word = rest.shift()) !== undefined && word !== "--";) {
    const match = /^(--[^=]+)(?:=(.*))?$|^(-.)(.+)?$/s.exec(word);
    if (!match) {
      operands.push(word);
      if (stopsAtOperand) break;
      continue;
    }
    const flag = match[1] ?? match[3];
    const attached = match[2] ?? match[4];
    const option = known.find(({ flags }) => flags.includes(flag));
    if (!option)
      throw unknown(
        "option",
        match[1] ?? word,
        known.flatMap(({ flags }) => flags),
      );
    if (!option.value && match[2] !== undefined) throw new UsageError(`${flag} takes no value`);
    // As in -lane.
    if (!option.value && match[4]) rest.unshift(`-${match[4]}`);
    const value = option.value ? (attached ?? rest.shift()) : "";
    if (value === undefined) throw new UsageError(`${flag} needs a value: ${flag} ${option.value}`);
    const name = option.flags.at(-1)!;
    options.set(name, [...(options.get(name) ?? []), value]);
  }
  return { options, operands: [...operands, ...rest] };
}

/** Where the program's files are to be looked for. */
export function searchOf({ options }: Arguments): {
  loadPaths: string[];
  autoload: string[];
  gems?: boolean;
} {
  const folders = (flag: string): string[] =>
    (options.get(flag) ?? []).flatMap((paths) => paths.split(delimiter));
  return {
    loadPaths: folders("--load-path"),
    autoload: folders("--autoload"),
    gems: options.has("--no-gems") ? false : undefined,
  };
}

export interface Script {
  filename: string;
  bytes: Uint8Array;
  /** The operands after the one that named the script. */
  rest: string[];
}

/** The Ruby that `-e`, the first operand or standard input gives. */
export function readScript({ options, operands }: Arguments): Script {
  const lines = options.get("--eval");
  if (lines) return { filename: "-e", bytes: Buffer.from(`${lines.join("\n")}\n`), rest: operands };
  const [filename = "-", ...rest] = operands;
  if (filename !== "-" && statSync(filename).isDirectory())
    throw new UsageError(`${filename}: is a directory`);
  return { filename, bytes: readFileSync(filename === "-" ? 0 : filename), rest };
}
