import { Keywords, keywordsToHash } from "../../control/keywords.ts";
import { BasicObjectClass } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { Block, Invocation, MaybeBlock, Value } from "../../dispatch/model.ts";
import { resolve } from "../../object/resolution.ts";
import { sendByName } from "../../object/send.ts";
import { toMethodName } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { lambdaOf } from "../../values/proc.ts";
import { type RSymbol, SymbolClass } from "../../values/symbol.ts";

function sendWithArguments(name: string, block: MaybeBlock, [first, ...values]: Value[]): Value {
  if (first === undefined) raise(ArgumentErrorClass, "no receiver given");
  return sendByName(first instanceof Keywords ? keywordsToHash(first) : first, name, block, values, true);
}

// A selector would not do: one place that calls many is slow, and making one discards optimised code.
function sender(self: RSymbol): Block {
  const name = toMethodName(self);
  /* eslint-disable prefer-rest-params -- A rest array would be allocated for every element. */
  const send: Block = function (receiver, argument) {
    const block = (this as Invocation | undefined)?.passedBlock ?? null;
    const count = arguments.length - 1;
    // `inject(&:+)` passes one argument.
    if (count === 0 || (count === 1 && !(argument instanceof Keywords))) {
      const resolution = resolve(receiver, self);
      // `Keywords` pass for a BasicObject, which is quicker to rule out than by `instanceof`.
      if (resolution.isPublic && resolution.classSerial !== BasicObjectClass.cache.serial)
        return count === 0
          ? resolution.entryPoint(0).call(receiver, block)
          : resolution.entryPoint(1).call(receiver, block, argument);
    }
    return sendWithArguments(name, block, [...arguments]);
  };
  /* eslint-enable prefer-rest-params */
  return Object.assign(send, { takesKeywords: true, arity: -2 });
}

method(
  SymbolClass,
  "to_proc",
  0,
  0,
  (self) => (self.proc ??= Object.assign(lambdaOf(sender(self)), { symbol: self })),
);
