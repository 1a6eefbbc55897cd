// Makes classes, and the few that everything else stands on.
import { includeModule } from "./ancestry.ts";
import { primitiveClasses, setMethod } from "./dispatch.ts";
import { descendsFrom } from "./lookup.ts";
import { RObject, type Value } from "./model.ts";
import { type LookupCache, RClass, type Representation, RModule } from "./modules.ts";

function adopt(rubyClass: RClass, superclass: RClass | undefined, prototype: RObject): void {
  rubyClass.superclass = superclass;
  rubyClass.prototype = prototype;
  if (superclass) Object.setPrototypeOf(prototype, superclass.prototype);
  Object.defineProperties(prototype, {
    rubyClass: { value: rubyClass },
    classCache: { value: rubyClass.cache },
  });
}

function attachSingleton(object: RObject, superclass: RClass): RClass {
  const singleton = new RClass();
  singleton.attached = object;
  adopt(singleton, superclass, Object.create(superclass.prototype));
  Object.setPrototypeOf(object, singleton.prototype);
  // Until it needs a singleton class of its own, it answers the class methods of its superclass.
  Object.setPrototypeOf(singleton, Object.getPrototypeOf(superclass));
  return singleton;
}

/** Made on first use. For Integer, Symbol and the like, see `singletonClassFor` in definitions.ts. */
export function singletonOf(object: RObject): RClass {
  if (object.rubyClass.attached === object) return object.rubyClass;
  const superclass = object instanceof RClass && object.superclass;
  const singleton = attachSingleton(object, superclass ? singletonOf(superclass) : object.rubyClass);
  if (!object.mutable) singleton.mutable = false;
  return singleton;
}

/** Gives a blank class its place under `superclass`. Runs no Ruby hook. */
export function setUpClass<Instance extends Value>(
  rubyClass: RClass,
  superclass: RClass | undefined,
  representation?: Representation,
): RClass<Instance> {
  const inherited = superclass?.representation;
  // A constructor of its own lets V8 keep a shape for each Ruby class.
  const Instance = (representation ??
    (inherited ? class extends inherited {} : class {})) as new () => RObject;
  adopt(rubyClass, superclass, Instance.prototype);
  rubyClass.representation = representation === RObject ? undefined : (representation ?? inherited);
  if (representation || superclass?.Instance) rubyClass.Instance = Instance;
  superclass?.subclasses.push(rubyClass);
  return rubyClass as RClass<Instance>;
}

export const BasicObjectClass = setUpClass(new RClass(), undefined, RObject);
export const ObjectClass = setUpClass(new RClass(), BasicObjectClass);
export const ModuleClass = setUpClass<RModule>(new RClass(), ObjectClass, RModule);
export const ClassClass = setUpClass<RClass>(new RClass(), ModuleClass, RClass);

/** Makes a built-in module the constant `name` of `namespace`. */
export function expose<Module extends RModule>(
  module: Module,
  name: string,
  namespace: RModule = ObjectClass,
): Module {
  module.name = namespace === ObjectClass ? name : `${namespace.name}::${name}`;
  module.hasPermanentName = true;
  namespace.constants.set(name, { value: module });
  return module;
}

/** An anonymous class. Its singleton class is made at once, because class methods are inherited. */
export function createClass<Instance extends Value = RObject>(
  superclass: RClass,
  representation?: Representation<Instance & RObject>,
): RClass<Instance> {
  const rubyClass = setUpClass<Instance>(new RClass(), superclass, representation);
  singletonOf(rubyClass);
  return rubyClass;
}

/** `representation` must be constructible with no arguments: that is `allocate`. */
export function coreClass<Instance extends Value = RObject>(
  name: string,
  superclass: RClass,
  representation?: Representation<Instance & RObject>,
  namespace?: RModule,
): RClass<Instance> {
  return expose(createClass(superclass, representation), name, namespace);
}

export function coreModule(name: string, namespace?: RModule): RModule {
  return expose(new RModule(), name, namespace);
}

/** Marks a class whose instances only the runtime can make. */
export function withoutAllocator<Class extends RClass>(rubyClass: Class): Class {
  rubyClass.Instance = undefined;
  setMethod({ name: "new", owner: singletonOf(rubyClass), visibility: "public", body: undefined });
  return rubyClass;
}

singletonOf(expose(BasicObjectClass, "BasicObject"));
singletonOf(expose(ObjectClass, "Object"));
singletonOf(expose(ModuleClass, "Module"));
singletonOf(expose(ClassClass, "Class"));

// These were made before Class had a singleton class for them to inherit from.
for (const { rubyClass } of [BasicObjectClass, ObjectClass, ModuleClass, ClassClass]) {
  Object.setPrototypeOf(rubyClass, ClassClass.rubyClass.prototype);
}

class RNil extends RObject {}

export const Kernel = coreModule("Kernel");
export const Comparable = coreModule("Comparable");
export const Enumerable = coreModule("Enumerable");
export const NumericClass = coreClass<Value>("Numeric", ObjectClass);
export const IntegerClass = coreClass<number | bigint>("Integer", NumericClass);
export const TrueClass = coreClass<true>("TrueClass", ObjectClass);
export const FalseClass = coreClass<false>("FalseClass", ObjectClass);
export const NilClass = coreClass("NilClass", ObjectClass, RNil);

primitiveClasses.push(IntegerClass, TrueClass, FalseClass, NumericClass, ObjectClass, BasicObjectClass);
includeModule(ObjectClass, Kernel);
includeModule(NumericClass, Comparable);
withoutAllocator(IntegerClass);
withoutAllocator(TrueClass);
withoutAllocator(FalseClass);
withoutAllocator(NilClass);

export const nil: RObject = Object.assign(new RNil(), { mutable: false });

/** The top-level `self`. */
export const main = new ObjectClass.Instance!() as RObject;

export function isNil(value: Value): boolean {
  return value === nil;
}

export function truthy(value: Value): boolean {
  return value !== nil && value !== false;
}

/** The class that method lookup starts from, which may be a singleton class. */
export function dispatchClassOf(value: Value): RClass {
  if (typeof value === "object") return value.rubyClass;
  return value === true ? TrueClass : value === false ? FalseClass : IntegerClass;
}

/** Where to find the methods of `value`. A lookup that has seen many classes is ten times slower on a primitive. */
export function slotsOf(value: Value): RObject {
  return typeof value === "object" ? value : dispatchClassOf(value).prototype;
}

/** What `Kernel#class` answers. */
export function classOf(value: Value): RClass {
  let rubyClass = dispatchClassOf(value);
  while (rubyClass.attached) rubyClass = rubyClass.superclass!;
  return rubyClass;
}

/** `dispatchClassOf(value).cache` */
export function classCacheOf(value: Value): LookupCache {
  return typeof value === "object" ? value.classCache : dispatchClassOf(value).cache;
}

export function isKindOf(value: Value, module: RModule): boolean {
  return descendsFrom(classCacheOf(value), module.cache);
}
