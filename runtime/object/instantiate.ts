// `Class#new`. The first call gives the class a `new` of its own that holds its constructor and its
// `initialize` as constants, so that V8 can inline both. Any change to either name takes it back.
import { invoke } from "../control/keywords.ts";
import { entryPoint } from "../dispatch/arity.ts";
import { ClassClass } from "../dispatch/classes.ts";
import { method, rawMethod, withKeywords } from "../dispatch/define.ts";
import { moduleName } from "../dispatch/describe.ts";
import { followedSelector, forEachSelector, methodWatchers } from "../dispatch/dispatch.ts";
import { ancestorsOf } from "../dispatch/lookup.ts";
import type { MethodFunction, RObject, Value } from "../dispatch/model.ts";
import type { RClass, RModule } from "../dispatch/modules.ts";
import { $initializeNew } from "../dispatch/selectors.ts";
import { setSlot } from "../dispatch/shelves.ts";
import { raise, TypeErrorClass } from "../values/exception.ts";

const $followedNew = followedSelector("new");

const specialised = new Set<RClass>();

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

function forgetSpecialised(module: RModule, name: string): void {
  if (name !== "new" && name !== "initialize") return;
  for (const rubyClass of specialised) {
    if (!ancestorsOf(name === "new" ? rubyClass.rubyClass : rubyClass).includes(module)) continue;
    forEachSelector("new", (key) => delete rubyClass[key]);
    specialised.delete(rubyClass);
  }
}

function constructorFor(
  Instance: new () => Value,
  method: MethodFunction,
  initialize: MethodFunction,
): MethodFunction {
  // A function that does not count its arguments may be given too many, as long as they are `undefined`.
  if (initialize === method.unchecked && initialize.length === method.maximum! + 1 && method.maximum! <= 4) {
    return function (block, first, second, third, fourth) {
      const object = new Instance();
      initialize.call(object, block, first, second, third, fourth);
      return object;
    };
  }
  return function (block, ...values) {
    const object = new Instance();
    initialize.call(object, block, ...values);
    return object;
  };
}

/** The functions go on the class object itself, where no subclass inherits them. */
function specialise(rubyClass: RClass, initialize: MethodFunction): void {
  if (!methodWatchers.includes(forgetSpecialised)) methodWatchers.push(forgetSpecialised);
  forEachSelector("new", (key, count) => {
    if (rubyClass[key] !== generalNew) return;
    const { takesKeywords, marksKeywords } = initialize;
    const construct = constructorFor(rubyClass.Instance!, initialize, entryPoint(initialize, count));
    setSlot(rubyClass, key, Object.assign(construct, { takesKeywords, marksKeywords, arity: -1 }));
    specialised.add(rubyClass);
  });
}

export const generalNew: MethodFunction = function (block, ...values) {
  const rubyClass = this as RClass;
  const object = allocate(rubyClass) as RObject;
  const initialize = object[$initializeNew];
  // Where `new` is overridden and only `super` comes here, there is no slot to fill.
  if (rubyClass[$followedNew].arity !== undefined) specialise(rubyClass, initialize);
  invoke(initialize, object, block, values);
  return object;
};

rawMethod(ClassClass, "new", -1, withKeywords(generalNew));
method(ClassClass, "allocate", 0, 0, allocate);
