// Calls across the boundary, in both directions. JavaScript writes its output at once, so Ruby's is flushed
// whenever JavaScript gets control.
import { forwardTo, Keywords } from "../control/keywords.ts";
import { callObstacle, refusePause } from "../core/fiber/refusal.ts";
import type { Block, MaybeBlock, Traits, Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { flushOutput, writeOutput } from "../host/output.ts";
import { RArray } from "../values/array.ts";
import { saveErrors } from "../values/current-error.ts";
import { throwError } from "../values/exception.ts";
import type { RHash } from "../values/hash.ts";
import { RProc } from "../values/proc.ts";
import { rescued } from "../values/rescue.ts";
import { isPlainObject, toJavaScript, toRuby } from "./convert.ts";
import { exceptionFor, thrownFor } from "./errors.ts";

export type ScriptFunction = (...values: unknown[]) => unknown;

function flushAnyOutput(): void {
  if (isLinked(writeOutput)) flushOutput();
}

/** Runs Ruby for JavaScript, which gets an exception as an Error and leaves no trace of it in `$!`. */
export function enterRuby<Result>(run: () => Result): Result {
  const restoreErrors = saveErrors();
  try {
    return run();
  } catch (thrown) {
    throw thrownFor(rescued(thrown));
  } finally {
    restoreErrors();
    flushAnyOutput();
  }
}

/** Runs JavaScript for Ruby, which gets what it throws as an exception. */
export function leaveRuby<Result>(run: () => Result): Result {
  flushAnyOutput();
  try {
    return run();
  } catch (thrown) {
    throwError(exceptionFor(thrown));
  }
}

/** Calls a function of JavaScript's, which a pause beneath it will have to name. */
export function applyScript(callee: ScriptFunction, receiver: unknown, values: unknown[]): unknown {
  if (isLinked(refusePause)) return callObstacle(callee, () => Reflect.apply(callee, receiver, values));
  return Reflect.apply(callee, receiver, values);
}

/** The parameters in a signature that have no mark; see core/proc/signature.ts. */
const requiredParameters = /[| ][^*&.:=, ]+(?=(,[^|]*)?$)/g;

/**
 * A function for JavaScript to call. `call` gets values that may end in `Keywords`. What `callee` requires is an
 * ordinary argument, whatever it looks like.
 */
export function scriptFunction(
  call: (block: MaybeBlock, values: Value[]) => Value,
  takesBlock: boolean,
  callee?: Traits,
): ScriptFunction {
  return (...given) =>
    enterRuby(() => {
      const values = (toRuby(given) as RArray).items;
      const hasSpare = (): boolean =>
        values.length > (callee?.signature?.match(requiredParameters)?.length ?? 0);
      const block =
        takesBlock && values.at(-1) instanceof RProc && hasSpare() ? (values.pop() as RProc).block : null;
      if (isPlainObject(given[values.length - 1]) && hasSpare()) {
        const hash = values.pop() as RHash;
        values.push(new Keywords(hash.keys(), hash.values()));
      }
      // As in JavaScript, a trailing `undefined` is an argument left out.
      while (given[values.length - 1] === undefined && hasSpare()) values.pop();
      return toJavaScript(call(block, values));
    });
}

export function functionFor({ block }: RProc): ScriptFunction {
  return scriptFunction((_, values) => block(...forwardTo(block, values)), false, block);
}

export function blockFor(script: ScriptFunction): Block {
  return (...values) =>
    leaveRuby(() => toRuby(applyScript(script, undefined, toJavaScript(new RArray(values)) as unknown[])));
}
