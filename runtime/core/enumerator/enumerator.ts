import { includeModule } from "../../object/ancestry.ts";
import { coreClass, Enumerable, ObjectClass } from "../../object/classes.ts";
import { RObject, type Selector, type Value } from "../../object/model.ts";
import { $each } from "../../object/selectors.ts";

/** A call that is waiting for its block. */
export class REnumerator extends RObject {
  constructor(
    /** Nothing until it is initialized. */
    public receiver?: Value,
    public selector = $each,
    /** May end in `Keywords`. */
    public values: Value[] = [],
    public size?: () => Value,
  ) {
    super();
  }
}

export const EnumeratorClass = coreClass("Enumerator", ObjectClass, REnumerator);
includeModule(EnumeratorClass, Enumerable);

/** What an iterator returns when it is given no block. */
export function enumeratorFor(
  receiver: Value,
  selector: Selector,
  values?: Value[],
  size?: () => Value,
): REnumerator {
  return new REnumerator(receiver, selector, values, size);
}
