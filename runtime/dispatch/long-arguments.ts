// JavaScript passes arguments on the stack, which a splat of 100,000 elements would overflow. So the middle
// of a long list travels as one argument, to callees that gather the rest of their arguments in an array.
import { RObject, type Traits, type Value } from "./model.ts";

/** How many arguments stay as they are at each end, for the parameters around the rest. */
const keptAtEnds = 512;

class Bundle extends RObject {
  constructor(readonly values: Value[]) {
    super();
  }
}

function takesBundles({ signature, maximum }: Traits & { maximum?: number }): boolean {
  return signature ? /[| ]\*(?!\*)[^|]*$/.test(signature) : maximum === -1;
}

/** `values`, ready to be spread into a call of `callee`. */
export function bundled(callee: Traits, values: Value[]): Value[] {
  if (values.length <= 4 * keptAtEnds || !takesBundles(callee)) return values;
  const middle = new Bundle(values.slice(keptAtEnds, -keptAtEnds));
  return [...values.slice(0, keptAtEnds), middle, ...values.slice(-keptAtEnds)];
}

function opened(values: Value[]): Value[] {
  const place = values.findIndex((value) => value instanceof Bundle);
  if (place < 0) return values;
  return values.slice(0, place).concat((values[place] as Bundle).values, values.slice(place + 1));
}

/** Small enough for V8 always to inline it. */
export function unbundled(values: Value[]): Value[] {
  return values.length > keptAtEnds ? opened(values) : values;
}
