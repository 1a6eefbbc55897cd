// Twins of the iterators over numbers and ranges.
import type { Steps } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { stop } from "../../values/signals.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import type { Progression, RArithmeticSequence } from "../enumerator/progression.ts";
import { add } from "../numeric/arithmetic.ts";
import type { RRange } from "../range/range.ts";
import { $succ, checkDiscrete, order } from "../range/traversal.ts";
import { type CoreTwin, coreTwins, iterator, twin } from "./registry.ts";
import { inBatches, yielding } from "./traversal.ts";

/** Counts through small Integers itself, and leaves any other case to the plain method. */
function counting<Self extends Value>(
  describe: (self: Self, values: Value[]) => Partial<Progression>,
): CoreTwin<Self> {
  return iterator(function* (self, values, block, plain): Steps {
    const { begin, end, step = 1, excludesEnd } = describe(self, values);
    if (
      typeof begin !== "number" ||
      typeof step !== "number" ||
      step === 0 ||
      (end !== nil && typeof end !== "number")
    )
      return yield* inBatches(self, values, block, plain);
    const limit = typeof end === "number" ? end - (excludesEnd ? Math.sign(step) : 0) : step * Infinity;
    for (
      let value: number | bigint = begin;
      step > 0 ? value <= limit : value >= limit;
      value = add(value, step)
    ) {
      if ((yield* yielding(block, value)) === stop) return stop;
    }
    return self;
  });
}

twin(
  coreTwins,
  "times",
  "Integer",
  counting((self) => ({ begin: 0, end: self, excludesEnd: true })),
);
twin(
  coreTwins,
  "upto",
  "Integer",
  counting((begin, [end]) => (end === nil ? {} : { begin, end })),
);
twin(
  coreTwins,
  "downto",
  "Integer",
  counting((begin, [end]) => (end === nil ? {} : { begin, end, step: -1 })),
);
twin(
  coreTwins,
  "step",
  "Numeric",
  counting((begin, [end = nil, step]) => ({ begin, end, step })),
);
twin(
  coreTwins,
  "each",
  "Enumerator::ArithmeticSequence",
  counting<RArithmeticSequence>((self) => self.progression),
);

twin(
  coreTwins,
  "step %",
  "Range",
  counting<RRange>(({ begin, end, excludesEnd }, [step]) => ({ begin, end, step, excludesEnd })),
);

twin(coreTwins, "reverse_each", "Range", iterator(inBatches));

twin(
  coreTwins,
  "each",
  "Range",
  iterator<RRange>(function* (self, values, block, plain) {
    const { begin, end, excludesEnd } = self;
    if (begin instanceof RString || begin instanceof RSymbol)
      return yield* inBatches(self, values, block, plain);
    checkDiscrete(begin);
    for (let value = begin; ; value = typeof value === "number" ? add(value, 1) : value[$succ](null)) {
      const position = end === nil ? -1 : order(value, end);
      if (position > (excludesEnd ? -1 : 0)) return self;
      if ((yield* yielding(block, value)) === stop) return stop;
      if (position === 0) return self;
    }
  }),
);
