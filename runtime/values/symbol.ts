import { includeModule } from "../dispatch/ancestry.ts";
import { Comparable, coreClass, ObjectClass, withoutAllocator } from "../dispatch/classes.ts";
import { type RObject } from "../dispatch/model.ts";
import type { RProc } from "./proc.ts";
import type { RString } from "./string.ts";

export class RSymbol {
  mutable = false;
  readonly isSymbol = true;
  /** Tells it from other Symbols in a Hash's index. */
  readonly serial = symbols.size;
  /** What `name` answers; see `symbolString`. Only it knows an encoding other than UTF-8. */
  string: RString | undefined = undefined;
  proc: RProc | undefined = undefined;

  constructor(readonly name: string) {}
}
export interface RSymbol extends RObject {}

export const SymbolClass = coreClass("Symbol", ObjectClass, RSymbol);
includeModule(SymbolClass, Comparable);
withoutAllocator(SymbolClass);

export const symbols = new Map<string, RSymbol>();

export function symbol(name: string): RSymbol {
  let found = symbols.get(name);
  if (!found) symbols.set(name, (found = new RSymbol(name)));
  return found;
}
