import type { Context } from "../context.ts";
import { isRefined } from "../send.ts";

/**
 * Whether the operands look right for a form. `many` is for one that surely replaces several calls, and `filling` for
 * one that gains nothing itself, but lets loops elsewhere in the file gain.
 */
export type Prospect = "doubtful" | "likely" | "many" | "filling";

/** In a file with fewer operators, V8 inlines the calls themselves, and the guards would be most of the bytes. */
const leastForBlocks = 5;
const leastForMethods = 10;
/** Our own libraries are in many bundles, and seldom where a program spends its time. */
const builtInLibrary = /(^|\/)(_rubellite|runtime)\/stdlib\//;
/** In a file where one call in so many is arithmetic, `a[b]` and `a == b` are most likely about numbers too. */
const callsPerOperator = 8;

export function hasFastPaths({ unit }: Context): boolean {
  return !unit.options.isPlain;
}

/** Whether a form in line is worth its bytes at `offset`, which `context` has reached. */
export function isWorthBytes(context: Context, offset: number, prospect: Prospect): boolean {
  const { unit, scope } = context;
  if (!hasFastPaths(context) || isRefined(context, offset)) return false;
  if (prospect === "filling") return unit.guesses.fillsFloats;
  const isLooping = context.loopDepth > 0;
  if (!isLooping && (scope.kind === "program" || scope.kind === "class")) return false;
  if (!isLooping && builtInLibrary.test(unit.source.filename)) return false;
  if (prospect === "many") return true;
  const { arithmeticCount, callCount, recursive } = unit.guesses;
  const isNumeric = arithmeticCount >= (scope.isClosure ? leastForBlocks : leastForMethods);
  if (prospect === "doubtful")
    return (isLooping || isNumeric) && arithmeticCount * callsPerOperator >= callCount;
  return isLooping || isNumeric || (arithmeticCount > 1 && recursive.has(scope.frame));
}
