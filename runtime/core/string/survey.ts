// What one pass over a String's text finds out, kept so that indexing it and measuring it take constant time.
import { type REncoding, usAscii, utf8 } from "./encoding.ts";
import type { RString } from "./string.ts";
import { isAsciiText, isStrayByte, startsInsideCharacter, utf8Width } from "./utf8.ts";

export class Survey {
  text = "";
  count = 0;
  byteCount = 0;
  isAscii: boolean;
  isValid = true;
  /** Where each character starts, and where the last ends. Made on demand, if some are wider than a code unit. */
  offsets: number[] | undefined = undefined;
  /** Made on demand. Shared: never changed. */
  bytes: Uint8Array | undefined = undefined;
  /** The byte offsets of evenly spaced places in the text. Made on demand. */
  milestones: number[] | undefined = undefined;
  /** The same bytes under the encoding that they were last forced to or from. */
  counterpart: Survey | undefined = undefined;

  constructor(readonly encoding: REncoding) {
    this.isAscii = encoding.isAsciiCompatible;
  }

  /**
   * Takes note that `piece` was appended to `before`, giving `after`. Only the piece is read: reading
   * the whole would make V8 flatten its rope, and a loop of `<<` and `size` would take quadratic time.
   */
  follow(before: string, piece: string, after: string): void {
    if (this.text !== before || this.encoding.multibyte || startsInsideCharacter(piece)) return;
    this.add(piece);
    this.text = after;
    this.offsets = this.bytes = this.milestones = this.counterpart = undefined;
  }

  add(piece: string): void {
    if (this.encoding.isAsciiCompatible && isAsciiText(piece)) return this.addSingleBytes(piece.length);
    this.isAscii = false;
    const { multibyte } = this.encoding;
    if (this.encoding === utf8) {
      for (let offset = 0; offset < piece.length; offset++, this.count++) {
        const code = piece.codePointAt(offset)!;
        this.byteCount += utf8Width(code);
        if (code > 0xffff) offset++;
        else if (isStrayByte(code)) this.isValid = false;
      }
    } else if (multibyte) {
      for (let offset = 0; offset < piece.length; this.count++) {
        const width = multibyte.widthAt(piece, offset);
        if (width === 0) this.isValid = false;
        offset += width || multibyte.unit;
      }
      this.byteCount += piece.length;
    } else {
      this.addSingleBytes(piece.length);
      if (this.encoding === usAscii) this.isValid = false;
    }
  }

  addSingleBytes(count: number): void {
    this.count += count;
    this.byteCount += count;
  }
}

function takeSurvey(string: RString): Survey {
  const survey = new Survey(string.encoding);
  survey.add((survey.text = string.text));
  return (string.survey = survey);
}

export function surveyOf(string: RString): Survey {
  const { survey, text } = string;
  if (survey === undefined || survey.text !== text || survey.encoding !== string.encoding)
    return takeSurvey(string);
  // An equal copy takes a pass over the text to recognise; the same one takes none.
  survey.text = text;
  return survey;
}

/** Spares a long piece of an ASCII String from being read again. */
export function noteAscii(string: RString): void {
  const survey = (string.survey = new Survey(string.encoding));
  survey.addSingleBytes((survey.text = string.text).length);
}
