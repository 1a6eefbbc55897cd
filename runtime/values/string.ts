import type { Survey } from "../core/string/survey.ts";
import { includeModule } from "../dispatch/ancestry.ts";
import { Comparable, coreClass, ObjectClass } from "../dispatch/classes.ts";
import { type RObject } from "../dispatch/model.ts";
import { type REncoding, utf8 } from "./encoding.ts";

export class RString {
  mutable = true;
  /** The bytes, while `setbyte` or `[]=` has them; see editing.ts. */
  declare edited?: Uint8Array;
  /** Whether `edited` is known to be all ASCII, so that each byte is a character. */
  declare isEditedAscii?: boolean;
  /** A cache, which notices for itself when `text` or `encoding` has been assigned. */
  survey: Survey | undefined = undefined;

  constructor(
    /**
     * In UTF-8: the characters, with each invalid byte as the lone surrogate U+DC00 + byte.
     * In any other encoding: one code unit for each byte.
     */
    public text = "",
    public encoding: REncoding = utf8,
  ) {}
}
export interface RString extends RObject {}

export const StringClass = coreClass("String", ObjectClass, RString);
includeModule(StringClass, Comparable);

/** A new UTF-8 String. */
export function string(text: string): RString {
  return new RString(text);
}
