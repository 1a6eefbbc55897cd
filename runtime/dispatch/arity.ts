// A call that knows how many arguments it has says so in its selector, and dispatch gives it a function
// that need not count them. Any other call goes through one that does.
import { withFrame } from "./core-frames.ts";
import { hooks } from "./hooks.ts";
import type { MethodFunction } from "./model.ts";
import { isLinked, readsBacktraces } from "./reflection.ts";

/** The method for a function that takes from `minimum` to `maximum` arguments (-1: any) on trust. */
export function checked(unchecked: MethodFunction, minimum: number, maximum: number): MethodFunction {
  const body: MethodFunction = function (...call) {
    const count = call.length && call.length - 1;
    if (count < minimum || (count > maximum && maximum >= 0)) hooks.wrongCount(body, count);
    return Reflect.apply(unchecked, this, call);
  };
  return Object.assign(body, unchecked, { unchecked, minimum, maximum });
}

/** The function to call `body` through with `count` arguments, none of them `Keywords`; -1 if not known. */
export function entryPoint(body: MethodFunction, count: number): MethodFunction {
  const { minimum = Infinity, maximum = 0 } = body;
  const direct =
    body.variants?.[count] ??
    (count >= minimum && (count <= maximum || maximum < 0) ? body.unchecked : undefined);
  if (direct) {
    direct.entry = body.entry;
    direct.arity = body.arity;
  }
  return isLinked(readsBacktraces) ? withFrame(direct ?? body) : (direct ?? body);
}

/** Gives `body` quicker forms for particular numbers of arguments. */
export function withVariants(variants: Record<number, MethodFunction>, body: MethodFunction): MethodFunction {
  body.variants = variants;
  return body;
}
