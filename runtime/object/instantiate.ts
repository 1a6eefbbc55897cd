// `Class#new`. The first call gives the class a `new` of its own that holds its constructor and its
// `initialize` as constants, so that V8 can inline both. Any change to either name takes them all back.
import { invoke } from "../control/keywords.ts";
import { raise, TypeErrorClass } from "../core/exception/exception.ts";
import { ClassClass } from "./classes.ts";
import { method, rawMethod, withKeywords } from "./define.ts";
import { moduleName } from "./describe.ts";
import { methodWatchers, publicSelector, setSlot } from "./dispatch.ts";
import type { MethodFunction, RObject, Value } from "./model.ts";
import type { RClass } from "./modules.ts";
import { $initialize, $new } from "./selectors.ts";

const $publicNew = publicSelector("new");

let specialised: RClass[] = [];

export function allocate(rubyClass: RClass): Value {
  if (rubyClass.Instance) return new rubyClass.Instance();
  if (rubyClass.attached) raise(TypeErrorClass, "can't create instance of singleton class");
  raise(
    TypeErrorClass,
    rubyClass.prototype
      ? `allocator undefined for ${moduleName(rubyClass)}`
      : "can't instantiate uninitialized class",
  );
}

function forgetSpecialised(_module: unknown, name: string): void {
  if (name !== "new" && name !== "initialize") return;
  for (const rubyClass of specialised) {
    delete rubyClass[$new];
    delete rubyClass[$publicNew];
  }
  specialised = [];
}

/** The function goes on the class object itself, where no subclass inherits it. */
function specialise(rubyClass: RClass, Instance: new () => Value, initialize: MethodFunction): void {
  const construct: MethodFunction = function (block, ...values) {
    const object = new Instance();
    initialize.call(object, block, ...values);
    return object;
  };
  construct.takesKeywords = initialize.takesKeywords;
  construct.marksKeywords = initialize.marksKeywords;
  construct.arity = -1;
  if (!methodWatchers.includes(forgetSpecialised)) methodWatchers.push(forgetSpecialised);
  for (const key of [$new, $publicNew]) if (rubyClass[key] === generalNew) setSlot(rubyClass, key, construct);
  specialised.push(rubyClass);
}

const generalNew: MethodFunction = function (block, ...values) {
  const rubyClass = this as RClass;
  const object = allocate(rubyClass) as RObject;
  const initialize = object[$initialize];
  if (rubyClass[$new] === generalNew) specialise(rubyClass, rubyClass.Instance!, initialize);
  invoke(initialize, object, block, values);
  return object;
};

rawMethod(ClassClass, "new", -1, withKeywords(generalNew));
method(ClassClass, "allocate", 0, 0, allocate);
