// Selectors that several parts of the runtime call. A file may declare others for itself.
import { selector } from "./dispatch.ts";

export const $call = selector("call");
export const $compare = selector("<=>");
export const $each = selector("each");
export const $eql = selector("eql?");
export const $equal = selector("==");
export const $caseEqual = selector("===");
export const $hash = selector("hash");
export const $index = selector("[]");
export const $initialize = selector("initialize");
export const $inspect = selector("inspect");
export const $method_missing = selector("method_missing");
export const $new = selector("new");
export const $plus = selector("+");
export const $minus = selector("-");
export const $times = selector("*");
export const $append = selector("<<");
export const $size = selector("size");
export const $to_a = selector("to_a");
export const $to_ary = selector("to_ary");
export const $to_f = selector("to_f");
export const $to_hash = selector("to_hash");
export const $to_i = selector("to_i");
export const $to_int = selector("to_int");
export const $to_proc = selector("to_proc");
export const $to_s = selector("to_s");
export const $to_str = selector("to_str");
