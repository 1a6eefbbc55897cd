// Making a Set, and adding, removing and listing its members.
import { withoutKeywords } from "../../control/keyword-parameters.ts";
import { invoke } from "../../control/keywords.ts";
import { classOf, Enumerable, nil } from "../../dispatch/classes.ts";
import {
  many,
  method,
  privateMethod,
  singletonMethod,
  stoppable,
  withKeywords,
} from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { $each, $new } from "../../dispatch/selectors.ts";
import { warn } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { inspect } from "../../values/convert.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { join } from "../array/joining.ts";
import { refuseWhileIterating, rehash, retain } from "../hash/entries.ts";
import {
  add,
  addAll,
  adderFor,
  eachMember,
  isLegacySubclass,
  iteratorOf,
  memberEnumerator,
  RSet,
  SetClass,
  writable,
} from "./set.ts";

const $mapInPlace = selector("map!");
const $selectInPlace = selector("select!");
const $rejectInPlace = selector("reject!");
const $keep_if = selector("keep_if");
const $delete_if = selector("delete_if");

const inspecting: Visits = [];

privateMethod(SetClass, "initialize", 0, 1, (self, source, block) => {
  writable(self);
  if (source === undefined || source === nil) return self;
  if (!block) return addAll(self, source);
  const include = adderFor(self);
  eachMember(source, (member) => include(block(member)));
  return self;
});

singletonMethod(SetClass, "[]", 0, many, (self, members) => {
  const result = new self.Instance!();
  return isLegacySubclass(result)
    ? self[$new](null, new RArray(members))
    : addAll(result, new RArray(members));
});

function toSet(source: Value, values: Value[], block: MaybeBlock): Value {
  if (values.length > 0) warn("passing arguments to Enumerable#to_set is deprecated");
  const [setClass = SetClass, ...rest] = values;
  return invoke(setClass[$new], setClass, block, [source, ...rest]);
}

method(Enumerable, "to_set", 0, many, toSet);

method(SetClass, "to_set", 0, many, (self, values, block) =>
  classOf(self) === SetClass && values.length === 0 && !block ? self : toSet(self, values, block),
);

function replace(self: RSet, source: Value): Value {
  const table = writable(self);
  refuseWhileIterating(table, "cannot replace set");
  if (source instanceof RSet) source.table.copy(table);
  else {
    iteratorOf(source);
    table.clear();
    addAll(self, source);
  }
  return self;
}

method(SetClass, "replace", 1, 1, replace);
privateMethod(SetClass, "initialize_copy", 1, 1, replace);

method(SetClass, "size length", 0, 0, (self) => self.table.size);
method(SetClass, "empty?", 0, 0, (self) => self.table.size === 0);
method(SetClass, "include? member? ===", 1, 1, (self, member) => self.table.has(member));
method(SetClass, "to_a", 0, 0, (self) => new RArray(self.table.keys()));
method(SetClass, "join", 0, 1, (self, separator) => join(new RArray(self.table.keys()), separator));
method(SetClass, "add <<", 1, 1, add);

method(SetClass, "add?", 1, 1, (self, member) => {
  const { size } = self.table;
  return add(self, member).table.size > size ? self : nil;
});

method(
  SetClass,
  "merge",
  0,
  many,
  withKeywords((self, sources) => {
    withoutKeywords(sources);
    refuseWhileIterating(writable(self), "cannot add to set");
    for (const source of sources) addAll(self, source);
    return self;
  }),
);

method(SetClass, "delete?", 1, 1, (self, member) => (writable(self).delete(member) ? self : nil));

method(SetClass, "delete", 1, 1, (self, member) => {
  writable(self).delete(member);
  return self;
});

method(SetClass, "clear", 0, 0, (self) => {
  writable(self).clear();
  return self;
});

method(
  SetClass,
  "each",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return memberEnumerator(self, $each);
    const outcome = self.table.forEach((member) => block(member));
    return outcome === self.table ? self : outcome;
  }),
);

method(SetClass, "map! collect!", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $mapInPlace);
  writable(self);
  const results = new RSet();
  eachMember(self, (member) => add(results, block(member)));
  return replace(self, results);
});

function retainMembers(self: RSet, block: Block, keeps: boolean): boolean {
  return retain(writable(self), (member) => block(member), keeps, self);
}

method(SetClass, "select! filter!", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $selectInPlace);
  return retainMembers(self, block, true) ? self : nil;
});

method(SetClass, "reject!", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $rejectInPlace);
  return retainMembers(self, block, false) ? self : nil;
});

method(SetClass, "keep_if", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $keep_if);
  retainMembers(self, block, true);
  return self;
});

method(SetClass, "delete_if", 0, 0, (self, block) => {
  if (!block) return memberEnumerator(self, $delete_if);
  retainMembers(self, block, false);
  return self;
});

method(SetClass, "compare_by_identity?", 0, 0, (self) => self.table.byIdentity);

method(SetClass, "compare_by_identity", 0, 0, (self) => {
  if (self.table.byIdentity) return self;
  refuseWhileIterating(writable(self), "compare_by_identity");
  self.table.byIdentity = true;
  rehash(self.table);
  return self;
});

method(SetClass, "reset", 0, 0, (self) => {
  refuseWhileIterating(self.table, "reset");
  rehash(writable(self));
  return self;
});

method(SetClass, "inspect to_s", 0, 0, (self) => {
  const members =
    visitOnce(inspecting, self, undefined, () => self.table.keys().map(inspect).join(", ")) ?? "...";
  const name = className(self);
  return new RString(isLegacySubclass(self) ? `#<${name}: {${members}}>` : `${name}[${members}]`);
});
