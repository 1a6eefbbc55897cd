// The values that JavaScript makes with "rubellite/values", which src/values.ts describes.
import { reachesAnyName } from "../dispatch/reflection.ts";
import type { Value } from "../dispatch/model.ts";
import { feature } from "../loading/features.ts";
import { RFloat } from "../values/float.ts";
import { type RSymbol, symbol } from "../values/symbol.ts";
import { wellFormed } from "./foreign.ts";

/** The only way, besides the keys of an object, in which JavaScript makes a Symbol that the program does not name. */
export function argumentToSymbol(name: string): RSymbol {
  reachesAnyName("argument");
  return symbol(wellFormed(name));
}

export function explicitValue(value: object): Value | undefined {
  const content = (value as Record<symbol, string | number | undefined>)[Symbol.for("rubellite.value")];
  if (typeof content === "string") return argumentToSymbol(content);
  if (typeof content === "number") return new RFloat(content);
}

// Nothing has to run: including this name is what links `explicitValue`.
feature("rubellite/values", () => explicitValue);
