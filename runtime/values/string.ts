import type { ByteStore } from "../core/string/byte-store.ts";
import type { Survey } from "../core/string/survey.ts";
import { includeModule } from "../dispatch/ancestry.ts";
import { Comparable, coreClass, ObjectClass } from "../dispatch/classes.ts";
import { type RObject } from "../dispatch/model.ts";
import { type REncoding, utf8 } from "./encoding.ts";

export class RString {
  mutable = true;
  /** The bytes, while the String is used as a buffer; see byte-store.ts. */
  declare store?: ByteStore;
  /** A cache, which notices for itself when `text` or `encoding` has been assigned. */
  survey: Survey | undefined = undefined;
  encoding: REncoding;
  /**
   * In UTF-8: the characters, with each invalid byte as the lone surrogate U+DC00 + byte.
   * In any other encoding: one code unit for each byte.
   */
  text: string;

  constructor(text = "", encoding = utf8) {
    this.encoding = encoding;
    // Last, for the sake of byte-store.ts.
    this.text = text;
  }
}
export interface RString extends RObject {}

export const StringClass = coreClass("String", ObjectClass, RString);
includeModule(StringClass, Comparable);

/** A new UTF-8 String. */
export function string(text: string): RString {
  return new RString(text);
}
