import { includeModule } from "../../object/ancestry.ts";
import { coreClass, Enumerable, Kernel, nil, ObjectClass } from "../../object/classes.ts";
import { isEql } from "../../object/equality.ts";
import { RObject, type Value } from "../../object/model.ts";
import { $hash } from "../../object/selectors.ts";
import { toInteger } from "../numeric/integer.ts";
import type { RProc } from "../proc/proc.ts";
import { utf8 } from "../string/encoding.ts";
import { RString } from "../string/string.ts";
import { RSymbol } from "../symbol/symbol.ts";

/** What a key is filed under: a String's text, or else the first key that was `eql?` to it. */
type Slot = Value | string;

function textSlot({ text, encoding }: RString): string {
  // No Ruby text holds a lone high surrogate, so this cannot meet another String's slot.
  return encoding === utf8 || !/[^\0-\x7f]/.test(text) ? text : `${text}\ud800${encoding.name}`;
}

export class RHash extends RObject {
  override mutable = true;
  table = new Map<Slot, Value>();
  /** The String behind each text slot. */
  strings: Map<string, RString> | undefined = undefined;
  /** Keys that have a `hash` of their own, by its result. */
  buckets: Map<Value, Value[]> | undefined = undefined;
  defaultValue: Value = nil;
  defaultProc: RProc | undefined = undefined;
  byIdentity = false;
  /** Marked by `ruby2_keywords`. */
  declare isKeywords?: boolean;

  get size(): number {
    return this.table.size;
  }

  /** Ignores the default. */
  get(key: Value): Value | undefined {
    return this.table.get(this.slotOf(key, false));
  }

  /** Does not check for a frozen Hash. */
  set(key: Value, value: Value): void {
    this.table.set(this.slotOf(key, true), value);
  }

  keys(): Value[] {
    return Array.from(this.table.keys(), (slot) =>
      typeof slot === "string" ? this.strings!.get(slot)! : slot,
    );
  }

  values(): Value[] {
    return [...this.table.values()];
  }

  private slotOf(key: Value, adds: boolean): Slot {
    if (typeof key !== "object" || key instanceof RSymbol || this.byIdentity) return key;
    if (key instanceof RString) {
      const slot = textSlot(key);
      if (adds && !this.strings?.has(slot)) {
        const kept = key.mutable
          ? Object.assign(new RString(key.text, key.encoding), { mutable: false })
          : key;
        (this.strings ??= new Map()).set(slot, kept);
      }
      return slot;
    }
    if (key[$hash].entry?.owner === Kernel) return key;
    const code = toInteger(key[$hash](null));
    const bucket = this.buckets?.get(code);
    const known = bucket?.find((candidate) => isEql(key, candidate));
    if (known === undefined && adds) (this.buckets ??= new Map()).set(code, [...(bucket ?? []), key]);
    return known ?? key;
  }
}

export const HashClass = coreClass("Hash", ObjectClass, RHash);
includeModule(HashClass, Enumerable);

/** A Hash literal: keys and values take turns in `entries`. */
export function hash(entries: Value[]): RHash {
  const result = new RHash();
  for (let index = 0; index < entries.length; index += 2) result.set(entries[index], entries[index + 1]);
  return result;
}
