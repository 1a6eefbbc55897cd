import { coreClass, ObjectClass } from "../../object/classes.ts";
import { type Block, RObject } from "../../object/model.ts";
import type { RSymbol } from "../symbol/symbol.ts";

export class RProc extends RObject {
  /** The Symbol whose `to_proc` this is. */
  declare symbol?: RSymbol;

  constructor(
    /** A lambda's function checks its own arguments and keeps its own `return`. */
    public block: Block,
    public isLambda: boolean,
  ) {
    super();
  }
}

export const ProcClass = coreClass("Proc", ObjectClass, RProc);

/** The Proc of a block: the same one every time. */
export function procOf(block: Block): RProc {
  return (block.proc ??= new RProc(block, false));
}

export function lambdaOf(block: Block): RProc {
  return (block.proc = new RProc(block, true));
}
