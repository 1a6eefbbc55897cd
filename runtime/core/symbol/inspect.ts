import { utf8 } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";
import type { RSymbol } from "../../values/symbol.ts";
import { isAsciiText } from "../../values/utf8.ts";
import { symbolString } from "../string/literals.ts";
import { displayEncoding, quote, unprintable } from "../string/quoting.ts";

/** Names of methods and variables, special globals, and operators. */
const bareName =
  /^(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*[?!=]?|(?:@@?|\$)[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|\$(?:[~*$?!@/\\;,.=:<>"&`'+0]|[1-9]\d*|-[\w\x80-\uffff])|[-+]@?|\*\*?|[/%&|^~`]|![=~]?|=~|===?|<=>|<[<=]?|>[>=]?|\[\]=?)$/;

/** `Symbol#inspect` */
export function inspectSymbol(source: RSymbol): RString {
  const name = symbolString(source);
  const { text, encoding } = name;
  const isShown =
    (encoding.isAsciiCompatible && isAsciiText(text)) ||
    (encoding === displayEncoding() && !(encoding === utf8 && unprintable.test(text)));
  const shown = isShown && bareName.test(text) ? name : quote(name);
  return new RString(`:${shown.text}`, shown.encoding);
}
