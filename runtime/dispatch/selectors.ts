// Selectors that several parts of the runtime call. A file may declare others for itself.
import { followedSelector, iteratorSelector, overrideSelector, selector } from "./dispatch.ts";

export const $call = selector("call");
export const $compare = selector("<=>", 1);
export const $each = selector("each");
export const $eachWithBlock = iteratorSelector("each");
export const $eql = selector("eql?", 1);
export const $equal = selector("==", 1);
export const $caseEqual = selector("===", 1);
export const $hash = selector("hash", 0);
export const $index = selector("[]");
export const $initialize = selector("initialize");
/** For `new` itself, which the model follows. */
export const $initializeNew = followedSelector("initialize");
export const $inspect = selector("inspect", 0);
export const $method_missing = followedSelector("method_missing");
export const $new = selector("new");
export const $plus = selector("+", 1);
export const $minus = selector("-", 1);
export const $times = selector("*", 1);
export const $append = selector("<<", 1);
export const $size = selector("size", 0);
export const $to_a = selector("to_a", 0);
export const $to_ary = selector("to_ary", 0);
export const $to_f = selector("to_f", 0);
export const $to_hash = selector("to_hash", 0);
export const $to_i = selector("to_i", 0);
export const $to_int = selector("to_int", 0);
export const $to_proc = selector("to_proc", 0);
export const $to_s = selector("to_s", 0);
export const $to_str = selector("to_str", 0);

/** Messages call a module by the name that it has chosen for itself. */
export const $ownName = overrideSelector("name");
