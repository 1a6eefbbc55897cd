// JavaScript's collector cannot be steered or watched, so requests to it are noted and no more.
import { BasicObjectClass, ClassClass, isKindOf, nil, truthy } from "../../dispatch/classes.ts";
import { method, moduleFunction, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { RClass } from "../../dispatch/modules.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { $call } from "../../dispatch/selectors.ts";
import { exitHandlers, watchExit } from "../../loading/main.ts";
import { array } from "../../values/array.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { respondsTo } from "../../values/probing.ts";
import { procOf } from "../../values/proc.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { objectIdOf } from "../kernel/identity.ts";
import { requireBlock } from "../proc/running.ts";
import { GC, ObjectSpace } from "./object-space.ts";

const $each_object = selector("each_object");

const settings = { isDisabled: false, isStressed: false, requests: 0 };

function collect(): Value {
  settings.requests++;
  return nil;
}

function setDisabled(isDisabled: boolean): boolean {
  const previous = settings.isDisabled;
  settings.isDisabled = isDisabled;
  return previous;
}

singletonMethod(GC, "start", 0, 1, collect);
method(GC, "garbage_collect", 0, 1, collect);
moduleFunction(ObjectSpace, "garbage_collect", 0, 1, collect);
singletonMethod(GC, "count", 0, 0, () => settings.requests);
singletonMethod(GC, "enable", 0, 0, () => setDisabled(false));
singletonMethod(GC, "disable", 0, 0, () => setDisabled(true));
singletonMethod(GC, "stress", 0, 0, () => settings.isStressed);
singletonMethod(GC, "stress=", 1, 1, (_self, flag) => (settings.isStressed = truthy(flag)));
singletonMethod(GC, "stat", 0, 1, () => unsupported("GC.stat"));

// Ruby runs the finalizer of a live object when the program ends, which is the only time we can.
const finalizers = new Map<Value, Value[]>();

function runFinalizers(): Value {
  for (const [identity, list] of finalizers) for (const finalizer of list) finalizer[$call](null, identity);
  return nil;
}

moduleFunction(ObjectSpace, "define_finalizer", 1, 2, (_self, object, given, block) => {
  checkMutable(object);
  const finalizer = given ?? procOf(requireBlock(block));
  if (!respondsTo(finalizer, $call))
    raise(ArgumentErrorClass, `wrong type argument ${className(finalizer)} (should be callable)`);
  watchExit();
  if (!exitHandlers.includes(runFinalizers)) exitHandlers.unshift(runFinalizers);
  finalizers.set(objectIdOf(object), [...(finalizers.get(objectIdOf(object)) ?? []), finalizer]);
  return array([0, finalizer]);
});

moduleFunction(ObjectSpace, "undefine_finalizer", 1, 1, (_self, object) => {
  checkMutable(object);
  finalizers.delete(objectIdOf(object));
  return object;
});

function withDescendants(rubyClass: RClass): RClass[] {
  reachesAnyName("constant");
  return [rubyClass, ...rubyClass.subclasses.flatMap(withDescendants)];
}

moduleFunction(ObjectSpace, "each_object", 0, 1, (self, kind, block) => {
  if (!(kind instanceof RClass && ancestorsOf(kind).includes(ClassClass))) {
    unsupported("ObjectSpace.each_object of anything but classes");
  }
  if (!block) return enumeratorFor(self, $each_object, [kind]);
  const classes = withDescendants(BasicObjectClass).filter((rubyClass) => isKindOf(rubyClass, kind));
  for (const rubyClass of classes) block(rubyClass);
  return classes.length;
});
