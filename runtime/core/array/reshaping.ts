// Nesting and unnesting.
import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import { IndexErrorClass, raise } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { wantsSeveral } from "../enumerable/iteration.ts";
import { zipping } from "../enumerable/zip.ts";
import { storePair } from "../hash/pairs.ts";
import { setItems, writable } from "./elements.ts";
import { flatten } from "./flattening.ts";

method(ArrayClass, "flatten", 0, 1, (self, level) => new RArray(flatten(self, level) ?? self.items.slice()));

method(ArrayClass, "flatten!", 0, 1, (self, level) => {
  writable(self);
  const items = flatten(self, level);
  return items ? setItems(self, items) : nil;
});

method(ArrayClass, "zip", 0, many, (self, others, block) => {
  const rowOf = zipping(others)();
  const rows: Value[] = [];
  const spreads = block && wantsSeveral(block, block.wraps);
  for (let index = 0; index < self.items.length; index++) {
    const row = rowOf(self.items[index]);
    if (!block) rows.push(row);
    else if (spreads) block(...row.items);
    else block(row);
  }
  return block ? nil : new RArray(rows);
});

method(ArrayClass, "transpose", 0, 0, (self) => {
  let columns: RArray[] | undefined;
  for (const row of self.items) {
    const { items } = toAry(row);
    columns ??= items.map(() => new RArray());
    if (items.length !== columns.length) {
      raise(IndexErrorClass, `element size differs (${items.length} should be ${columns.length})`);
    }
    for (let index = 0; index < items.length; index++) columns[index].items.push(items[index]);
  }
  return new RArray(columns);
});

method(ArrayClass, "to_h", 0, 0, (self, block) => {
  const result = new RHash();
  for (let index = 0; index < self.items.length; index++) {
    storePair(result, block ? block(self.items[index]) : self.items[index], index);
  }
  return result;
});
