// A String as characters, code points and grapheme clusters.
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { stop } from "../../values/signals.ts";
import { RString, StringClass } from "../../values/string.ts";
import { joinStrayBytes } from "../../values/utf8.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { asciiText, borrowBytes } from "./ascii.ts";
import { codeAt, codesOf, readCode, textOfCodes, validCodeAt, widthOfCode } from "./codes.ts";
import { characterCount, characters, isAscii, isValid, widthAt } from "./text.ts";

const $each_char = selector("each_char");
const $each_codepoint = selector("each_codepoint");
const $each_grapheme_cluster = selector("each_grapheme_cluster");

/** An Array of the pieces of `self`; or, given a block, yields them and returns `self`. */
function offerPieces(self: RString, texts: string[], block: MaybeBlock): Value {
  const { encoding } = self;
  if (block) {
    for (let index = 0; index < texts.length; index++) {
      if (block(new RString(texts[index], encoding)) === stop) return stop;
    }
    return self;
  }
  const items: Value[] = [];
  for (let index = 0; index < texts.length; index++) items.push(new RString(texts[index], encoding));
  return new RArray(items);
}

function eachCharacter(self: RString, block: Block): Value {
  // The block may change `self`.
  const original = new RString(self.text, self.encoding);
  const { text, encoding } = original;
  for (let offset = 0, width; offset < text.length; offset += width) {
    width = widthAt(original, offset);
    const character = width === 1 ? text[offset] : text.slice(offset, offset + width);
    if (block(new RString(character, encoding)) === stop) return stop;
  }
  return self;
}

method(
  StringClass,
  "each_char",
  0,
  0,
  stoppable((self, block) =>
    block ? eachCharacter(self, block) : enumeratorFor(self, $each_char, [], () => characterCount(self)),
  ),
);

method(StringClass, "chars", 0, 0, (self, block) => offerPieces(self, characters(self), block));

function eachCodepoint(self: RString, block: Block): Value {
  const original = new RString(self.text, self.encoding);
  for (let offset = 0, code; offset < original.text.length; offset += widthOfCode(original, offset, code)) {
    if (block((code = readCode(original, offset))) === stop) return stop;
  }
  return self;
}

method(
  StringClass,
  "each_codepoint",
  0,
  0,
  stoppable((self, block) =>
    block ? eachCodepoint(self, block) : enumeratorFor(self, $each_codepoint, [], () => characterCount(self)),
  ),
);

method(StringClass, "codepoints", 0, 0, (self, block) =>
  block ? eachCodepoint(self, block) : new RArray(codesOf(self)),
);

method(StringClass, "ord", 0, 0, (self) =>
  self.text.length === 0 ? raise(ArgumentErrorClass, "empty string") : validCodeAt(self, 0),
);

method(
  StringClass,
  "chr",
  0,
  0,
  (self) => new RString(self.text && self.text.slice(0, widthAt(self, 0)), self.encoding),
);

let segmenter: Intl.Segmenter | undefined;

/** Below the combining marks only CR LF is a cluster. The segmenter is slow, and quadratic in Node 20. */
function mayJoin(left: number, right: number): boolean {
  return left >= 0x300 || right >= 0x300 || (left === 13 && right === 10);
}

function graphemeClusters(self: RString): string[] {
  const pieces = characters(self);
  if (!self.encoding.isUnicode) return pieces;
  // An invalid character stands alone, as a control character does.
  const codes = pieces.map((piece) => Math.max(codeAt(new RString(piece, self.encoding), 0), 0));
  const clusters: string[] = [];
  for (let start = 0, end = 1; start < codes.length; end++) {
    if (end < codes.length && mayJoin(codes[end - 1], codes[end])) continue;
    if (end - start === 1) clusters.push(pieces[start++]);
    else {
      const run = textOfCodes(codes.slice(start, end), utf8);
      for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(run))
        clusters.push(pieces.slice(start, (start += [...segment].length)).join(""));
    }
  }
  return clusters;
}

method(StringClass, "each_grapheme_cluster", 0, 0, (self, block) =>
  block
    ? offerPieces(self, graphemeClusters(self), block)
    : enumeratorFor(self, $each_grapheme_cluster, [], () => graphemeClusters(self).length),
);

method(StringClass, "grapheme_clusters", 0, 0, (self, block) =>
  offerPieces(self, graphemeClusters(self), block),
);

function reversedAscii(text: string): string {
  const bytes = borrowBytes(text);
  for (let low = 0, high = text.length - 1; low < high; low++, high--) {
    const byte = bytes[low];
    bytes[low] = bytes[high];
    bytes[high] = byte;
  }
  return asciiText(bytes, text.length);
}

function reversed(self: RString): string {
  if (isAscii(self)) return reversedAscii(self.text);
  if (self.encoding === utf8 && isValid(self)) return textOfCodes(codesOf(self).reverse(), utf8);
  const text = characters(self).reverse().join("");
  return isValid(self) ? text : joinStrayBytes(text);
}

method(StringClass, "reverse", 0, 0, (self) => new RString(reversed(self), self.encoding));

method(StringClass, "reverse!", 0, 0, (self) => {
  checkMutable(self);
  self.text = reversed(self);
  return self;
});
