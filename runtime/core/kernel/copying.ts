// Copying and freezing any object.
import { wrongArity } from "../../control/arguments.ts";
import { readOptions } from "../../control/keyword-parameters.ts";
import { Kernel, nil } from "../../dispatch/classes.ts";
import { method, privateMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { freeze } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { cloneObject, dupObject } from "./copy.ts";
import { isImmediate } from "./identity.ts";

const $initialize_copy = selector("initialize_copy");

function freezeOption(options: Value | undefined): Value {
  if (options === undefined) return nil;
  const [freezes = nil] = options instanceof RHash ? readOptions(options, "freeze") : wrongArity(1, 0);
  if (freezes === nil || typeof freezes === "boolean") return freezes;
  raise(ArgumentErrorClass, `unexpected value for freeze: ${className(freezes)}`);
}

method(Kernel, "dup", 0, 0, (self) => (isImmediate(self) ? self : dupObject(self as RObject)));

method(Kernel, "clone", 0, 1, (self, options) => {
  const freezes = freezeOption(options);
  if (!isImmediate(self)) return cloneObject(self as RObject, freezes);
  return freezes === false ? raise(ArgumentErrorClass, `can't unfreeze ${className(self)}`) : self;
});

privateMethod(Kernel, "initialize_copy", 1, 1, (self, original) => {
  checkInitializeCopy(self, original);
  return self;
});

function initializeCopy(self: Value, original: Value): Value {
  self[$initialize_copy](null, original);
  return self;
}

privateMethod(Kernel, "initialize_dup", 1, 1, initializeCopy);
privateMethod(Kernel, "initialize_clone", 1, 2, initializeCopy);

method(Kernel, "freeze", 0, 0, (self) => ((self as RObject).mutable ? freeze(self as RObject) : self));
method(Kernel, "frozen?", 0, 0, (self) => !(self as RObject).mutable);
