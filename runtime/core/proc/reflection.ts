// What a proc can tell of itself.
import { checkArity } from "../../control/arguments.ts";
import { popOptions, readOptions } from "../../control/keyword-parameters.ts";
import { classOf, nil, truthy } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import { addressOf, className, identityOf } from "../../dispatch/describe.ts";
import { warn } from "../../object/warnings.ts";
import { inspect } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { checkMutable } from "../../values/frozen.ts";
import { ProcClass, RProc } from "../../values/proc.ts";
import { string } from "../../values/string.ts";
import { cloneObject, dupObject } from "../kernel/copy.ts";
import {
  keywordMarkObstacle,
  locationOf,
  locationPair,
  looseArity,
  methodArity,
  parametersOf,
  unwrapped,
} from "./signature.ts";

export function procArity({ block, isLambda }: RProc): number {
  return isLambda ? methodArity(block) : looseArity(block);
}

method(ProcClass, "arity", 0, 0, procArity);
method(ProcClass, "source_location", 0, 0, (self) => locationPair(locationOf(self.block)));

method(ProcClass, "parameters", 0, many, (self, values) => {
  const [asLambda = nil] = readOptions(popOptions(values), "lambda");
  checkArity(values.length, 0, 0);
  return parametersOf(self.block, asLambda === nil ? self.isLambda : truthy(asLambda));
});

method(ProcClass, "to_s inspect", 0, 0, (self) => {
  const location = locationOf(self.block);
  const origin = self.symbol ? `(&${inspect(self.symbol)})` : location ? ` ${location}` : "";
  const result = string(
    `#<${className(self)}:${addressOf(self)}${origin}${self.isLambda ? " (lambda)" : ""}>`,
  );
  if (!/[^\0-\x7f]/.test(result.text)) result.encoding = binary;
  return result;
});

method(
  ProcClass,
  "== eql?",
  1,
  1,
  (self, other) => other instanceof RProc && other.block === self.block && classOf(other) === classOf(self),
);
method(ProcClass, "hash", 0, 0, (self) => identityOf(self.block));

function blankCopy(proc: RProc): RProc {
  const { block, isLambda, symbol } = proc;
  return Object.assign(new (classOf(proc).Instance!)() as RProc, { block, isLambda, symbol });
}

method(ProcClass, "dup", 0, 0, (self) => dupObject(self, blankCopy(self)));
method(ProcClass, "clone", 0, 0, (self) => cloneObject(self, nil, blankCopy(self)));

method(ProcClass, "ruby2_keywords", 0, 0, (self) => {
  checkMutable(self);
  const obstacle = keywordMarkObstacle(self.block, "proc");
  if (obstacle) warn(`Skipping set of ruby2_keywords flag for proc (${obstacle})`);
  else self.block.marksKeywords = unwrapped(self.block).marksKeywords = true;
  return self;
});
