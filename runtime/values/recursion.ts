import type { Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";

/** The objects, or pairs of them, that one operation such as `inspect` or `==` is in the middle of. */
export type Visits = (Value | undefined)[];

/** A fiber may pause in the middle of an operation, so it has visits of its own. */
export interface Visitor {
  visits: Map<Visits, Visits> | undefined;
}

let visitor: Visitor | undefined;

/** Gives the one that was visiting. */
export function enterVisitor(inner: Visitor | undefined): Visitor | undefined {
  const outer = visitor;
  visitor = inner;
  return outer;
}

function ownVisits(shared: Visits): Visits {
  if (!visitor) return shared;
  const own = (visitor.visits ??= new Map());
  if (!own.has(shared)) own.set(shared, []);
  return own.get(shared)!;
}

/** Runs `visit`, or gives `undefined` if it is already under way for the same objects. */
export function visitOnce<Result>(
  visits: Visits,
  object: Value,
  other: Value | undefined,
  visit: () => Result,
): Result | undefined {
  if (isLinked(enterVisitor)) visits = ownVisits(visits);
  for (let index = 0; index < visits.length; index += 2) {
    if (visits[index] === object && visits[index + 1] === other) return;
  }
  visits.push(object, other);
  try {
    return visit();
  } finally {
    visits.pop();
    visits.pop();
  }
}
