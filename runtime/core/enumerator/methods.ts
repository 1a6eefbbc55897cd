// Enumerator's internal iteration. Nearly every program keeps this class, so these refer to little.
import { nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Selector, Value } from "../../dispatch/model.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { toInteger } from "../../values/integer.ts";
import { packing } from "../enumerable/iteration.ts";
import { add } from "../numeric/arithmetic.ts";
import { describeArguments, describeEnumerator } from "./describe.ts";
import {
  copyCall,
  enumerate,
  EnumeratorClass,
  receiverOf,
  type REnumerator,
  sizedEnumerator,
  withArguments,
} from "./enumerator.ts";

const $with_index = selector("with_index");
const $each_with_index = selector("each_with_index");
const $with_object = selector("with_object");

method(EnumeratorClass, "each", 0, many, (self, values, block) => {
  const enumerator = withArguments(self, values);
  return block ? enumerate(enumerator, block) : enumerator;
});

method(EnumeratorClass, "size", 0, 0, (self) => {
  receiverOf(self);
  return self.size?.() ?? nil;
});

method(EnumeratorClass, "inspect", 0, 0, (self) => {
  const [subject, name, values = []] = self.origin ?? [self.receiver, self.selector.description, self.values];
  return describeEnumerator(self, subject, () => (name ? `:${name}${describeArguments(values)}` : ""));
});

function withIndex(self: REnumerator, key: Selector, offset: Value | undefined, block: MaybeBlock): Value {
  if (!block) return sizedEnumerator(self, key, offset === undefined ? [] : [offset]);
  const first = offset === undefined || offset === nil ? 0 : toInteger(offset);
  let count = 0;
  return enumerate(
    self,
    packing((value) => block(value, add(first, count++))),
  );
}

method(EnumeratorClass, "with_index", 0, 1, (self, offset, block) =>
  withIndex(self, $with_index, offset, block),
);

method(EnumeratorClass, "each_with_index", 0, 0, (self, block) =>
  withIndex(self, $each_with_index, undefined, block),
);

method(EnumeratorClass, "with_object each_with_object", 1, 1, (self, memo, block) => {
  if (!block) return sizedEnumerator(self, $with_object, [memo]);
  enumerate(
    self,
    packing((value) => block(value, memo)),
  );
  return memo;
});

privateMethod(EnumeratorClass, "initialize_copy", 1, 1, (self, original) => {
  if (!checkInitializeCopy(self, original)) return self;
  receiverOf(original);
  if (original.cursor) raise(TypeErrorClass, "can't copy execution context");
  return copyCall(original, self);
});
