// A module can stand among a class's ancestors twice, as when it is prepended to a class and to its parent.
// Its methods then cannot tell which place they run for, so a `super` that leads to one leaves a note.
import { invalidateLookups } from "../dispatch/lookup.ts";
import type { MethodEntry, MethodFunction, Value } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { aliasedBody } from "./copied-methods.ts";

let arrival: { self: Value; entry: MethodEntry; position: number } | undefined;

/** Where the method that is running for `self` stands among its `ancestors`; -1 if nowhere. */
export function positionOf(entry: MethodEntry, self: Value, ancestors: RModule[]): number {
  const { aliasedIn } = entry;
  if (isLinked(aliasedBody) && aliasedIn && ancestors.includes(aliasedIn)) {
    // An alias means the method that its own module sees.
    const holder = ancestors.indexOf(aliasedIn);
    const position = ancestors.indexOf(
      entry.owner,
      Math.max(0, holder - aliasedIn.segment.indexOf(aliasedIn)),
    );
    return position < 0 ? holder : position;
  }
  const first = ancestors.indexOf(entry.owner);
  if (first === ancestors.lastIndexOf(entry.owner)) return first;
  // A `super` that leads here may have been cached for a class that has the module only once.
  if (!entry.isRepeated) invalidateLookups();
  entry.isRepeated = true;
  return arrival?.self === self && arrival.entry === entry ? arrival.position : first;
}

/** `target`, with a note of where it stands: the first place of its owner that comes after `passed`. */
export function arriving(target: MethodFunction, ancestors: RModule[], passed: number): MethodFunction {
  const { entry, takesKeywords, marksKeywords } = target;
  const noting: MethodFunction = function (...call) {
    const outer = arrival;
    arrival = entry && { self: this, entry, position: ancestors.indexOf(entry.owner, passed + 1) };
    try {
      return target.apply(this, call);
    } finally {
      arrival = outer;
    }
  };
  return Object.assign(noting, { takesKeywords, marksKeywords });
}
