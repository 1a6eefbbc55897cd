import { includeModule } from "../../object/ancestry.ts";
import { Comparable, coreClass, ObjectClass, withoutAllocator } from "../../object/classes.ts";
import { RObject } from "../../object/model.ts";
import type { RProc } from "../proc/proc.ts";
import type { RString } from "../string/string.ts";

export class RSymbol extends RObject {
  override mutable = false;
  readonly isSymbol = true;
  /** Tells it from other Symbols in a Hash's index. */
  readonly serial = symbols.size;
  /** What `name` answers; see `symbolString`. Only it knows an encoding other than UTF-8. */
  string: RString | undefined = undefined;
  proc: RProc | undefined = undefined;

  constructor(readonly name: string) {
    super();
  }
}

export const SymbolClass = coreClass("Symbol", ObjectClass, RSymbol);
includeModule(SymbolClass, Comparable);
withoutAllocator(SymbolClass);

export const symbols = new Map<string, RSymbol>();

export function symbol(name: string): RSymbol {
  let found = symbols.get(name);
  if (!found) symbols.set(name, (found = new RSymbol(name)));
  return found;
}
