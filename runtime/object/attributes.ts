// The methods that `attr_reader` and `attr_writer` define.
import { wrongArity } from "../control/arguments.ts";
import { nil } from "./classes.ts";
import { raiseFrozen } from "./frozen.ts";
import type { MethodFunction, RObject, Value } from "./model.ts";

type Read = (self: RObject) => Value | undefined;
type Write = (self: RObject, value: Value) => Value;

const reads = new Map<string, Read>();
const writes = new Map<string, Write>();

/** Compiled code offers functions that name the property, just before it calls `attr_reader` and its like. */
export function accessors(name: string, read: Read | null, write?: Write): void {
  if (read) reads.set(name, read);
  if (write) writes.set(name, write);
}

export function readerFor(name: string): MethodFunction {
  const key = `@${name}` as const;
  const read: Read = reads.get(name) ?? ((self) => self[key]);
  return function () {
    if (arguments.length > 1) wrongArity(arguments.length - 1, 0);
    return read(this as RObject) ?? nil;
  };
}

export function writerFor(name: string): MethodFunction {
  const key = `@${name}` as const;
  const write: Write =
    writes.get(name) ?? ((self, value) => (self[key] = self.mutable ? value : raiseFrozen(self)));
  return function (_block, value) {
    if (arguments.length !== 2) wrongArity(arguments.length - 1, 1);
    return write(this as RObject, value);
  };
}
