// Inserting and removing elements anywhere.
import { nil, truthy } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { toIndex } from "../../values/integer.ts";
import { rangeIndices } from "../range/indices.ts";
import { RRange } from "../range/range.ts";
import { elementEnumerator, isEqualElement, raiseTooSmall, setItems, storeAt, writable } from "./elements.ts";
import { splice } from "./slicing.ts";

const $selectInPlace = selector("select!");
const $rejectInPlace = selector("reject!");
const $keep_if = selector("keep_if");
const $delete_if = selector("delete_if");

method(ArrayClass, "clear", 0, 0, (self) => setItems(self, []));

method(ArrayClass, "insert", 1, many, (self, [position, ...values]) => {
  writable(self);
  const index = toIndex(position);
  const size = self.items.length;
  if (values.length === 0) return self;
  if (index < -size - 1) raiseTooSmall(index, size + 1);
  splice(self, index < 0 ? index + size + 1 : index, 0, values);
  return self;
});

function deleteAt(self: RArray, position: Value): Value {
  const index = toIndex(position);
  const size = self.items.length;
  return index < -size || index >= size ? nil : writable(self).splice(index, 1)[0];
}

method(ArrayClass, "delete_at", 1, 1, deleteAt);

method(ArrayClass, "slice!", 1, 2, (self, index, count) => {
  writable(self);
  let span;
  if (count !== undefined) span = [toIndex(index), toIndex(count)];
  else if (index instanceof RRange) span = rangeIndices(index, self.items.length);
  else return deleteAt(self, index);
  if (!span || span[1] < 0 || Math.abs(span[0]) > self.items.length) return nil;
  return new RArray(self.items.splice(span[0], span[1]));
});

/** Whether any element went. If `keeps` raises, the elements that it has not yet judged stay. */
function retain(self: RArray, keeps: (element: Value) => boolean): boolean {
  let kept = 0;
  let index = 0;
  try {
    for (; index < self.items.length; index++) {
      const element = self.items[index];
      if (!keeps(element)) continue;
      if (kept < index) storeAt(self, kept, element);
      kept++;
    }
  } finally {
    if (kept < index) writable(self).splice(kept, index - kept);
  }
  return kept < index;
}

method(ArrayClass, "delete", 1, 1, (self, value, block) => {
  let found: Value | undefined;
  retain(self, (element) => {
    const isMatch = isEqualElement(element, value);
    if (isMatch) found = element;
    return !isMatch;
  });
  return found ?? (block ? block(value) : nil);
});

method(ArrayClass, "select! filter!", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $selectInPlace);
  writable(self);
  return retain(self, (element) => truthy(block(element))) ? self : nil;
});

method(ArrayClass, "keep_if", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $keep_if);
  writable(self);
  retain(self, (element) => truthy(block(element)));
  return self;
});

method(ArrayClass, "reject!", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $rejectInPlace);
  writable(self);
  return retain(self, (element) => !truthy(block(element))) ? self : nil;
});

method(ArrayClass, "delete_if", 0, 0, (self, block) => {
  if (!block) return elementEnumerator(self, $delete_if);
  writable(self);
  retain(self, (element) => !truthy(block(element)));
  return self;
});

method(ArrayClass, "compact", 0, 0, (self) => new RArray(self.items.filter((element) => element !== nil)));

method(ArrayClass, "compact!", 0, 0, (self) => {
  writable(self);
  return retain(self, (element) => element !== nil) ? self : nil;
});
