// Compiled code works out the commonest core methods in line. These tell it when it must call them after all.
import { IntegerClass } from "../dispatch/classes.ts";
import { methodWatchers } from "../dispatch/dispatch.ts";
import { ancestorsOf, findMethod } from "../dispatch/lookup.ts";
import type { RClass, RModule } from "../dispatch/modules.ts";
import { RArray } from "../values/array.ts";
import { FloatClass } from "../values/float.ts";
import { isUserDefined } from "../values/probing.ts";
import { SymbolClass } from "../values/symbol.ts";

/** `holds` is on a prototype, where V8 takes it for a constant until it changes: optimised code does not read it. */
export interface Assumption {
  holds: boolean;
}

/** Whether `name` is still the core's own in `rubyClass`, now that it has changed in `changed`. */
function isIntact(rubyClass: RClass, name: string, changed: RModule): boolean {
  const found = findMethod(rubyClass, name);
  return (
    changed.methods.has(name) &&
    found?.visibility === (name === "initialize" ? "private" : "public") &&
    !found.originalName &&
    !isUserDefined(found.body)
  );
}

export function assume(
  rubyClass: RClass,
  names: readonly string[],
  assumption: Assumption = Object.create({ holds: true }),
): Assumption {
  methodWatchers.push((changed, name) => {
    if (
      names.includes(name) &&
      ancestorsOf(rubyClass).includes(changed) &&
      !isIntact(rubyClass, name, changed)
    )
      Object.getPrototypeOf(assumption).holds = false;
  });
  return assumption;
}

// prettier-ignore
const numberMethods = [
  "+", "-", "*", "/", "%", "**", "-@", "&", "|", "^", "~", "<<", ">>", "[]",
  "<", "<=", ">", ">=", "==", "!=", "===", "<=>", "abs", "to_f", "to_i", "floor",
] as const;
const arrayMethods = ["[]", "[]=", "<<", "size", "length"] as const;

/** The compiler has a form in line for no other method. */
export type NumberMethod = (typeof numberMethods)[number];
export type ArrayMethod = (typeof arrayMethods)[number];

export const coreIntegers = assume(IntegerClass, numberMethods);
export const coreFloats = assume(FloatClass, numberMethods);
export const coreSymbols = assume(SymbolClass, ["==", "!=", "==="]);

/** Each class has its own `isPlainArray`, so a subclass that overrides a method slows no other Array. */
function watchArrays(): true {
  methodWatchers.push((changed, name) => {
    if (!arrayMethods.includes(name as ArrayMethod)) return;
    for (const host of changed.hosts as RClass<RArray>[]) {
      const prototype = host.prototype as RArray | undefined;
      if (prototype?.isPlainArray && !isIntact(host, name, changed)) prototype.isPlainArray = false;
    }
  });
  return (RArray.prototype.isPlainArray = true);
}

/** Code that reads `isPlainArray` mentions this, so that the linker keeps it. */
export const coreArrays = watchArrays();
