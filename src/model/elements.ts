// What comes out of a value that Ruby takes apart.
import type { Model } from "./model.ts";
import { anyValue, type Atom, Container, union, unionOf, unknown, type Values } from "./values.ts";

function mayConvert(model: Model, { dispatch }: Atom, conversion: string): boolean {
  const lookup = model.lookup(dispatch!, conversion);
  return lookup.found.read().size > 0 || model.lookup(dispatch!, "method_missing").found.read().size > 1;
}

function takenApart(model: Model, values: Values, conversion: string, position: number | undefined): Values {
  return unionOf(values, (atom) => {
    if (atom instanceof Container && !atom.isHash) return atom.at(position);
    if (atom === model.nil[0]) return model.nil;
    if (atom !== unknown && !mayConvert(model, atom, conversion)) return position ? model.nil : [atom];
    atom.escape();
    return anyValue;
  });
}

/** The values of `*values`. */
export function splatted(model: Model, values: Values): Values {
  return takenApart(model, values, "to_a", undefined);
}

/** One of the values that `a, b = values` takes. */
export function elementOf(model: Model, values: Values, position: number | undefined): Values {
  return values.length === 0 ? values : union(takenApart(model, values, "to_ary", position), model.nil);
}

/** Puts the entries of `**values` into `target`. */
export function mergeInto(model: Model, target: Container, values: Values): void {
  for (const atom of values) {
    if (atom instanceof Container && atom.isHash) {
      target.keys.add(atom.keys.read());
      target.put(atom.elements.read());
    } else if (atom !== model.nil[0]) {
      atom.escape();
      target.keys.add(anyValue);
      target.put(anyValue);
    }
  }
}
