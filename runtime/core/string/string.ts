import { includeModule } from "../../object/ancestry.ts";
import { Comparable, coreClass, ObjectClass } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";
import { type REncoding, utf8 } from "./encoding.ts";
import type { Survey } from "./survey.ts";

export class RString extends RObject {
  override mutable = true;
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
  ) {
    super();
  }
}

export const StringClass = coreClass("String", ObjectClass, RString);
includeModule(StringClass, Comparable);

/** A new UTF-8 String. */
export function string(text: string): RString {
  return new RString(text);
}
