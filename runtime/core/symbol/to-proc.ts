import { restoreKeywords } from "../../control/keywords.ts";
import { toMethodName } from "../../object/convert.ts";
import { method } from "../../object/define.ts";
import { publicSelector } from "../../object/dispatch.ts";
import type { Block, Invocation, Selector, Value } from "../../object/model.ts";
import { ArgumentErrorClass, raise } from "../exception/exception.ts";
import { lambdaOf } from "../proc/proc.ts";
import { SymbolClass } from "./symbol.ts";

function sender(key: Selector): Block {
  const send: Block = function (...values: Value[]) {
    const block = (this as Invocation | undefined)?.passedBlock ?? null;
    if (values.length === 1) return values[0][key](block);
    if (values.length === 0) raise(ArgumentErrorClass, "no receiver given");
    return values[0][key](block, ...restoreKeywords(values[0][key], values.slice(1)));
  };
  // Keywords arrive as a marked Hash, so that the call with one argument need not look for them.
  send.marksKeywords = true;
  return send;
}

method(SymbolClass, "to_proc", 0, 0, (self) => (self.proc ??= lambdaOf(sender(publicSelector(toMethodName(self))))));
