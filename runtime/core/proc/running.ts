// Ways to run a block other than by yielding to it.
import { checkArity } from "../../control/arguments.ts";
import { wrapping } from "../../control/blocks.ts";
import { Home } from "../../control/jumps.ts";
import { withoutKeywords, wrongKeywordArity } from "../../control/keyword-parameters.ts";
import { forwardTo, Keywords } from "../../control/keywords.ts";
import type { Block, Invocation, MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { type Signature, signatureOf } from "./signature.ts";

export function requireBlock(block: MaybeBlock): Block {
  return block ?? raise(ArgumentErrorClass, "tried to create Proc object without a block");
}

/** `values` may end in `Keywords`. */
export function callBlock(block: Block, passedBlock: MaybeBlock, values: Value[]): Value {
  return block.apply(passedBlock ? { passedBlock } : undefined, forwardTo(block, values));
}

function checkArguments(
  { parameters, minimum, maximum, requiredKeywords }: Signature,
  values: Value[],
): void {
  const last = values[values.length - 1];
  const given = last instanceof Keywords ? values.length - 1 : values.length;
  if (given >= minimum && (maximum < 0 || given <= maximum)) return;
  if (parameters.some(([kind]) => kind === "nokey")) withoutKeywords(values);
  if (last instanceof Keywords || requiredKeywords.length > 0)
    wrongKeywordArity(values, minimum, maximum, requiredKeywords);
  checkArity(given, minimum, maximum);
}

function runAsLambda(block: Block, invocation: Invocation, values: Value[]): Value {
  const home = invocation.lambdaHome!;
  try {
    return block.apply(invocation, values);
  } catch (signal) {
    return home.land(signal);
  } finally {
    home.close();
  }
}

/** A plain block with a lambda's strict arguments and its own `return`. */
export function strictly(block: Block): Block {
  const signature = signatureOf(block);
  return wrapping<Block>(block, function (...values) {
    checkArguments(signature, values);
    return runAsLambda(block, { ...this, lambdaHome: new Home() }, values);
  });
}

/** The body that `define_method` makes of a block. */
export function blockAsMethod(block: Block): MethodFunction {
  if (block.proc?.isLambda) {
    const definedMethod = wrapping<MethodFunction>(block, function (passedBlock, ...values): Value {
      return block.call({ boundSelf: this, passedBlock, definedMethod, lambdaHome: undefined }, ...values);
    });
    return definedMethod;
  }
  const signature = signatureOf(block);
  const plainCount = block.takesKeywords ? -1 : signature.minimum;
  const definedMethod = wrapping<MethodFunction>(block, function (passedBlock, ...values): Value {
    if (values.length !== plainCount) checkArguments(signature, values);
    return runAsLambda(
      block,
      { boundSelf: this, passedBlock, definedMethod, lambdaHome: new Home() },
      values,
    );
  });
  return definedMethod;
}
