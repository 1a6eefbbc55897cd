// The values of the runtime's own code: the model's atoms, and some for what only JavaScript has.
import type { Model } from "../../model/model.ts";
import { ModuleObject } from "../../model/modules.ts";
import { anyValue, Atom, Cell, unionOf, unknown, type Values } from "../../model/values.ts";

export const absent = new Atom(undefined);
export const nothing = new Atom(undefined);
export const text = new Atom(undefined);
/** An object or a function that is not known to be a Ruby value. */
export const thing = new Atom(undefined);

/** The array that a function gets its further arguments in. */
export class List extends Atom {
  readonly elements = new Cell();

  constructor() {
    super(undefined, thing);
  }

  override escape(): void {
    this.elements.add(anyValue);
  }
}

export function isNullish(atom: Atom): boolean {
  return atom === absent || atom === nothing;
}

export function mayBeTruthy(model: Model, atom: Atom): boolean {
  return !isNullish(atom) && atom !== model.booleans[1];
}

export function mayBeFalsy(model: Model, atom: Atom): boolean {
  return !mayBeTruthy(model, atom) || atom === unknown || atom === text || model.integers.includes(atom);
}

/** What `typeof` may give. Nothing if it may be anything. */
export function typesOf(model: Model, atom: Atom): string[] | undefined {
  if (atom === unknown) return undefined;
  if (atom === thing) return ["object", "function", "symbol"];
  if (atom === absent) return ["undefined"];
  if (atom === text) return ["string"];
  if (model.integers.includes(atom)) return [atom === model.smallInteger[0] ? "number" : "bigint"];
  return [model.booleans.includes(atom) ? "boolean" : "object"];
}

export function valuesOfType(model: Model, type: string): Values {
  const known: Record<string, Values> = {
    number: model.smallInteger,
    bigint: model.integers.slice(1),
    boolean: model.booleans,
    string: [text],
    undefined: [absent],
    function: [thing],
  };
  return Object.hasOwn(known, type) ? known[type] : anyValue;
}

/** For a value that the runtime gives the program. */
export function toRuby(values: Values): Values {
  return unionOf(values, (atom) =>
    atom.dispatch ? [atom] : isNullish(atom) || atom === text ? [] : (atom.escape(), anyValue),
  );
}

/** For a value that the program gives the runtime, which follows only its class. */
export function fromRuby(values: Values): Values {
  return unionOf(values, (atom) => [atom instanceof ModuleObject ? atom : atom.general]);
}
