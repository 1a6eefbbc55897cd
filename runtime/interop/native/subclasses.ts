// `class Clock < JS.native.HTMLElement`. An instance is two objects that stand for each other: Ruby's, with the
// instance variables, and one that JavaScript's constructor has made. Each side forwards to the other what it lacks.
import { forwardTo, invoke } from "../../control/keywords.ts";
import { checked } from "../../dispatch/arity.ts";
import { classOf, createClass, dispatchClassOf, nil, ObjectClass } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { setMethod } from "../../dispatch/dispatch.ts";
import { findMethod } from "../../dispatch/lookup.ts";
import { type MaybeBlock, type MethodFunction, RObject, type Value } from "../../dispatch/model.ts";
import { RClass } from "../../dispatch/modules.ts";
import { $initialize } from "../../dispatch/selectors.ts";
import { allocate } from "../../object/instantiate.ts";
import { toName } from "../../values/convert.ts";
import { raise, RuntimeErrorClass, TypeErrorClass, unsupported } from "../../values/exception.ts";
import { isUserDefined } from "../../values/probing.ts";
import type { RSymbol } from "../../values/symbol.ts";
import { stateProperty } from "../appearance.ts";
import { outwardArguments } from "../callbacks.ts";
import { leaveRuby, type ScriptFunction } from "../calls.ts";
import { pair, rubyValues, scriptValues, sharedFor } from "../convert.ts";
import { RForeign } from "../foreign.ts";
import { access, keyFor, type Properties, readIndex, writeIndex } from "./access.ts";
import { raiseMissing } from "./methods.ts";
import { nativeStyle } from "./view.ts";

/** A call of `new`, as JavaScript's constructor needs to know of it. */
export interface Construction {
  target?: object;
  given(): unknown[];
}

export class RExtension extends RObject {
  /** Until JavaScript's object has been made. */
  declare construction?: Construction;
}

/** Above each class that stands for one of JavaScript's. */
const ExtensionClass = createClass(ObjectClass, RExtension);
ExtensionClass.name = "JS::Class";

/** Passed from JavaScript's `new` to Ruby's, and from there to a method that JavaScript's constructor calls. */
export const underWay: { construction?: Construction; object?: RExtension } = {};

const adopted = new WeakMap<object, RClass>();

/** JavaScript's class, from which `rubyClass` descends. */
function baseOf(rubyClass: RClass): ScriptFunction {
  return rubyClass.superclass === ExtensionClass
    ? (scriptValues.get(rubyClass) as ScriptFunction)
    : baseOf(rubyClass.superclass!);
}

function construct(object: RExtension, given = object.construction?.given() ?? []): object {
  const rubyClass = classOf(object);
  const target = (object.construction?.target ?? sharedFor(rubyClass)) as ScriptFunction;
  const outer = underWay.object;
  object.construction = undefined;
  underWay.object = object;
  try {
    const instance: object = leaveRuby(() => Reflect.construct(baseOf(rubyClass), given, target));
    Reflect.defineProperty(instance, "@", stateProperty["@"]);
    return pair(object, instance);
  } finally {
    underWay.object = outer;
  }
}

/** An `initialize` need not call `super`: the object is made when it is first needed. */
export function instanceFor(object: RExtension): object {
  return (scriptValues.get(object) as object | undefined) ?? construct(object);
}

singletonMethod(
  ExtensionClass,
  "new",
  0,
  many,
  withKeywords((self, values, block) => {
    const object = allocate(self) as RExtension;
    const given = (): unknown[] => outwardArguments(forwardTo({}, values), block, nativeStyle);
    object.construction = underWay.construction ?? { given };
    underWay.construction = undefined;
    invoke(object[$initialize], object, block, values);
    instanceFor(object);
    return object;
  }),
);

privateMethod(ExtensionClass, "initialize", 0, many, (self, values, block) => {
  if (scriptValues.has(self))
    raise(RuntimeErrorClass, "super must come before JavaScript's side of self is used, and only once");
  const own = findMethod(classOf(self), "initialize")!.body;
  // A framework's arguments have to reach its class, also past an `initialize` that takes none.
  const passesAll = !isUserDefined(own) || (own.maximum === 0 && values.length === 0);
  construct(self, passesAll ? undefined : outwardArguments(values, block, nativeStyle));
  return nil;
});

/** Where Ruby has a method of the name, this is its `super`, which must not find it again. */
function forward(
  self: RObject,
  script: unknown,
  inherited: Properties,
  [name, ...values]: Value[],
  block: MaybeBlock,
): Value {
  const text = (name as RSymbol).name;
  const holder = findMethod(dispatchClassOf(self), text) ? inherited : undefined;
  return access(script, text, values, block, holder) ?? raiseMissing(self, name, values, block);
}

privateMethod(ExtensionClass, "method_missing", 1, many, (self, values, block) =>
  forward(self, instanceFor(self), baseOf(classOf(self)).prototype, values, block),
);
singletonMethod(ExtensionClass, "method_missing", 1, many, (self, values, block) =>
  forward(self, sharedFor(self), Object(baseOf(self)), values, block),
);
privateMethod(ExtensionClass, "respond_to_missing?", 2, 2, (self, name) =>
  leaveRuby(() => keyFor(Object(instanceFor(self)), toName(name)) !== undefined),
);
method(ExtensionClass, "[]", 1, 1, (self, key) => readIndex(instanceFor(self), key));
method(ExtensionClass, "[]=", 2, 2, (self, key, value) => writeIndex(instanceFor(self), key, value));
singletonMethod(ExtensionClass, "[]", 1, 1, (self, key) => readIndex(sharedFor(self), key));
singletonMethod(ExtensionClass, "[]=", 2, 2, (self, key, value) => writeIndex(sharedFor(self), key, value));

/** A superclass's `open`, `select` or `send` comes before Kernel's. Ruby itself relies on the few that are left out. */
function overrideKernel(owner: RClass, prototype: Properties): void {
  for (
    let holder = prototype;
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (!findMethod(ObjectClass, name) || /^(initialize|hash|class|inspect)$/.test(name)) continue;
      const body: MethodFunction = function (block, ...values) {
        return access(instanceFor(this as RExtension), name, values, block, prototype)!;
      };
      body.arity = -1;
      setMethod({ name, owner, visibility: "public", body: checked(body, 0, many) });
    }
  }
}

/** The Ruby class that stands for a JavaScript class, if `superclass` is one. */
export function adoptClass(superclass: Value): RClass | undefined {
  if (!(superclass instanceof RForeign)) return;
  const base = superclass.value as ScriptFunction;
  if (typeof base !== "function" || !base.prototype)
    raise(
      TypeErrorClass,
      `superclass must be a JavaScript class (given ${base === null ? "null" : typeof base})`,
    );
  const known = adopted.get(base) ?? rubyValues.get(base);
  if (known instanceof RClass) return known;
  for (let parent = base; parent; parent = Object.getPrototypeOf(parent))
    if (rubyValues.get(parent) instanceof RClass)
      unsupported("extending a JavaScript class that extends a Ruby class");
  const rubyClass = createClass(ExtensionClass);
  rubyClass.name = `JS::Class(${base.name})`;
  adopted.set(base, rubyClass);
  scriptValues.set(rubyClass, base);
  overrideKernel(rubyClass, base.prototype);
  return rubyClass;
}
