// The "a-z" and "^aeiou" arguments of `tr`, `delete`, `count`, `squeeze` and `strip`.
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import type { RString } from "../../values/string.ts";
import { codesOf } from "./codes.ts";
import { compatibleEncoding } from "./text.ts";

const caret = 0x5e;
const hyphen = 0x2d;
const backslash = 0x5c;

export class CharacterSet {
  /** The first and last code of each range take turns, in the order written. */
  readonly bounds: number[] = [];
  readonly isNegated: boolean;
  /** 1 for each ASCII code that it has. */
  readonly asciiMembers = new Uint8Array(128);
  private lastMapping: { target: CharacterSet; table: Uint8Array } | undefined = undefined;

  constructor(codes: number[], mayNegate: boolean) {
    this.isNegated = mayNegate && codes.length > 1 && codes[0] === caret;
    for (let index = Number(this.isNegated); index < codes.length; index++) {
      if (codes[index] === backslash && index + 1 < codes.length) index++;
      const first = codes[index];
      if (codes[index + 1] === hyphen && index + 2 < codes.length) index += 2;
      if (first > codes[index]) raiseInvalidRange(first, codes[index]);
      this.bounds.push(first, codes[index]);
    }
    this.asciiMembers.fill(Number(this.isNegated));
    for (let index = 0; index < this.bounds.length; index += 2)
      this.asciiMembers.fill(Number(!this.isNegated), this.bounds[index], this.bounds[index + 1] + 1);
  }

  get onlyMember(): number | undefined {
    const { bounds } = this;
    return !this.isNegated && bounds.length === 2 && bounds[0] === bounds[1] ? bounds[0] : undefined;
  }

  has(code: number): boolean {
    return code < 128 ? this.asciiMembers[code] === 1 : this.positionOf(code) < 0 === this.isNegated;
  }

  /** The character written at `position`; past the end, the last. */
  codeAt(position: number): number {
    const { bounds } = this;
    for (let index = 0; index < bounds.length; index += 2) {
      const span = bounds[index + 1] - bounds[index];
      if (position <= span) return bounds[index] + position;
      position -= span + 1;
    }
    return bounds[bounds.length - 1];
  }

  /** What `tr` turns `code` into, or -1 if it is not in this set. */
  replacementFor(code: number, target: CharacterSet): number {
    return this.has(code) ? target.codeAt(this.isNegated ? Infinity : this.positionOf(code)) : -1;
  }

  /** What `tr` makes of each ASCII code. `target` must be all ASCII. */
  asciiMapping(target: CharacterSet): Uint8Array {
    if (this.lastMapping?.target !== target) {
      const table = this.asciiMembers.map((isMember, code) =>
        isMember ? this.replacementFor(code, target) : code,
      );
      this.lastMapping = { target, table };
    }
    return this.lastMapping.table;
  }

  /** Where `code` last stands among the characters written, or -1. */
  private positionOf(code: number): number {
    const { bounds } = this;
    let found = -1;
    for (let index = 0, position = 0; index < bounds.length; index += 2) {
      if (code >= bounds[index] && code <= bounds[index + 1]) found = position + code - bounds[index];
      position += bounds[index + 1] - bounds[index] + 1;
    }
    return found;
  }
}

function raiseInvalidRange(first: number, last: number): never {
  const shown = first < 0x80 ? ` "${String.fromCharCode(first, hyphen, last)}"` : "";
  raise(ArgumentErrorClass, `invalid range${shown} in string transliteration`);
}

const mostRemembered = 256;
const recentSets = new Map<string, CharacterSet>();

export function parseSet(source: RString, mayNegate = true): CharacterSet {
  const isRemembered = !source.encoding.multibyte && (mayNegate || source.text[0] !== "^");
  let set = isRemembered ? recentSets.get(source.text) : undefined;
  if (set) return set;
  set = new CharacterSet(codesOf(source), mayNegate);
  if (recentSets.size === mostRemembered) recentSets.clear();
  if (isRemembered) recentSets.set(source.text, set);
  return set;
}

/** The sets that a character of `string` must be in, all of them, to be selected. */
export function parseSelectors(string: RString, values: Value[]): CharacterSet[] {
  return values.map((value) => {
    const source = toStr(value);
    compatibleEncoding(string, source);
    return parseSet(source);
  });
}

export function isSelected(sets: CharacterSet[], code: number): boolean {
  for (let index = 0; index < sets.length; index++) if (!sets[index].has(code)) return false;
  return true;
}

let sharedSelection: Uint8Array | undefined;

/** 1 for each ASCII code that is selected. Holds only until the next call. */
export function asciiSelection(sets: CharacterSet[]): Uint8Array {
  if (sets.length === 1) return sets[0].asciiMembers;
  const selection = (sharedSelection ??= new Uint8Array(128)).fill(1);
  for (const { asciiMembers } of sets)
    for (let code = 0; code < 128; code++) selection[code] &= asciiMembers[code];
  return selection;
}
