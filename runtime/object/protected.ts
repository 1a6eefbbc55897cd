// A protected method needs to know its caller. A file that makes a name protected says who is
// calling, at each call of that name; other calls do not, and pay nothing.
import { isKindOf, ObjectClass, singletonOf } from "../dispatch/classes.ts";
import { withKeywords } from "../dispatch/define.ts";
import { hooks } from "../dispatch/hooks.ts";
import { ancestorsOf } from "../dispatch/lookup.ts";
import type { FoundMethod, MethodFunction, Value } from "../dispatch/model.ts";
import type { RClass, RModule } from "../dispatch/modules.ts";
import { callMissing } from "./missing.ts";

/** What `caller` reaches where a public call would reach `callee`. */
export function visibleTo(caller: Value, callee: MethodFunction): MethodFunction {
  const { hidden } = callee;
  if (hidden?.visibility !== "protected") return callee;
  return isKindOf(caller, hidden.owner) ? hidden.body : refusal(hidden.name);
}

function refusal(name: string): MethodFunction {
  return withKeywords<MethodFunction>(function (block, ...values) {
    return callMissing(this, name, block, values, "protected");
  });
}

function fileOf(body: MethodFunction | undefined): string | undefined {
  return body?.signature?.replace(/:-?\d+\|[^|]*$/, "");
}

function heirsOf({ attached, subclasses = [] }: RClass): RModule[] {
  return attached ? heirsOf(attached as RClass).map(singletonOf) : subclasses;
}

function withDescendants(module: RModule): RModule[] {
  return module.hosts.flatMap((host) => [host, ...heirsOf(host as RClass).flatMap(withDescendants)]);
}

const permitted = new WeakSet<MethodFunction>();

/** For a call that did not say who made it: could it have come from a method of the owner's family? */
function hasCallerElsewhere({ owner, body }: FoundMethod): boolean {
  if (permitted.has(body)) return true;
  const shared = ancestorsOf(ObjectClass.rubyClass);
  const family = withDescendants(owner)
    .flatMap(ancestorsOf)
    .filter((module) => !shared.includes(module));
  const files = new Set(
    family.flatMap(({ methods }) => [...methods.values()].map((entry) => fileOf(entry.body))),
  );
  files.delete(undefined);
  if (files.size > 1) permitted.add(body);
  return files.size > 1;
}

/** Called when a method is first made protected, so that other programs carry none of this. */
export function enableProtectedCalls(): void {
  hooks.allowsProtected = hasCallerElsewhere;
}
