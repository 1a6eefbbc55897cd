// Checks on the names that reflection is given.
import type { RModule } from "../../dispatch/modules.ts";
import { NameErrorClass, raise } from "../../values/exception.ts";
import { symbol } from "../../values/symbol.ts";

export function isIdentifier(name: string): boolean {
  return /^(?!\d)[\w\x80-\uffff]+$/.test(name);
}

export function isConstantName(name: string): boolean {
  return isIdentifier(name) && /^[\p{Lu}\p{Lt}]/u.test(name);
}

export function raiseNameError(message: string, receiver: RModule, name: string): never {
  raise(NameErrorClass, message, { name: symbol(name), receiver });
}

export function checkConstantName(module: RModule, name: string): string {
  return isConstantName(name) ? name : raiseNameError(`wrong constant name ${name}`, module, name);
}
