// Making blocks and procs, and turning one into the other.
import { Kernel, nil } from "../dispatch/classes.ts";
import { followedSelector } from "../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Traits, Value } from "../dispatch/model.ts";
import { convert } from "../values/convert.ts";
import { isUserDefined } from "../values/probing.ts";
import { lambdaOf, procOf, RProc } from "../values/proc.ts";

const $lambda = followedSelector("lambda");
const $to_proc = followedSelector("to_proc");

/** A literal block. */
export function closure(signature: string, block: Block, receiver?: Value): Block {
  block.signature = signature;
  if (receiver !== undefined) block.receiver = receiver;
  return block;
}

export function lambda(signature: string, block: Block): RProc {
  return lambdaOf(closure(signature, block));
}

/** The value of a `&block` parameter. */
export function capture(block: MaybeBlock): Value {
  return block ? procOf(block) : nil;
}

function convertToProc(value: Value): RProc {
  return convert(value, $to_proc, "Proc", (result) => result instanceof RProc);
}

/** `&value` */
export function toBlock(value: Value): MaybeBlock {
  if (value === nil) return null;
  const proc = value instanceof RProc ? value : convertToProc(value);
  // A copy shares its original's function, and must still come out of `&block` as itself.
  proc.block.proc = proc;
  return proc.block;
}

/** `lambda { }`, whose block was compiled as a lambda. */
export function kernelLambda(self: Value, proc: RProc): Value {
  const callee = self[$lambda];
  if (callee.entry?.owner === Kernel && !isUserDefined(callee)) return proc;
  return callee.call(self, proc.block);
}

/** Makes `wrapper` stand for `inner`, to which it must pass its arguments as they come. */
export function wrapping<Wrapper extends Traits>(inner: Traits, wrapper: Wrapper): Wrapper {
  wrapper.wraps = inner;
  wrapper.takesKeywords = inner.takesKeywords;
  wrapper.marksKeywords = inner.marksKeywords;
  return wrapper;
}
