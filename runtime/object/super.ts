import { entryPoint } from "../dispatch/arity.ts";
import { dispatchClassOf } from "../dispatch/classes.ts";
import { className, moduleName } from "../dispatch/describe.ts";
import { ancestorsOf, findMethodAmong, version } from "../dispatch/lookup.ts";
import type { FoundMethod, MethodFunction, Value } from "../dispatch/model.ts";
import { RClass } from "../dispatch/modules.ts";
import { NoMethodErrorClass, raise, RuntimeErrorClass, TypeErrorClass } from "../values/exception.ts";
import { missingMethod } from "./missing.ts";
import { arriving, positionOf } from "./repeated-ancestors.ts";

/** A method that calls `super`, with the last target that it found. */
interface SuperCaller extends MethodFunction {
  superCache?: { version: number; count: number; rubyClass: RClass | undefined; target: MethodFunction };
}

export function findSuperMethod(current: MethodFunction, self: Value): FoundMethod | undefined {
  const { name, owner } = current.entry!;
  const ancestors = ancestorsOf(dispatchClassOf(self));
  let position = positionOf(current.entry!, self, ancestors);
  // `module_function` can put one body in a module that did not define it.
  if (position < 0)
    position = ancestors.findIndex(({ methods }) => methods.get(name)?.body?.entry === current.entry);
  if (position < 0 && owner instanceof RClass) {
    raise(
      TypeErrorClass,
      `self has wrong type to call super in this context: ${className(self)} (expected ${moduleName(owner)})`,
    );
  }
  return findMethodAmong(ancestors, name, position + 1);
}

function resolve(current: SuperCaller | undefined, self: Value, count: number): MethodFunction {
  if (!current) raise(NoMethodErrorClass, "super called outside of method");
  const { name, owner } = current.entry!;
  const found = findSuperMethod(current, self);
  const target = found ? entryPoint(found.body, count) : missingMethod(name, "super");
  if (current.entry!.isRepeated || target.entry?.isRepeated) {
    const ancestors = ancestorsOf(dispatchClassOf(self));
    return arriving(target, ancestors, positionOf(current.entry!, self, ancestors));
  }
  // What follows a class is the same for every receiver; what follows a module is not.
  current.superCache = {
    version,
    count,
    rubyClass: owner instanceof RClass ? undefined : dispatchClassOf(self),
    target,
  };
  return target;
}

/** The function that `super` calls from the method `current`. */
export function superOf(current: SuperCaller | undefined, self: Value, count = -1): MethodFunction {
  const cache = current?.superCache;
  if (
    cache?.version === version &&
    cache.count === count &&
    (!cache.rubyClass || cache.rubyClass === dispatchClassOf(self))
  )
    return cache.target;
  return resolve(current, self, count);
}

/** A bare `super` in a block knows only the arguments of the `def` around it. */
export function checkImplicitSuper(
  current: MethodFunction | undefined,
  lexical: MethodFunction | undefined,
): void {
  if (current === lexical) return;
  raise(
    RuntimeErrorClass,
    "implicit argument passing of super from method defined by define_method() is not supported. Specify all arguments explicitly.",
  );
}
