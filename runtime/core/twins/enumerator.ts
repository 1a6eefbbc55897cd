import { pack } from "../../control/arguments.ts";
import { forwardTo } from "../../control/keywords.ts";
import { type Steps, steps, suspending } from "../../control/suspension.ts";
import { nil } from "../../dispatch/classes.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { $each } from "../../dispatch/selectors.ts";
import { toInteger } from "../../values/integer.ts";
import type { RChain } from "../enumerator/combined.ts";
import { calleeOf, type REnumerator, withArguments } from "../enumerator/enumerator.ts";
import {
  blockOf,
  bodyOf,
  Pipeline,
  type RGenerator,
  type RProducer,
  RYielder,
} from "../enumerator/generator.ts";
import { add } from "../numeric/arithmetic.ts";
import { coreTwins, iterator, twin } from "./registry.ts";
import { repeatedly, staging, yielding } from "./traversal.ts";

function enumerating(enumerator: REnumerator, block: Block): Steps {
  reachesAnyName("twin");
  const callee = calleeOf(enumerator);
  return steps(callee, enumerator.receiver, block, ...forwardTo(callee, enumerator.values));
}

/** Yields each element together with what `second` gives. */
function pairing(enumerator: REnumerator, block: Block, second: () => Value): Steps {
  return enumerating(
    enumerator,
    suspending((...values) => yielding(block, pack(values), second())),
  );
}

twin(
  coreTwins,
  "each",
  "Enumerator",
  iterator<REnumerator>((self, values, block) => enumerating(withArguments(self, values), block)),
);

twin(
  coreTwins,
  "with_index each_with_index",
  "Enumerator",
  iterator<REnumerator>((self, [offset = nil], block) => {
    const first = offset === nil ? 0 : toInteger(offset);
    let count = 0;
    return pairing(self, block, () => add(first, count++));
  }),
);

twin(
  coreTwins,
  "with_object each_with_object",
  "Enumerator",
  iterator<REnumerator>(function* (self, [memo], block) {
    yield* pairing(self, block, () => memo);
    return memo;
  }),
);

function* piping({ source, stage }: Pipeline, block: Block): Steps {
  yield* staging(source, stage, block);
  return nil;
}

twin(
  coreTwins,
  "each",
  "Enumerator::Generator",
  iterator<RGenerator>((self, values, block) => {
    const body = bodyOf(self);
    return body instanceof Pipeline ? piping(body, block) : yielding(body, new RYielder(block), ...values);
  }),
);

twin<RYielder>(coreTwins, "yield", "Enumerator::Yielder", (self, values) =>
  yielding(blockOf(self), ...forwardTo(blockOf(self), values)),
);

twin<RYielder>(coreTwins, "<<", "Enumerator::Yielder", function* (self, [value]) {
  yield* yielding(blockOf(self), value);
  return self;
});

twin(
  coreTwins,
  "each",
  "Enumerator::Producer",
  iterator<RProducer>(({ initial, successor }, _, block) => {
    const first = initial ?? successor();
    let value: Value | undefined;
    return repeatedly(block, () => (value = value === undefined ? first : successor(value)));
  }),
);

twin(
  coreTwins,
  "each",
  "Enumerator::Chain",
  iterator<RChain>(function* (self, values, block) {
    for (const [index, source] of self.sources!.entries()) {
      self.started = index + 1;
      yield* steps(source[$each], source, block, ...values);
    }
    return self;
  }),
);
