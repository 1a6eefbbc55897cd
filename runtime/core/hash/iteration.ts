// Iterating over entries, and keeping some of them.
import { nil, truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { $caseEqual, $each } from "../../dispatch/selectors.ts";
import { warn } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { HashClass, type RHash } from "../../values/hash.ts";
import { stop } from "../../values/signals.ts";
import { duplicate, entryEnumerator, retain, writable } from "./entries.ts";

const $each_key = selector("each_key");
const $each_value = selector("each_value");
const $select = selector("select");
const $reject = selector("reject");
const $selectInPlace = selector("select!");
const $rejectInPlace = selector("reject!");
const $keep_if = selector("keep_if");
const $delete_if = selector("delete_if");

const splittingSignatures = new Map<string, boolean>();

/** Whether the block has several parameters, all of them plain. */
function takesSeveral({ signature = "", proc }: Block): boolean {
  let splits = splittingSignatures.get(signature);
  if (splits === undefined)
    splittingSignatures.set(signature, (splits = /\|[^|*:=&]+, [^|*:=&]+$/.test(signature)));
  return splits && !proc?.isLambda;
}

/** Yields an entry as a pair, without making the pair for a block that would only take it apart. */
function pairYielder(block: Block): (key: Value, value: Value) => Value {
  if (takesSeveral(block)) return (key, value) => block(key, value);
  return (key, value) => block(new RArray([key, value]));
}

method(
  HashClass,
  "each_pair each",
  0,
  0,
  stoppable((self, block) => (block ? self.forEach(pairYielder(block)) : entryEnumerator(self, $each))),
);

method(
  HashClass,
  "each_key",
  0,
  0,
  stoppable((self, block) => (block ? self.forEach((key) => block(key)) : entryEnumerator(self, $each_key))),
);

method(
  HashClass,
  "each_value",
  0,
  0,
  stoppable((self, block) =>
    block ? self.forEach((_key, value) => block(value)) : entryEnumerator(self, $each_value),
  ),
);

method(HashClass, "any?", 0, 1, (self, pattern, block) => {
  if (pattern !== undefined) {
    if (block) warn("given block not used");
    block = (pair) => pattern[$caseEqual](null, pair);
  }
  if (!block) return self.size > 0;
  const test = pairYielder(block);
  return self.forEach((key, value) => truthy(test(key, value)) && stop) === stop;
});

function filter(self: RHash, test: Block, keeps: boolean): RHash {
  const result = self.copy();
  retain(result, test, keeps);
  return result;
}

method(HashClass, "select filter", 0, 0, (self, block) =>
  block ? filter(self, block, true) : entryEnumerator(self, $select),
);
method(HashClass, "reject", 0, 0, (self, block) =>
  block ? filter(self, block, false) : entryEnumerator(self, $reject),
);

method(HashClass, "select! filter!", 0, 0, (self, block) => {
  if (!block) return entryEnumerator(self, $selectInPlace);
  return retain(writable(self), block, true) ? self : nil;
});

method(HashClass, "reject!", 0, 0, (self, block) => {
  if (!block) return entryEnumerator(self, $rejectInPlace);
  return retain(writable(self), block, false) ? self : nil;
});

method(HashClass, "keep_if", 0, 0, (self, block) => {
  if (!block) return entryEnumerator(self, $keep_if);
  retain(writable(self), block, true);
  return self;
});

method(HashClass, "delete_if", 0, 0, (self, block) => {
  if (!block) return entryEnumerator(self, $delete_if);
  retain(writable(self), block, false);
  return self;
});

const hasNilValue: Block = (_key, value) => value === nil;

method(HashClass, "compact", 0, 0, (self) => {
  const copy = duplicate(self);
  retain(copy, hasNilValue, false);
  return copy;
});
method(HashClass, "compact!", 0, 0, (self) => (retain(writable(self), hasNilValue, false) ? self : nil));
