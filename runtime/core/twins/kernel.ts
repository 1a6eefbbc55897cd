import { forwardTo } from "../../control/keywords.ts";
import { steps } from "../../control/suspension.ts";
import type { RProc } from "../../values/proc.ts";
import { stop } from "../../values/signals.ts";
import { coreTwins, iterator, twin } from "./registry.ts";
import { repeatedly, yielding } from "./traversal.ts";

twin(
  coreTwins,
  "loop",
  "Kernel",
  iterator((_self, _values, block) => repeatedly(block)),
);

twin(
  coreTwins,
  "then yield_self",
  "Kernel",
  iterator((self, _, block) => yielding(block, self)),
);

twin(
  coreTwins,
  "tap",
  "Kernel",
  iterator(function* (self, _, block) {
    return (yield* yielding(block, self)) === stop ? stop : self;
  }),
);

twin<RProc>(coreTwins, "call === yield []", "Proc", ({ block }, values, passedBlock) =>
  steps(block, passedBlock ? { passedBlock } : undefined, ...forwardTo(block, values)),
);
