import { type Caller, callFrom } from "../../control/caller.ts";
import { truthy } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { $caseEqual } from "../../dispatch/selectors.ts";

/** `pattern === value`, setting the `$~` of `caller` if there is one. */
export function matchesPattern(pattern: Value, value: Value, caller?: Caller): boolean {
  return truthy(
    caller ? callFrom(caller, pattern[$caseEqual], pattern, null, value) : pattern[$caseEqual](null, value),
  );
}
