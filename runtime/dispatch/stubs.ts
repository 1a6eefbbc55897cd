// Every selector has a stub at the root of the prototype chain, which leads to `method_missing`.
//
// Adding a property to a prototype that V8 has optimised takes time in proportion to its size, and V8 gives
// up on one with over 1,020. So new stubs go on a small holder, which is merged into a large one when it
// fills. Until it first does, the primitives' prototypes get a copy of each stub; after that they inherit.
import { type MethodFunction, RObject, type Selector } from "./model.ts";

const { assign, create, getPrototypeOf, setPrototypeOf } = Object;
const mostRecent = 128;
const mostSettled = 850;

let recent: Record<Selector, MethodFunction> = {};
let recentCount = 0;
/** The primitives' link to the holders. It never changes, since another bundle may link to it in turn. */
let anchor: object | undefined;
setPrototypeOf(RObject.prototype, recent);

/** Not enumerable, since `holder` may be a built-in prototype. */
export function setSlot(holder: object, key: Selector, value: MethodFunction): void {
  Object.defineProperty(holder, key, { value, writable: true, configurable: true });
}

/**
 * V8 optimises no property store, not even a constructor's, below a prototype that it holds as a dictionary,
 * and it overlooks one that was slipped into a chain until an heir is enumerated.
 */
export function optimizeStubHolder(): void {
  for (const key in create(recent)) void key;
}

function settle(): void {
  const settled = anchor ? getPrototypeOf(recent) : create(getPrototypeOf(Number.prototype));
  const isFull = Reflect.ownKeys(settled).length > mostSettled;
  const merged = isFull
    ? assign(create(settled), recent)
    : assign(create(getPrototypeOf(settled)), settled, recent);
  setPrototypeOf(RObject.prototype, (recent = create(merged)));
  recentCount = 0;
  if (anchor) setPrototypeOf(anchor, recent);
  else {
    anchor = create(recent);
    for (const { prototype } of [Number, BigInt, Boolean]) setPrototypeOf(prototype, anchor!);
  }
  optimizeStubHolder();
}

/** Gives whether the primitives inherit it. */
export function addStub(key: Selector, stub: MethodFunction): boolean {
  if (recentCount === mostRecent) settle();
  recentCount++;
  recent[key] = stub;
  return !!anchor;
}
