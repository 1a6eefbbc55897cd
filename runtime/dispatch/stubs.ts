// Every selector has a stub at the root of the prototype chain, which leads to `method_missing`.
//
// Adding a property to a prototype that V8 has optimised takes time in proportion to its size, and V8 gives
// up on one with over 1,020. So new stubs go on a small holder, which is merged into a large one when it
// fills. Until it first does, the primitives' prototypes get a copy of each stub; after that they inherit.
import { type MethodFunction, RObject, type Selector } from "./model.ts";
import { isLinked } from "./reflection.ts";
import { type Holder, mayCrowdPrototypes, optimizeChain, Shelves } from "./shelves.ts";

const { assign, create, getPrototypeOf, setPrototypeOf } = Object;
const mostRecent = 128;
const mostSettled = 850;

let recent: Holder = {};
let recentCount = 0;
/** The primitives' link to the holders. It never changes, since another bundle may link to it in turn. */
let anchor: Holder | undefined;
/** Stands between the primitives and `anchor`, with the methods that they have from Object. */
let commonShelves: Shelves | undefined;
setPrototypeOf(RObject.prototype, recent);

/** V8 optimises no property store, not even a constructor's, below a prototype that it holds as a dictionary. */
export function optimizeStubHolder(): void {
  optimizeChain(recent);
}

/** Spares each of the primitives' prototypes a copy, once they inherit. */
export function shareWithPrimitives(key: Selector, body: MethodFunction): void {
  commonShelves?.set(key, body);
}

function settle(): void {
  const settled = anchor ? getPrototypeOf(recent) : create(getPrototypeOf(Number.prototype));
  const isFull = Reflect.ownKeys(settled).length > mostSettled;
  // An assignment searches the prototypes, so those come last.
  const merged = assign(create(null), isFull || settled, recent);
  setPrototypeOf(merged, isFull ? settled : getPrototypeOf(settled));
  setPrototypeOf(RObject.prototype, (recent = create(merged)));
  recentCount = 0;
  if (anchor) setPrototypeOf(anchor, recent);
  else {
    anchor = create(recent);
    const common = create(anchor!);
    commonShelves = new Shelves(common);
    for (const { prototype } of [Number, BigInt, Boolean]) setPrototypeOf(prototype, common);
    optimizeChain(common);
  }
  optimizeStubHolder();
}

/** Gives whether the primitives inherit it. */
export function addStub(key: Selector, stub: MethodFunction): boolean {
  if (isLinked(mayCrowdPrototypes) && recentCount === mostRecent) settle();
  recentCount++;
  recent[key] = stub;
  return !!anchor;
}
