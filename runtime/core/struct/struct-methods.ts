import { nil, truthy } from "../../dispatch/classes.ts";
import { many, method, privateMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { isEql, isEqual } from "../../values/equality.ts";
import { checkMutable } from "../../values/frozen.ts";
import { toIndex } from "../../values/integer.ts";
import { sizedEnumerator } from "../enumerator/enumerator.ts";
import { digInto } from "../hash/dig.ts";
import { growingIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import {
  copyRecord,
  deconstructKeys,
  hashRecord,
  hasSameValues,
  inspectRecord,
  recordToHash,
  StructClass,
} from "./record.ts";
import { findMember, memberIndex } from "./struct-members.ts";

const $each_pair = selector("each_pair");
const $select = selector("select");

privateMethod(StructClass, "initialize_copy", 1, 1, copyRecord);

method(StructClass, "==", 1, 1, (self, other) => hasSameValues(self, other, isEqual));
method(StructClass, "eql?", 1, 1, (self, other) => hasSameValues(self, other, isEql));
method(StructClass, "hash", 0, 0, hashRecord);
method(StructClass, "inspect to_s", 0, 0, (self) => inspectRecord(self, "struct"));
method(StructClass, "members", 0, 0, (self) => new RArray([...self.members]));
method(StructClass, "size length", 0, 0, (self) => self.members.length);
method(StructClass, "to_a values deconstruct", 0, 0, (self) => new RArray(self.values.slice()));
method(StructClass, "to_h", 0, 0, recordToHash);

method(StructClass, "deconstruct_keys", 1, 1, (self, keys) =>
  deconstructKeys(self, keys, (key) => [key, findMember(self, key)]),
);

method(StructClass, "[]", 1, 1, (self, key) => self.values[memberIndex(self, key)]);

method(StructClass, "[]=", 2, 2, (self, key, value) => {
  const index = memberIndex(self, key);
  checkMutable(self);
  return (self.values[index] = value);
});

method(StructClass, "dig", 1, many, (self, path) =>
  digInto(self.values[findMember(self, path[0])] ?? nil, path),
);

method(StructClass, "values_at", 0, many, (self, keys) => {
  const select = (key: Value): Value[] => {
    if (!(key instanceof RRange)) return [self.values[memberIndex(self, toIndex(key))]];
    const [start, length] = growingIndices(key, self.values.length);
    return Array.from({ length }, (_, offset) => self.values[start + offset] ?? nil);
  };
  return new RArray(keys.flatMap(select));
});

method(StructClass, "each", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $each);
  for (const value of self.values) block(value);
  return self;
});

method(StructClass, "each_pair", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $each_pair);
  self.members.forEach((member, index) => block(new RArray([member, self.values[index]])));
  return self;
});

method(StructClass, "select filter", 0, 0, (self, block) =>
  block ? new RArray(self.values.filter((value) => truthy(block(value)))) : sizedEnumerator(self, $select),
);
