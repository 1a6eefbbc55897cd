import { coreClass, ObjectClass, withoutAllocator } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";

export class REncoding extends RObject {
  constructor(readonly name: string) {
    super();
  }
}

export const EncodingClass = coreClass("Encoding", ObjectClass, REncoding);
withoutAllocator(EncodingClass);

export const utf8 = new REncoding("UTF-8");
export const usAscii = new REncoding("US-ASCII");
export const binary = new REncoding("ASCII-8BIT");
