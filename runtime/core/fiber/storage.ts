// Making a Fiber, and the storage that it inherits.
import { wrongArity } from "../../control/arguments.ts";
import { readOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { raiseWrongType, toName } from "../../values/convert.ts";
import { ArgumentErrorClass, FrozenErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { requireBlock } from "../proc/running.ts";
import { currentFiber, FiberClass, type RFiber } from "./fiber.ts";

function toStorage(value: Value): RHash {
  if (value === nil) return new RHash();
  if (!(value instanceof RHash)) raise(TypeErrorClass, "storage must be a hash");
  if (!value.mutable) raise(FrozenErrorClass, "storage must not be frozen");
  for (const key of value.keys()) if (!(key instanceof RSymbol)) raiseWrongType(key, "Symbol");
  return value.copy();
}

function ownFiber(fiber: RFiber): RFiber {
  if (fiber === currentFiber()) return fiber;
  raise(ArgumentErrorClass, "Fiber storage can only be accessed from the Fiber it belongs to");
}

privateMethod(FiberClass, "initialize", 0, 1, (self, options, block) => {
  if (options !== undefined && !(options instanceof RHash)) wrongArity(1, 0);
  const [blocking = false, storage = true] = readOptions(options, "blocking", "storage");
  self.body = requireBlock(block);
  self.isBlocking = truthy(blocking);
  self.storage = storage === true ? currentFiber().storage?.copy() : toStorage(storage);
  return self;
});

method(FiberClass, "storage", 0, 0, (self) => ownFiber(self).storage?.copy() ?? new RHash());
method(FiberClass, "storage=", 1, 1, (self, value) => (ownFiber(self).storage = toStorage(value)).copy());

singletonMethod(FiberClass, "[]", 1, 1, (_, key) => {
  const name = symbol(toName(key));
  return currentFiber().storage?.get(name) ?? nil;
});

singletonMethod(FiberClass, "[]=", 2, 2, (_, key, value) => {
  const storage = (currentFiber().storage ??= new RHash());
  if (value === nil) storage.delete(symbol(toName(key)));
  else storage.set(symbol(toName(key)), value);
  return value;
});
