import { wrapping } from "../../control/blocks.ts";
import { coreClass, ObjectClass, withoutAllocator } from "../../dispatch/classes.ts";
import { ancestorsOf, findMethod } from "../../dispatch/lookup.ts";
import { type Block, type FoundMethod, RObject, type Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { lambdaOf, type RProc } from "../../values/proc.ts";

/** A method as it was when it was looked up. */
export interface MethodReference extends FoundMethod {
  /** The module where the search began. */
  origin: RModule;
  /** The module that has the method, if `owner` only changed its visibility. */
  holder?: RModule;
  /** How many of its ancestors `super_method` has passed. */
  from?: number;
  /** Stands for a name that only `method_missing` answers. */
  isMissing?: boolean;
}

export class RMethod extends RObject {
  constructor(
    readonly reference: MethodReference,
    readonly receiver: Value,
  ) {
    super();
  }
}

export class RUnboundMethod extends RObject {
  constructor(readonly reference: MethodReference) {
    super();
  }
}

export const MethodClass = coreClass("Method", ObjectClass, RMethod);
export const UnboundMethodClass = coreClass("UnboundMethod", ObjectClass, RUnboundMethod);
withoutAllocator(MethodClass);
withoutAllocator(UnboundMethodClass);

export function referTo(origin: RModule, name: string): MethodReference | undefined {
  const found = findMethod(origin, name);
  // A module that only changed the method's visibility counts as its owner.
  const owner = ancestorsOf(origin).find(({ methods }) => methods.has(name))!;
  return found && { ...found, origin, owner, holder: found.owner };
}

/** The module whose method an alias repeats, or else the one that has the method. */
export function definerOf({ definer, holder, owner }: MethodReference): RModule {
  return definer ?? holder ?? owner;
}

export function methodToProc({ reference: { body }, receiver }: RMethod): RProc {
  const block = wrapping<Block>(body, function (...values) {
    return body.call(receiver, this?.passedBlock, ...values);
  });
  block.receiver = receiver;
  return lambdaOf(block);
}
