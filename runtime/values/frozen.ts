import { className } from "../dispatch/describe.ts";
import type { RObject, Value } from "../dispatch/model.ts";
import { inspect } from "./convert.ts";
import { FrozenErrorClass, raise } from "./exception.ts";
import { visitOnce, type Visits } from "./recursion.ts";

const describing: Visits = [];

export function raiseFrozen(receiver: Value): never {
  const text = visitOnce(describing, receiver, undefined, () => inspect(receiver)) ?? " ...";
  raise(FrozenErrorClass, `can't modify frozen ${className(receiver)}: ${text}`, { receiver });
}

export function checkMutable(value: Value): void {
  if (!(value as RObject).mutable) raiseFrozen(value);
}

export function freeze<Frozen extends RObject>(object: Frozen): Frozen {
  object.mutable = false;
  if (object.rubyClass.attached === object) object.rubyClass.mutable = false;
  return object;
}
