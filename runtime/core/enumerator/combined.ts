// Enumerators over several collections.
import { coreClass } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import type { RString } from "../../values/string.ts";
import { describeEnumerator } from "./describe.ts";
import { EnumeratorClass, REnumerator } from "./enumerator.ts";

export class RCombined extends REnumerator {
  /** Nothing until it is initialized. */
  sources: Value[] | undefined = undefined;
}

export class RChain extends RCombined {
  /** How many sources `each` has begun, which are the ones to rewind. */
  started = 0;
}

export class RProduct extends RCombined {}

export const ChainClass = coreClass("Chain", EnumeratorClass, RChain, EnumeratorClass);
export const ProductClass = coreClass("Product", EnumeratorClass, RProduct, EnumeratorClass);

/** Enumerator's own methods then iterate through this object's `each`. */
export function combine<Combined extends RCombined>(self: Combined, sources: Value[]): Combined {
  checkMutable(self);
  self.sources = sources;
  self.receiver = self;
  return self;
}

export function sourcesOf(self: RCombined): Value[] {
  return (
    self.sources ?? raise(ArgumentErrorClass, `uninitialized ${self instanceof RChain ? "chain" : "product"}`)
  );
}

export function describeSources(self: RCombined): RString {
  return describeEnumerator(self, self.sources && new RArray(self.sources));
}
