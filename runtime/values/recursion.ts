import type { Value } from "../dispatch/model.ts";

/** The objects, or pairs of them, that one operation such as `inspect` or `==` is in the middle of. */
export type Visits = (Value | undefined)[];

/** Runs `visit`, or gives `undefined` if it is already under way for the same objects. */
export function visitOnce<Result>(
  visits: Visits,
  object: Value,
  other: Value | undefined,
  visit: () => Result,
): Result | undefined {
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
