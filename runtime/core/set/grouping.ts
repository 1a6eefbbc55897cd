// Splitting a Set into Sets, and undoing that.
import { nil, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { looseArity } from "../proc/signature.ts";
import { add, addAll, eachMember, emptyLike, memberEnumerator, RSet, SetClass, writable } from "./set.ts";

const $classify = selector("classify");
const $divide = selector("divide");

function classify(self: RSet, keyOf: Block): RHash {
  const groups = new RHash();
  eachMember(self, (member) => {
    const key = keyOf(member);
    let group = groups.get(key) as RSet | undefined;
    if (!group) groups.set(key, (group = emptyLike(self)));
    add(group, member);
  });
  return groups;
}

/** Gives, for each member in turn, a number that it shares with those that it is linked to both ways. */
function components(members: Value[], isLinked: Block): number[] {
  const parents = members.map((_, index) => index);
  const rootOf = (index: number): number => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]];
    return index;
  };
  members.forEach((member, index) => {
    for (let later = index + 1; later < members.length; later++) {
      if (truthy(isLinked(member, members[later])) && truthy(isLinked(members[later], member))) {
        parents[rootOf(later)] = rootOf(index);
      }
    }
  });
  return parents.map(rootOf);
}

method(SetClass, "classify", 0, 0, (self, block) =>
  block ? classify(self, block) : memberEnumerator(self, $classify),
);

method(SetClass, "divide", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $divide);
  const roots = looseArity(block) === 2 && components(self.table.keys(), block).reverse();
  return addAll(new RSet(), new RArray(classify(self, roots ? () => roots.pop()! : block).values()));
});

function flattenInto(result: RSet, self: RSet, outer: RSet[]): RSet {
  if (outer.includes(self)) raise(ArgumentErrorClass, "tried to flatten recursive Set");
  eachMember(self, (member) =>
    member instanceof RSet ? flattenInto(result, member, [...outer, self]) : add(result, member),
  );
  return result;
}

method(SetClass, "flatten", 0, 0, (self) => flattenInto(emptyLike(self), self, []));

method(SetClass, "flatten!", 0, 0, (self) => {
  if (!self.table.keys().some((member) => member instanceof RSet)) return nil;
  flattenInto(new RSet(), self, []).table.copy(writable(self));
  return self;
});
