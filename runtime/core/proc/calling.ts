// Making procs, and calling them.
import { invoke, noKeywords, noticingNoKeywords } from "../../control/keywords.ts";
import { withVariants } from "../../dispatch/arity.ts";
import { classOf, Kernel } from "../../dispatch/classes.ts";
import {
  many,
  method,
  moduleFunction,
  rawMethod,
  singletonMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import type { MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { $initialize } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { lambdaOf, ProcClass, procOf, type RProc } from "../../values/proc.ts";
import { callBlock, requireBlock, strictly } from "./running.ts";

function callInFull(this: Value, block?: MaybeBlock, ...values: Value[]): Value {
  const run = (this as RProc).block;
  if (!isLinked(noKeywords) || values[values.length - 1] !== noKeywords) return callBlock(run, block, values);
  return run.apply(
    block ? { passedBlock: block } : undefined,
    run.noticesNoKeywords ? values : values.slice(0, -1),
  );
}

const plainCalls: MethodFunction[] = [
  function (block) {
    const run = (this as RProc).block;
    return block ? callInFull.call(this, block) : run();
  },
  function (block, first) {
    const run = (this as RProc).block;
    return block ? callInFull.call(this, block, first) : run(first);
  },
  function (block, first, second) {
    const run = (this as RProc).block;
    return block ? callInFull.call(this, block, first, second) : run(first, second);
  },
];

rawMethod(
  ProcClass,
  "call === yield []",
  -1,
  withVariants(plainCalls, noticingNoKeywords(withKeywords(callInFull))),
);

method(ProcClass, "to_proc", 0, 0, (self) => self);
method(ProcClass, "lambda?", 0, 0, (self) => self.isLambda);

singletonMethod(ProcClass, "allocate", 0, 0, (self) =>
  raise(TypeErrorClass, `allocator undefined for ${moduleName(self)}`),
);

singletonMethod(
  ProcClass,
  "new",
  0,
  many,
  withKeywords((self, values, given) => {
    const block = requireBlock(given);
    let proc = procOf(block);
    if (classOf(proc) !== self)
      proc = Object.assign(new self.Instance!(), { block, isLambda: proc.isLambda });
    invoke(proc[$initialize], proc, block, values);
    return proc;
  }),
);

moduleFunction(Kernel, "proc", 0, 0, (_self, block) => procOf(requireBlock(block)));

// Reached only when the call is not written as `lambda { }`, which is compiled in place.
moduleFunction(Kernel, "lambda", 0, 0, (_self, given) => {
  const block = requireBlock(given);
  if (!block.proc) return lambdaOf(strictly(block));
  return block.proc.isLambda
    ? block.proc
    : raise(ArgumentErrorClass, "the lambda method requires a literal block");
});
