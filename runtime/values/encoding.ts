import { coreClass, ObjectClass, withoutAllocator } from "../dispatch/classes.ts";
import { RObject } from "../dispatch/model.ts";

/** How an encoding other than UTF-8 groups bytes into characters. Bytes are given one to a code unit. */
export interface Multibyte {
  /** The length of the shortest character, and of an invalid one. */
  unit: number;
  /** The length of the valid character at `offset`, or 0. */
  widthAt(bytes: string, offset: number): number;
  codeOf(character: string): number;
  /** The result may be an invalid character. */
  characterOf(code: number): string;
}

/** The characters beyond ASCII of an encoding that is not Unicode. Both give `undefined` if there is no mapping. */
export interface Charset {
  toUnicode(character: string): string | undefined;
  fromUnicode(character: string): string | undefined;
}

export class REncoding extends RObject {
  override mutable = false;
  isAsciiCompatible = true;
  /** Ruby knows its name but not its characters. */
  isDummy = false;
  isUnicode = false;
  multibyte: Multibyte | undefined = undefined;
  charset: Charset | undefined = undefined;

  constructor(
    readonly name: string,
    /** Its place in `Encoding.list`, which also orders Strings with the same bytes. */
    readonly order: number,
  ) {
    super();
  }
}

export const EncodingClass = coreClass("Encoding", ObjectClass, REncoding);
withoutAllocator(EncodingClass);

export const utf8 = Object.assign(new REncoding("UTF-8", 1), { isUnicode: true });
export const usAscii = new REncoding("US-ASCII", 2);
export const binary = new REncoding("ASCII-8BIT", 0);

/** The name as messages give it. */
export function describeEncoding(encoding: REncoding): string {
  return encoding === binary ? "BINARY (ASCII-8BIT)" : encoding.name;
}
