// An ordered hash table. Entries stand in one array; a small Hash of simple keys is only scanned, and
// any other gets an index on its first lookup.
import { includeModule } from "../dispatch/ancestry.ts";
import { coreClass, Enumerable, nil, ObjectClass } from "../dispatch/classes.ts";
import { selector } from "../dispatch/dispatch.ts";
import type { RObject, Value } from "../dispatch/model.ts";
import { $to_hash } from "../dispatch/selectors.ts";
import { convert, tryConvert } from "./convert.ts";
import { isEql } from "./equality.ts";
import { raise, RuntimeErrorClass } from "./exception.ts";
import { RFloat } from "./float.ts";
import { hashOfObject, hashText, identityHash } from "./hashing.ts";
import { type Atom, atomCode, isAtom, isSameText, storedKey } from "./keys.ts";
import type { RProc } from "./proc.ts";
import { stop } from "./signals.ts";
import { RString } from "./string.ts";
import { RSymbol } from "./symbol.ts";

const $default = selector("default", 1);

/** The longest `entries` that is scanned. */
const scanLimit = 16;

type Index = Int32Array | number[];

/** A typed array is half the size, but slow to make and to collect. */
function blankIndex(length: number): Index {
  if (length > 4096) return new Int32Array(length);
  const index = new Array<number>(length);
  for (let position = 0; position < length; position++) index[position] = 0;
  return index;
}

/** A position is the place of a key in `entries`, or -1 for none. Nothing here checks for a frozen Hash. */
export class RHash {
  mutable = true;
  size: number;
  /** No entry stands before this position. */
  start = 0;
  /**
   * Chains of the entries whose codes end alike. With room for `n` entries it holds `3n` numbers: for
   * each position its code and the next link, then the first link of each chain. A link is a position + 1.
   */
  index: Index | undefined = undefined;
  /** The number of chains, less one. */
  mask = 0;
  /** How many iterations are under way. */
  iterations = 0;
  defaultValue: Value = nil;
  defaultProc: RProc | undefined = undefined;
  byIdentity = false;
  /** Marked by `ruby2_keywords`. */
  declare isKeywords?: boolean;

  constructor(
    /**
     * Keys and values in turn; both are `undefined` once deleted.
     * The keys given here must be distinct Symbols, Integers or frozen Strings.
     */
    public entries: (Value | undefined)[] = [],
  ) {
    this.size = entries.length >> 1;
  }

