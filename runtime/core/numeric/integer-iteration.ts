import { IntegerClass, truthy } from "../../dispatch/classes.ts";
import { method, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, Selector, Value } from "../../dispatch/model.ts";
import { $minus } from "../../dispatch/selectors.ts";
import { RFloat } from "../../values/float.ts";
import type { Integer } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { raiseIncomparable } from "../comparable/compare.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { add, multiply, subtract } from "./arithmetic.ts";
import { isNumeric } from "./convert.ts";
import { $floor, $greater, $less } from "./selectors.ts";

const $repeat = selector("times");
const $upto = selector("upto");
const $downto = selector("downto");

/** For a limit that is not a small Integer. */
function countUntil(self: Integer, step: number, passes: Selector, limit: Value, block: Block): Value {
  for (let count = self; !truthy(count[passes](null, limit)); count = add(count, step)) {
    if (block(count) === stop) return stop;
  }
  return self;
}

function countBetween(self: Integer, step: number, limit: Value): Value {
  if (!isNumeric(limit)) raiseIncomparable(self, limit);
  if (limit instanceof RFloat) {
    if (limit.value * step === Infinity) return new RFloat(Infinity);
    if (limit.value * step === -Infinity) return 0;
  }
  const last = (step > 0 ? limit : (0)[$minus](null, limit))[$floor](null) as Integer;
  const count = add(subtract(last, multiply(self, step)), 1);
  return count < 0 ? 0 : count;
}

method(
  IntegerClass,
  "times",
  0,
  0,
  stoppable((self, block) => {
    if (!block) return enumeratorFor(self, $repeat, [], () => (self < 0 ? 0 : self));
    const limit = Number(self);
    for (let count = 0; count < limit; count++) if (block(count) === stop) return stop;
    return self;
  }),
);

method(
  IntegerClass,
  "upto",
  1,
  1,
  stoppable((self, limit, block) => {
    if (!block) return enumeratorFor(self, $upto, [limit], () => countBetween(self, 1, limit));
    if (typeof self !== "number" || typeof limit !== "number")
      return countUntil(self, 1, $greater, limit, block);
    for (let count = self; count <= limit; count++) if (block(count) === stop) return stop;
    return self;
  }),
);

method(
  IntegerClass,
  "downto",
  1,
  1,
  stoppable((self, limit, block) => {
    if (!block) return enumeratorFor(self, $downto, [limit], () => countBetween(self, -1, limit));
    if (typeof self !== "number" || typeof limit !== "number")
      return countUntil(self, -1, $less, limit, block);
    for (let count = self; count >= limit; count--) if (block(count) === stop) return stop;
    return self;
  }),
);
