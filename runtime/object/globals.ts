import { nil } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { NameErrorClass, raise } from "../values/exception.ts";
import { symbol } from "../values/symbol.ts";

/** The storage of a global variable, which aliases share. */
interface Cell {
  /** Nothing until the first assignment. */
  value?: Value;
  read?: () => Value;
  write?: (value: Value, name: string) => void;
}

export function refuseReadOnly(name: string): never {
  raise(NameErrorClass, `${name} is a read-only variable`, { name: symbol(name) });
}

export class GlobalVariable {
  cell: Cell = { value: undefined };

  constructor(readonly name: string) {}

  get(): Value {
    return this.cell.value ?? this.cell.read?.() ?? nil;
  }

  set(value: Value): Value {
    const { cell, name } = this;
    if (!cell.read) cell.value = value;
    else if (cell.write) cell.write(value, name);
    else refuseReadOnly(name);
    return value;
  }

  isDefined(): boolean {
    return (this.cell.value ?? this.cell.read) !== undefined;
  }
}

export const globalVariables = new Map<string, GlobalVariable>();

export function globalNamed(name: string): GlobalVariable {
  let variable = globalVariables.get(name);
  if (!variable) globalVariables.set(name, (variable = new GlobalVariable(name)));
  return variable;
}

/**
 * Defines a built-in global under each of the space-separated `names`; without `write` it is read-only.
 * The linker keeps it only if the program mentions one of them.
 */
export function specialGlobal(names: string, read: Cell["read"], write?: Cell["write"]): void {
  for (const name of names.split(" ")) globalNamed(name).cell = { value: undefined, read, write };
}

export function aliasGlobal(newName: string, oldName: string): Value {
  globalNamed(newName).cell = globalNamed(oldName).cell;
  return nil;
}