  /** Ignores the default. */
  get(key: Value): Value | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.entries[position + 1];
  }

  /** `Hash#[]`: falls back on the default. */
  lookup(key: Value): Value {
    return this.get(key) ?? this[$default](null, key);
  }

  has(key: Value): boolean {
    return this.find(key) >= 0;
  }

  set(key: Value, value: Value): void {
    if (isAtom(key)) {
      const position = this.findAtom(key);
      if (position < 0) this.add(key, value, atomCode(key));
      else this.entries[position + 1] = value;
    } else this.setObject(key, value);
  }

  private setObject(key: Value, value: Value): void {
    const isText = key instanceof RString && !this.byIdentity;
    const code = isText && this.isScanned() ? 0 : this.codeOf(key);
    const position = isText ? this.findText(key) : this.search(key, code);
    if (position < 0) this.add(isText ? storedKey(key) : key, value, code);
    else this.entries[position + 1] = value;
  }

  /** Gives the value that `key` had. */
  delete(key: Value): Value | undefined {
    const position = this.find(key);
    return position < 0 ? undefined : this.deleteAt(position);
  }

  deleteAt(position: number): Value {
    const { entries, index, mask } = this;
    const value = entries[position + 1]!;
    entries[position] = entries[position + 1] = undefined;
    if (index) {
      let link = 2 * mask + 2 + (index[position] & mask);
      while (index[link] !== position + 1) link = index[link];
      index[link] = index[position + 1];
    }
    this.size--;
    while (this.start < entries.length && entries[this.start] === undefined) this.start += 2;
    return value;
  }

  /** `visit` may delete and change entries but not add any. Gives `stop` if `visit` does, else the Hash. */
  forEach(visit: (key: Value, value: Value, position: number) => unknown): Value {
    this.iterations++;
    try {
      for (let position = this.start; position < this.entries.length; position += 2) {
        const key = this.entries[position];
        if (key !== undefined && visit(key, this.entries[position + 1]!, position) === stop) return stop;
      }
      return this;
    } finally {
      this.iterations--;
    }
  }

  keys(): Value[] {
    return this.column(0);
  }

  values(): Value[] {
    return this.column(1);
  }

  /** Gives `target` these entries and this way of comparing keys, but not the default. */
  copy(target = new RHash()): RHash {
    target.entries = this.entries.slice();
    target.index = this.index?.slice();
    target.size = this.size;
    target.start = this.start;
    target.mask = this.mask;
    target.byIdentity = this.byIdentity;
    return target;
  }

  clear(): void {
    this.entries = [];
    this.index = undefined;
    this.size = this.start = 0;
  }

  find(key: Value): number {
    if (isAtom(key)) return this.findAtom(key);
    if (key instanceof RString && !this.byIdentity) return this.findText(key);
    return this.size ? this.search(key, this.codeOf(key)) : -1;
  }

  private column(offset: number): Value[] {
    const { entries } = this;
    const result: Value[] = [];
    for (let position = this.start + offset; position < entries.length; position += 2) {
      if (entries[position] !== undefined) result.push(entries[position]!);
    }
    return result;
  }

  private isScanned(): boolean {
    return this.index === undefined && this.entries.length <= scanLimit;
  }

  private findAtom(key: Atom): number {
    const { entries } = this;
    if (this.isScanned()) {
      for (let position = 0; position < entries.length; position += 2) {
        if (entries[position] === key) return position;
      }
      return -1;
    }
    const index = this.index ?? this.reindex();
    let link = index[2 * this.mask + 2 + (atomCode(key) & this.mask)];
    while (link !== 0 && entries[link - 1] !== key) link = index[link];
    return link - 1;
  }

  private findText(key: RString): number {
    const { entries } = this;
    if (this.isScanned()) {
      for (let position = 0; position < entries.length; position += 2) {
        if (isSameText(key, entries[position])) return position;
      }
      return -1;
    }
    const index = this.index ?? this.reindex();
    const code = hashText(key.text);
    let link = index[2 * this.mask + 2 + (code & this.mask)];
    while (link !== 0 && !(index[link - 1] === code && isSameText(key, entries[link - 1])))
      link = index[link];
    return link - 1;
  }

  private codeOf(key: Value): number {
    if (key instanceof RString && !this.byIdentity) return hashText(key.text);
    if (isAtom(key)) return atomCode(key);
    return this.byIdentity && !(key instanceof RFloat) ? identityHash(key) : hashOfObject(key);
  }

  private search(key: Value, code: number): number {
    const index = this.index ?? this.reindex();
    const { entries, mask } = this;
    for (let link = index[2 * mask + 2 + (code & mask)]; link !== 0; link = index[link]) {
      if (index[link - 1] === code && this.matches(key, entries[link - 1])) return link - 1;
    }
    return -1;
  }

  private matches(key: Value, other: Value | undefined): boolean {
    if (key === other) return true;
    if (typeof key !== "object" || other === undefined) return false;
    return (!this.byIdentity || key instanceof RFloat) && isEql(key, other);
  }

  private add(key: Value, value: Value, code: number): void {
    if (this.iterations) raise(RuntimeErrorClass, "can't add a new key into hash during iteration");
    if (this.index) {
      if (this.entries.length > 2 * this.mask) this.reindex();
      this.link(this.entries.length, code);
    }
    // Pushing would make room for eight more, which most never get.
    if (this.entries.length === 0) this.entries = [key, value];
    else this.entries.push(key, value);
    this.size++;
  }

  private link(position: number, code: number): void {
    const index = this.index!;
    const head = 2 * this.mask + 2 + (code & this.mask);
    index[position] = code;
    index[position + 1] = index[head];
    index[head] = position + 1;
  }

  /** Makes an index with room to grow, and closes the gaps in `entries` unless they are being walked. */
  private reindex(): Index {
    const { entries, index, iterations } = this;
    const needed = iterations ? entries.length : this.size * 1.5;
    this.mask = -1 >>> Math.clz32(needed | 3);
    this.index = blankIndex(3 * this.mask + 3);
    let kept = 0;
    for (let position = 0; position < entries.length; position += 2) {
      const key = entries[position];
      if (key !== undefined) {
        this.link(kept, index ? index[position] : this.codeOf(key));
        entries[kept] = key;
        entries[kept + 1] = entries[position + 1];
      }
      if (key !== undefined || iterations) kept += 2;
    }
    if (kept < entries.length) entries.length = kept;
    if (!iterations) this.start = 0;
    return this.index;
  }
}
export interface RHash extends RObject {}

export const HashClass = coreClass("Hash", ObjectClass, RHash);
includeModule(HashClass, Enumerable);

function hasDistinctSymbolKeys(entries: Value[]): boolean {
  for (let position = 0; position < entries.length; position += 2) {
    const key = entries[position];
    if (!(key instanceof RSymbol)) return false;
    for (let earlier = 0; earlier < position; earlier += 2) if (entries[earlier] === key) return false;
  }
  return true;
}

/** A Hash literal: keys and values take turns in `entries`, which the Hash may keep. */
export function hash(entries: Value[]): RHash {
  if (entries.length <= scanLimit && hasDistinctSymbolKeys(entries)) return new RHash(entries);
  const result = new RHash();
  for (let index = 0; index < entries.length; index += 2) result.set(entries[index], entries[index + 1]);
  return result;
}

/** A literal whose keys the compiler knows to be distinct Symbols, Integers or frozen Strings. */
export function distinctHash(entries: Value[]): RHash {
  return new RHash(entries);
}

const isHash = (value: Value): value is RHash => value instanceof RHash;

export function toHash(value: Value): RHash {
  return value instanceof RHash ? value : convert(value, $to_hash, "Hash", isHash);
}

export function tryHash(value: Value): RHash | undefined {
  return value instanceof RHash ? value : tryConvert(value, $to_hash, "Hash", isHash);
}
