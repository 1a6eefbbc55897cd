// `curry`, `>>` and `<<`, for procs and methods.
import { checkArity } from "../../control/arguments.ts";
import { invoke } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { method, withKeywords } from "../../dispatch/define.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { $call } from "../../dispatch/selectors.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { respondsTo } from "../../values/probing.ts";
import { lambdaOf, ProcClass, procOf, RProc } from "../../values/proc.ts";
import { MethodClass, methodToProc } from "./method.ts";
import { procArity } from "./reflection.ts";
import { callBlock } from "./running.ts";
import { signatureOf } from "./signature.ts";

function curried(proc: RProc, arity: number, held: Value[]): RProc {
  reachesAnyName("proc");
  const { block, isLambda } = proc;
  return (isLambda ? lambdaOf : procOf)(function (...values) {
    const count = held.length + values.length;
    if (count < arity) return curried(proc, arity, [...held, ...values]);
    if (count === 2 && values.length === 1 && !this) return block(held[0], values[0]);
    return callBlock(block, this?.passedBlock, [...held, ...values]);
  });
}

function curry(proc: RProc, given: Value = nil): RProc {
  if (given === nil) {
    const arity = procArity(proc);
    return curried(proc, arity < 0 ? ~arity : arity, []);
  }
  const arity = toIndex(given);
  if (proc.isLambda) {
    const { minimum, maximum, hasKeywords } = signatureOf(proc.block);
    checkArity(arity, minimum, maximum < 0 ? -1 : maximum + Number(hasKeywords));
  }
  return curried(proc, arity, []);
}

function toFunction(callable: Value): Block {
  reachesAnyName("proc");
  if (callable instanceof RProc) return callable.block;
  if (!respondsTo(callable, $call)) raise(TypeErrorClass, "callable object is expected");
  return withKeywords<Block>(function (...values) {
    return invoke(callable[$call], callable, this?.passedBlock, values);
  });
}

function compose(first: Value, second: Value): RProc {
  const inner = toFunction(first);
  const outer = toFunction(second);
  const block: Block = function (...values) {
    return outer(
      this?.passedBlock ? inner.call({ passedBlock: this.passedBlock }, ...values) : inner(...values),
    );
  };
  block.takesKeywords = inner.takesKeywords;
  block.marksKeywords = inner.marksKeywords;
  return first instanceof RProc && !first.isLambda ? procOf(block) : lambdaOf(block);
}

method(ProcClass, "curry", 0, 1, curry);
method(ProcClass, ">>", 1, 1, (self, other) => compose(self, other));
method(ProcClass, "<<", 1, 1, (self, other) => compose(other, self));

method(MethodClass, "curry", 0, 1, (self, arity) => curry(methodToProc(self), arity));
method(MethodClass, ">>", 1, 1, (self, other) => compose(methodToProc(self), other));
method(MethodClass, "<<", 1, 1, (self, other) => compose(other, methodToProc(self)));
