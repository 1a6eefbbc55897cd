// Keeps prototypes in step with method tables, so that a Ruby call is one JS method call.
// A name has a selector for each way of calling it: on self or not, and with how many arguments.
// Prototypes hold only the selectors that some loaded code has asked for.
import { entryPoint } from "./arity.ts";
import { hooks } from "./hooks.ts";
import { ancestorsOf, findMethodAmong, invalidateLookups } from "./lookup.ts";
import type { FoundMethod, MethodEntry, MethodFunction, Selector } from "./model.ts";
import type { RClass, RModule } from "./modules.ts";
import { isLinked } from "./reflection.ts";
import { mayCrowdPrototypes, setSlot, Shelves } from "./shelves.ts";
import { addStub, shareWithPrimitives } from "./stubs.ts";

interface MethodName {
  /** Sparse; see `indexOf`. */
  selectors: Selector[];
  /** Some owner is not listed, so no new selector could be filled in. */
  isSealed?: boolean;
  /** Modules whose slots must be filled when a selector appears. */
  owners: RModule[];
  /** Modules that only change the visibility of an inherited method, and so must follow it. */
  heirs?: Set<RModule>;
}

const names = new Map<string, MethodName>();

/** Integer, TrueClass, FalseClass and their superclasses, whose methods are mirrored onto the primitives' prototypes. */
export const primitiveClasses: RClass[] = [];

/** Told of each change to a module's method; fast paths use it to notice that they were overridden. */
export const methodWatchers: ((module: RModule, name: string) => void)[] = [];

/** Odd for a call that only public methods answer. A `count` of -1 is any number of arguments. */
function indexOf(count: number, isPublic: 0 | 1): number {
  return (count + 1) * 2 + isPublic;
}

function countAt(index: number): number {
  return (index >> 1) - 1;
}

/** Each selector that `name` has so far, with its number of arguments. */
export function forEachSelector(name: string, visit: (key: Selector, count: number) => void): void {
  recordOf(name).selectors.forEach((key, index) => visit(key, countAt(index)));
}

function recordOf(name: string): MethodName {
  let record = names.get(name);
  if (!record) names.set(name, (record = { selectors: [], owners: [] }));
  return record;
}

function stub(name: string, index: number, hidden?: FoundMethod): MethodFunction {
  const body: MethodFunction = function (...call) {
    return hooks.missing(this, name, call, index % 2 === 0, hidden);
  };
  body.isStub = body.takesKeywords = true;
  if (hidden) body.hidden = hidden;
  return body;
}

function mirror(key: Selector): void {
  const [integer, whenTrue, whenFalse] = [0, 1, 2].map((index) => primitiveClasses[index].prototype[key]);
  if (isLinked(mayCrowdPrototypes)) {
    const common = primitiveClasses[4].prototype[key];
    if (integer === common || whenTrue === common) shareWithPrimitives(key, common);
  }
  if ((0)[key] !== integer) {
    setSlot(Number.prototype, key, integer);
    setSlot(BigInt.prototype, key, integer);
  }
  if (whenTrue !== whenFalse) {
    setSlot(Boolean.prototype, key, function (...call) {
      return (this ? whenTrue : whenFalse).apply(this, call);
    });
  } else if (true[key] !== whenTrue) setSlot(Boolean.prototype, key, whenTrue);
}

function reachesPrimitives({ hosts }: RModule): boolean {
  return hosts.some((host) => primitiveClasses.includes(host as RClass));
}

function fillSlots(module: RModule, name: string, { selectors }: MethodName, only?: number): void {
  for (const host of module.hosts as RClass[]) {
    const { prototype, segment } = host;
    if (!prototype) continue;
    const entry = segment.find(({ methods }) => methods.has(name))?.methods.get(name);
    const found = entry && findMethodAmong(entry.inherits ? ancestorsOf(host) : segment, name);
    selectors.forEach((key, index) => {
      if (only !== undefined && index !== only) return;
      const isVisible = found && !(index % 2 && found.visibility !== "public");
      const body = isVisible ? entryPoint(found.body, countAt(index)) : entry && stub(name, index, found);
      if (isLinked(mayCrowdPrototypes)) (host.shelves ??= new Shelves(prototype)).set(key, body);
      else if (body) prototype[key] = body;
      else delete prototype[key];
    });
  }
}

function intern(name: string, index: number): Selector {
  const record = recordOf(name);
  let key = record.selectors[index] ?? (record.isSealed ? record.selectors[index % 2] : undefined);
  if (!key) {
    key = record.selectors[index] = Symbol(name) as Selector;
    const isInherited = addStub(key, stub(name, index));
    for (const owner of record.owners) fillSlots(owner, name, record, index);
    if (!isInherited || record.owners.some(reachesPrimitives)) mirror(key);
  }
  return key;
}

/**
 * The key that calls `name` whatever its visibility: for calls on self, and for the runtime's own.
 * With a `count`, it must be called with exactly that many arguments, and is quicker.
 */
export function selector(name: string, count = -1): Selector {
  return intern(name, indexOf(count, 0));
}

/** Like `selector`, for a method that is called only if `isUserDefined`. The linker keeps no core method for it. */
export function overrideSelector(name: string): Selector {
  return intern(name, 0);
}

/** Like `selector`, for a method that is always given a block. The linker keeps no Enumerator for it. */
export function iteratorSelector(name: string): Selector {
  return overrideSelector(name);
}

/** Like `selector`, for a call that the model follows from the Ruby that leads to it. The linker keeps nothing for it. */
export function followedSelector(name: string): Selector {
  return overrideSelector(name);
}

/** The key for a call with an explicit receiver. */
export function publicSelector(name: string, count = -1): Selector {
  return intern(name, indexOf(count, 1));
}

/** Brings every prototype that `module` contributes to up to date on `name`. */
export function refreshMethod(module: RModule, name: string): void {
  invalidateLookups();
  for (const watcher of methodWatchers) watcher(module, name);
  const record = recordOf(name);
  if (record.selectors.length === 0) return;
  fillSlots(module, name, record);
  record.heirs?.forEach((heir) => fillSlots(heir, name, record));
  if (record.heirs || reachesPrimitives(module)) record.selectors.forEach((key) => mirror(key));
}

/** Adds, replaces or undefines a method. Runs no Ruby hook and checks nothing. */
export function setMethod(entry: MethodEntry): void {
  const { name, owner, body } = entry;
  const attached = (owner as RClass).attached as RModule | undefined;
  if (attached && !attached.methods && !entry.inherits && body?.arity === undefined) {
    // Listing the singleton class of a plain object would keep the object alive for good, as the core's own are.
    selector(name);
    publicSelector(name);
    recordOf(name).isSealed = true;
  } else if (!owner.methods.has(name)) recordOf(name).owners.push(owner);
  if (body) (body.unchecked ?? body).entry = body.entry ??= entry;
  if (entry.inherits) (recordOf(name).heirs ??= new Set()).add(owner);
  owner.methods.set(name, entry);
  refreshMethod(owner, name);
}

/** Every method of every module, short of those of single plain objects. */
export function* allMethods(): Generator<MethodEntry | undefined> {
  for (const [name, { owners }] of names) for (const owner of owners) yield owner.methods.get(name);
}

export function deleteMethod(module: RModule, name: string): void {
  module.methods.delete(name);
  refreshMethod(module, name);
}
