import type { Context } from "../context.ts";
import { isRefined } from "../send.ts";

/** With fewer operators than this, V8 inlines the calls themselves, and the guards would be most of the bytes. */
const leastArithmetic = 5;
/** In a file where one call in so many is arithmetic, `a[b]` and `a == b` are most likely about numbers too. */
const callsPerOperator = 8;

/**
 * Whether a form in line is worth its bytes at `offset`, which `context` has reached. `isLikely` says that the
 * operands look right for it.
 */
export function isWorthBytes(context: Context, offset: number, isLikely: boolean): boolean {
  const { unit, scope } = context;
  if (unit.options.isPlain || isRefined(context, offset)) return false;
  const isLooping = context.loopDepth > 0;
  if (!isLooping && (scope.kind === "program" || scope.kind === "class")) return false;
  const { arithmeticCount, callCount, recursive } = unit.guesses;
  const isNumeric = arithmeticCount >= leastArithmetic;
  if (!isLikely) return (isLooping || isNumeric) && arithmeticCount * callsPerOperator >= callCount;
  return isLooping || isNumeric || (arithmeticCount > 1 && recursive.has(scope.frame));
}
