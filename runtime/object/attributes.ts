// The methods that `attr_reader` and `attr_writer` define.
import { checked } from "../dispatch/arity.ts";
import { nil } from "../dispatch/classes.ts";
import type { MethodFunction, RObject } from "../dispatch/model.ts";
import { raiseFrozen } from "../values/frozen.ts";

const offered = new Map<string, MethodFunction>();

/** Compiled code offers a function that names the property, just before it calls `attr_reader` or its like. */
export function offerAccessor(name: string, accessor: MethodFunction): void {
  offered.set(name, accessor);
}

function take(name: string): MethodFunction | undefined {
  const accessor = offered.get(name);
  offered.delete(name);
  return accessor;
}

export function readerFor(name: string): MethodFunction {
  const key = `@${name}` as const;
  const reader: MethodFunction = function () {
    return (this as RObject)[key] ?? nil;
  };
  return checked(take(name) ?? reader, 0, 0);
}

export function writerFor(name: string): MethodFunction {
  const key = `@${name}` as const;
  const writer: MethodFunction = function (_block, value) {
    return ((this as RObject)[key] = (this as RObject).mutable ? value : raiseFrozen(this));
  };
  return checked(take(`${name}=`) ?? writer, 1, 1);
}
