import { invoke, Keywords, keywordsToHash } from "../../control/keywords.ts";
import { toMethodName } from "../../object/convert.ts";
import { method } from "../../object/define.ts";
import { publicSelector } from "../../object/dispatch.ts";
import type { Block, Invocation, MaybeBlock, Selector, Value } from "../../object/model.ts";
import { ArgumentErrorClass, raise } from "../exception/exception.ts";
import { lambdaOf } from "../proc/proc.ts";
import { SymbolClass } from "./symbol.ts";

function sendWithArguments(key: Selector, block: MaybeBlock, [first, ...values]: Value[]): Value {
  if (first === undefined) raise(ArgumentErrorClass, "no receiver given");
  const receiver = first instanceof Keywords ? keywordsToHash(first) : first;
  return invoke(receiver[key], receiver, block, values);
}

function sender(key: Selector, bareKey: Selector): Block {
  const send: Block = function (...values: Value[]) {
    const block = (this as Invocation | undefined)?.passedBlock ?? null;
    if (values.length !== 1 || values[0] instanceof Keywords) return sendWithArguments(key, block, values);
    return values[0][bareKey](block);
  };
  return Object.assign(send, { takesKeywords: true, arity: -2 });
}

method(
  SymbolClass,
  "to_proc",
  0,
  0,
  (self) =>
    (self.proc ??= Object.assign(
      lambdaOf(sender(publicSelector(toMethodName(self)), publicSelector(toMethodName(self), 0))),
      { symbol: self },
    )),
);
