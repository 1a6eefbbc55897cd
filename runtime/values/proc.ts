import { coreClass, ObjectClass } from "../dispatch/classes.ts";
import { type Block, type RObject } from "../dispatch/model.ts";
import type { RSymbol } from "./symbol.ts";

export class RProc {
  /** The Symbol whose `to_proc` this is. */
  declare symbol?: RSymbol;

  constructor(
    /** A lambda's function checks its own arguments and keeps its own `return`. */
    public block: Block,
    public isLambda: boolean,
  ) {}
}
export interface RProc extends RObject {}

export const ProcClass = coreClass("Proc", ObjectClass, RProc);

/** The Proc of a block: the same one every time. */
export function procOf(block: Block): RProc {
  return (block.proc ??= new RProc(block, false));
}

export function lambdaOf(block: Block): RProc {
  return (block.proc = new RProc(block, true));
}
