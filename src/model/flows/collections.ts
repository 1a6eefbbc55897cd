// What goes into Arrays and Hashes, and what comes out.
import { allArguments, argumentAt } from "../arguments.ts";
import { callBlock } from "../blocks.ts";
import { mergeInto, splatted } from "../elements.ts";
import { Container, escape, noValue, union, unionOf, type Values } from "../values.ts";
import type { FlowCall, Follower, Followers } from "./types.ts";

/** Nothing if any receiver is another thing, or the program has an `each` of its own for them. */
function containersIn({ site: { model }, receiver }: FlowCall): readonly Container[] | undefined {
  const isPlain = (atom: Values[number]): atom is Container =>
    atom instanceof Container && model.lookup(atom.dispatch!, "each").found.read().size === 1;
  return receiver.every(isPlain) ? receiver : undefined;
}

export function arraysIn(call: FlowCall): readonly Container[] | undefined {
  const containers = containersIn(call);
  return containers?.some(({ isHash }) => isHash) ? undefined : containers;
}

/** Follows the call on each container. */
function onEach(follow: (container: Container, call: FlowCall) => Values | undefined): Follower {
  return (call) => {
    const results = containersIn(call)?.map((container) => follow(container, call));
    return results?.every((values) => values !== undefined)
      ? unionOf(results, (values) => values)
      : undefined;
  };
}

/** Without a block these give an Enumerator. */
function iterating(follow: Parameters<typeof onEach>[0]): Follower {
  const follower = onEach(follow);
  return (call) => (call.block.includes(call.site.model.nil[0]) ? undefined : follower(call));
}

/** What `each` yields: an element, or a Hash's pair. */
function itemsOf(container: Container, { site }: FlowCall): Values {
  if (!container.isHash) return container.elements.read();
  const pair = site.array("pair");
  pair.put(container.keys.read(), 0);
  pair.put(container.elements.read(), 1);
  return [pair];
}

function yielding({ site, block }: FlowCall, ...values: Values[]): Values {
  return values.some((each) => each.length === 0) ? noValue : callBlock(site.model, block, { values });
}

/** A Hash may yield its key and value as one argument or as two. */
function yieldingItems(container: Container, call: FlowCall): Values {
  const result = yielding(call, itemsOf(container, call));
  return container.isHash
    ? union(result, yielding(call, container.keys.read(), container.elements.read()))
    : result;
}

function listOf({ site }: FlowCall, values: Values): Values {
  site.array().put(values);
  return [site.array()];
}

function copyOf(container: Container, call: FlowCall): Values {
  if (!container.isHash) return listOf(call, container.elements.read());
  mergeInto(call.site.model, call.site.hash(), [container]);
  return [call.site.hash()];
}

function hasNoBlock({ site, block }: FlowCall): boolean {
  return block.every((atom) => atom === site.model.nil[0]);
}

function element(array: Container, call: FlowCall): Values | undefined {
  const { model } = call.site;
  if (!hasNoBlock(call)) return undefined;
  const elements = union(array.elements.read(), model.nil);
  if (call.values.length === 0 && !call.rest) return elements;
  const isIndex =
    call.name === "[]" &&
    call.values.length === 1 &&
    call.values[0].every((atom) => model.integers.includes(atom));
  return isIndex ? elements : union(elements, copyOf(array, call));
}

function join(container: Container, call: FlowCall): Values | undefined {
  const { model } = call.site;
  if (!hasNoBlock(call)) return undefined;
  const [copy] = copyOf(container, call) as Container[];
  if (container.isHash) mergeInto(model, copy, allArguments(call));
  else if (allArguments(call).every((atom) => atom instanceof Container))
    copy.put(splatted(model, allArguments(call)));
  else return undefined;
  return [copy];
}

function valueAt(container: Container, call: FlowCall): Values {
  return container.at(container.isHash ? call.site.model.onlySymbol(argumentAt(call, 0)) : undefined);
}

export const collectionFlows = {
  each: iterating((container, call) => (yieldingItems(container, call), [container])),
  eachKey: iterating((hash, call) => (yielding(call, hash.keys.read()), [hash])),
  eachValue: iterating((hash, call) => (yielding(call, hash.elements.read()), [hash])),
  eachWithIndex: iterating(
    (container, call) => (
      yielding(call, itemsOf(container, call), call.site.model.smallInteger),
      [container]
    ),
  ),
  eachWithObject: iterating(
    (container, call) => (yielding(call, itemsOf(container, call), argumentAt(call, 0)), argumentAt(call, 0)),
  ),
  map: iterating((container, call) => listOf(call, yieldingItems(container, call))),
  filter: iterating((container, call) => {
    escape(yieldingItems(container, call).filter((atom) => atom instanceof Container));
    // Enumerable's give an Array for a Hash too.
    return container.isHash
      ? union(copyOf(container, call), listOf(call, itemsOf(container, call)))
      : copyOf(container, call);
  }),
  find: iterating((container, call) => {
    if (call.values.length > 0 || call.rest) return undefined;
    yieldingItems(container, call);
    return union(itemsOf(container, call), call.site.model.nil);
  }),
  tests: onEach((container, call) => {
    if (call.values.length > 0 || call.rest) escape(union(allArguments(call), itemsOf(container, call)));
    escape(hasNoBlock(call) ? noValue : yieldingItems(container, call));
    return call.native;
  }),
  reorder: onEach((array, call) => (hasNoBlock(call) ? copyOf(array, call) : undefined)),
  element: onEach(element),
  takeElement: onEach((array, call) => {
    array.put(array.elements.read());
    return element(array, call);
  }),
  add: onEach((array, call) => {
    array.put(allArguments(call));
    // What it had may have moved.
    array.put(array.elements.read());
    return [array];
  }),
  join: onEach(join),
  lookUp: onEach((hash, call) =>
    hasNoBlock(call) ? union(valueAt(hash, call), call.site.model.nil) : undefined,
  ),
  fetch: onEach((container, call) =>
    unionOf(
      [valueAt(container, call), argumentAt(call, 1), yielding(call, argumentAt(call, 0))],
      (each) => each,
    ),
  ),
  store: onEach((hash, call) => {
    hash.keys.add(argumentAt(call, 0));
    hash.put(argumentAt(call, 1), call.site.model.onlySymbol(argumentAt(call, 0)));
    return argumentAt(call, 1);
  }),
  keys: onEach((hash, call) => listOf(call, hash.keys.read())),
  values: onEach((hash, call) => listOf(call, hash.elements.read())),
  toArray(call) {
    const given = argumentAt(call, 0);
    const { model } = call.site;
    const isArray = (atom: Values[number]): boolean => atom instanceof Container && !atom.isHash;
    const others = given.filter((atom) => !isArray(atom));
    const isSingle = ({ dispatch }: Values[number]): boolean =>
      !!dispatch?.isCore && model.lookup(dispatch, "to_ary").found.read().size === 0;
    return others.every(isSingle)
      ? union(given.filter(isArray), listOf(call, splatted(model, others)))
      : undefined;
  },
} satisfies Followers;
