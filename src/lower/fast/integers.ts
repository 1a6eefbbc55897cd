// Integer arithmetic on JS numbers. Each value has bounds, and a test is written only where they leave a doubt.
//
//   (a + 1) & 0xff   ->   typeof a === "number" && coreIntegers.holds ? (a | 0) + 1 & 255 : the calls
import type { BinaryOperator } from "estree";
import * as js from "../builders.ts";
import { elementOf } from "./arrays.ts";
import { type Attempt, isNumber, builtIn } from "./attempt.ts";
import { floatOf } from "./floats.ts";
import { isLiteral, type Leaf, type Operation, peek, type Term } from "./terms.ts";

export interface Bounded {
  value: js.Expression;
  least: number;
  most: number;
}

const safe = Number.MAX_SAFE_INTEGER;
const largestSigned = 2 ** 31 - 1;
const largestUnsigned = 2 ** 32 - 1;

const { binary, literal } = js;

function exactly(value: number): Bounded {
  return { value: literal(value + 0), least: value, most: value };
}

function within(value: js.Expression, least = -safe, most = safe): Bounded {
  return least === most ? exactly(least) : { value, least, most };
}

function signed(value: js.Expression): Bounded {
  return within(value, -largestSigned - 1, largestSigned);
}

function isSigned({ least, most }: Bounded): boolean {
  return least >= -largestSigned - 1 && most <= largestSigned;
}

function isUnsigned({ least, most }: Bounded): boolean {
  return least >= 0 && most <= largestUnsigned;
}

function kept(attempt: Attempt, operand: Bounded): Bounded {
  return { ...operand, value: attempt.keep(operand.value) };
}

/** A result that is exact unless it has left the safe range. `ends` include its least and its most. */
function fitting(attempt: Attempt, value: js.Expression, ...ends: number[]): Bounded {
  const [least, most] = [Math.min(...ends), Math.max(...ends)];
  if (least >= -safe && most <= safe) return within(value, least, most);
  const checked = attempt.check(value, (result) => builtIn("Number", "isSafeInteger", result));
  return {
    value: checked,
    least: Math.max(Math.min(least, 0), -safe),
    most: Math.min(Math.max(most, 0), safe),
  };
}

/** Requires an operand to be from `least` to `most`. */
export function confined(attempt: Attempt, operand: Bounded, least: number, most = safe): Bounded {
  if (operand.least >= least && operand.most <= most) return operand;
  const value = attempt.keep(operand.value);
  if (operand.least < least) attempt.require(binary(value, ">=", literal(least)));
  if (operand.most > most) attempt.require(binary(value, "<=", literal(most)));
  // Bounds that leave nothing belong to a form that is never reached.
  const low = Math.min(Math.max(operand.least, least), most);
  return { value, least: low, most: Math.max(Math.min(operand.most, most), low) };
}

function leafOf(attempt: Attempt, term: Leaf): Bounded {
  const { node } = term;
  if (node?.type === "integer") return exactly(Number(node.value));
  const read = term.pair?.box ?? peek(attempt.context, term);
  const expected = node?.type === "constant" ? attempt.context.unit.guesses.valueOf(node) : undefined;
  if (expected !== undefined) {
    attempt.require(binary(read, "===", literal(expected)));
    return exactly(expected);
  }
  const key = node?.type === "instanceVariable" ? node.name : read;
  // What stands in for a missing value is no number either.
  const bare = read.type === "LogicalExpression" && read.operator === "??" ? read.left : read;
  if (!attempt.integers.has(key)) attempt.integers.set(key, attempt.check(bare, isNumber));
  return within(attempt.integers.get(key)!);
}

function product(attempt: Attempt, left: Bounded, right: Bounded): Bounded {
  const ends = [left.least, left.most].flatMap((end) => [end * right.least, end * right.most]);
  const value = binary(left.value, "*", right.value);
  const isNeverNegativeZero = left.least > 0 || right.least > 0 || (left.least >= 0 && right.least >= 0);
  return fitting(attempt, isNeverNegativeZero ? value : binary(value, "+", literal(0)), ...ends);
}

/** `narrow` if the operands, which have been kept, are of 32 bits. V8 drops a test that has always passed. */
function ifSigned(operands: Bounded[], narrow: js.Expression, wide: () => js.Expression): js.Expression {
  const tests = operands
    .filter((operand) => !isSigned(operand))
    .map(({ value }) => binary(binary(value, "|", literal(0)), "===", value));
  if (tests.length === 0) return narrow;
  return js.conditional(tests.length === 1 ? tests[0] : js.logical(tests[0], "&&", tests[1]), narrow, wide());
}

function shiftedRight(attempt: Attempt, given: Bounded, givenCount: Bounded): Bounded {
  const isFixed = givenCount.least === givenCount.most && givenCount.least >= 0;
  const count = isFixed ? givenCount : kept(attempt, confined(attempt, givenCount, 0, 30));
  const bounds = [
    Math.min(Math.floor(given.least / 2 ** count.least), 0),
    given.most < 0 ? 0 : Math.floor(given.most / 2 ** count.least),
  ];
  const divided = (value: js.Expression): js.Expression => {
    const divisor = isFixed ? literal(2 ** Math.min(count.least, 60)) : binary(literal(1), "<<", count.value);
    return builtIn("Math", "floor", binary(value, "/", divisor));
  };
  if (count.most > 31)
    return within(divided(given.value), given.least < 0 ? Math.min(bounds[0], -1) : 0, bounds[1]);
  if (isSigned(given) || isUnsigned(given))
    return within(binary(given.value, isSigned(given) ? ">>" : ">>>", count.value), ...bounds);
  const operand = kept(attempt, given);
  const narrow = binary(operand.value, ">>", count.value);
  return within(
    ifSigned([operand], narrow, () => divided(operand.value)),
    ...bounds,
  );
}

function shiftedLeft(attempt: Attempt, operand: Bounded, count: Bounded): Bounded {
  if (count.least === count.most && count.least >= 0 && count.least <= 53)
    return product(attempt, operand, exactly(2 ** count.least));
  const { value, least, most } = confined(attempt, count, 0, 30);
  return product(attempt, operand, within(binary(literal(1), "<<", value), 2 ** least, 2 ** most));
}

/** The last `count` bits of a term, up to 32, are those of the result. Overflow does not matter to them. */
function lowBits(attempt: Attempt, term: Term, count: number): Bounded {
  if (!term.name || term.readsElement) return integerOf(attempt, term);
  const [left, right] = term.operands;
  const low = (operand: Term): Bounded => lowBits(attempt, operand, count);
  const narrow = (operand: Bounded): Bounded =>
    operand.least >= -(2 ** 40) && operand.most <= 2 ** 40
      ? operand
      : signed(binary(operand.value, "|", literal(0)));
  if (term.operands.every((operand) => isLiteral(operand))) return integerOf(attempt, term);
  switch (term.name) {
    case "+":
    case "-":
      return sum(attempt, term.name, narrow(low(left)), narrow(low(right)));
    case "*":
      return signed(builtIn("Math", "imul", low(left).value, low(right).value));
    case "&":
    case "|":
    case "^":
      return signed(binary(low(left).value, term.name, low(right).value));
    case "~":
      return signed(js.unary("~", low(left).value));
    case "<<":
      return signed(binary(low(left).value, "<<", confined(attempt, integerOf(attempt, right), 0, 31).value));
    case ">>": {
      const shift = !right.name && right.node?.type === "integer" ? Number(right.node.value) : -1;
      if (shift >= 0 && shift < 32 && shift + count <= 32)
        return signed(binary(lowBits(attempt, left, shift + count).value, ">>", literal(shift)));
    }
  }
  return integerOf(attempt, term);
}

function multiplies(term: Term): boolean {
  return !!term.name && !term.readsElement && (/^(\*|<<)$/.test(term.name) || term.operands.some(multiplies));
}

function masked(value: js.Expression, mask: Bounded): Bounded {
  const result = binary(value, "&", mask.value);
  return within(mask.most > largestSigned ? binary(result, ">>>", literal(0)) : result, 0, mask.most);
}

function bitwise(attempt: Attempt, name: "&" | "|" | "^", [first, second]: Term[]): Bounded {
  if (name === "&" && isLiteral(first)) [first, second] = [second, first];
  let right = integerOf(attempt, second);
  // A product that is masked is likely to overflow, and its mask to be of 32 bits.
  if (name === "&" && multiplies(first) && !second.name && second.node?.type === "constant")
    right = confined(attempt, right, 0, largestUnsigned);
  if (name === "&" && isUnsigned(right))
    return masked(lowBits(attempt, first, 32 - Math.clz32(right.most)).value, right);
  let left = integerOf(attempt, first);
  if (name === "&" && isUnsigned(left)) return masked(right.value, left);
  if (isUnsigned(left) && isUnsigned(right)) {
    const most = 2 ** (32 - Math.clz32(Math.max(left.most, right.most))) - 1;
    const result = binary(left.value, name, right.value);
    return within(most > largestSigned ? binary(result, ">>>", literal(0)) : result, 0, most);
  }
  if (isSigned(left) && isSigned(right)) return signed(binary(left.value, name, right.value));
  [left, right] = [kept(attempt, left), kept(attempt, right)];
  const helper = name === "&" ? "bitAnd" : name === "|" ? "bitOr" : "bitXor";
  const result = ifSigned([left, right], binary(left.value, name, right.value), () =>
    attempt.context.call(helper, left.value, right.value),
  );
  // -(2**53) is the one result that is out of range.
  return within(name === "|" ? result : attempt.check(result, isNumber));
}

function sum(attempt: Attempt, name: "+" | "-", left: Bounded, right: Bounded): Bounded {
  const value = binary(left.value, name, right.value);
  return name === "+"
    ? fitting(attempt, value, left.least + right.least, left.most + right.most)
    : fitting(attempt, value, left.least - right.most, left.most - right.least);
}

/** The factors and the addend of `a * b + c`, if the product may well outgrow a JS number. */
function largeProduct(term: Term): Term[] | undefined {
  const isLarge = (each: Term): each is Operation & { name: "*" } =>
    each.name === "*" &&
    !each.operands.some(
      (factor) => !factor.name && factor.node?.type === "integer" && factor.node.value < 2 ** 16,
    );
  if (isLarge(term)) return term.operands;
  if (term.name !== "+") return;
  const [first, second] = term.operands;
  return isLarge(first)
    ? [...first.operands, second]
    : isLarge(second)
      ? [...second.operands, first]
      : undefined;
}

function modulo(attempt: Attempt, [dividend, divisor]: Term[]): Bounded {
  const { context } = attempt;
  const modulus = kept(attempt, confined(attempt, integerOf(attempt, divisor), 1));
  const { most } = modulus;
  if (modulus.least === most && most <= 2 ** 32 && 2 ** Math.round(Math.log2(most)) === most)
    return masked(lowBits(attempt, dividend, Math.round(Math.log2(most))).value, exactly(most - 1));
  const parts = largeProduct(dividend)?.map((part) => integerOf(attempt, part).value);
  if (parts) {
    const [left, right, addend = literal(0)] = parts;
    const result = context.call("productModulo", left, right, addend, modulus.value);
    return within(
      attempt.check(result, (value) => binary(value, ">=", literal(0))),
      0,
      most - 1,
    );
  }
  const { value, ...bounds } = kept(attempt, integerOf(attempt, dividend));
  // Once V8 has seen its `%` on a larger number, it takes the floating-point route for all.
  const tests = [
    ...(bounds.least < 0 ? [binary(value, ">=", literal(0))] : []),
    ...(bounds.most > largestSigned ? [binary(value, "<=", literal(largestSigned))] : []),
  ];
  const narrow = binary(value, "%", modulus.value);
  if (tests.length === 0) return within(narrow, 0, most - 1);
  const isNarrow = tests.length === 1 ? tests[0] : js.logical(tests[0], "&&", tests[1]);
  return within(
    js.conditional(isNarrow, narrow, context.call("wideModulo", value, modulus.value)),
    0,
    most - 1,
  );
}

function power(attempt: Attempt, base: Bounded, exponent: Bounded): Bounded {
  if (exponent.least === 2) {
    const factor = kept(attempt, base);
    return fitting(attempt, binary(factor.value, "*", factor.value), 0, factor.least ** 2, factor.most ** 2);
  }
  const isSmall = exponent.least >= 0 && exponent.least <= 64;
  const result = isSmall ? Number(BigInt(base.least) ** BigInt(exponent.least)) : Infinity;
  if (Number.isSafeInteger(result)) return exactly(result);
  attempt.require(literal(false));
  return exactly(0);
}

export function integerOf(attempt: Attempt, term: Term): Bounded {
  if (!term.name) return leafOf(attempt, term);
  if (term.readsElement) return within(attempt.check(elementOf(attempt, term), isNumber));
  const { name, operands } = term;
  attempt.relyOn("coreIntegers");
  if (name === "&" || name === "|" || name === "^") return bitwise(attempt, name, operands);
  if (name === "%") return modulo(attempt, operands);
  if (name === "to_i" || name === "floor") {
    attempt.relyOn("coreFloats");
    const rounded = builtIn("Math", name === "floor" ? "floor" : "trunc", floatOf(attempt, operands[0]));
    return fitting(attempt, binary(rounded, "+", literal(0)), -Infinity, Infinity);
  }
  const [left, right] = operands.map((operand) => integerOf(attempt, operand));
  const size = Math.max(-left.least, left.most);
  switch (name) {
    case "+":
    case "-":
      return sum(attempt, name, left, right);
    case "*":
      return product(attempt, left, right);
    case "/": {
      const quotient = binary(left.value, "/", confined(attempt, right, 1).value);
      return within(builtIn("Math", "floor", quotient), Math.min(left.least, 0), Math.max(left.most, 0));
    }
    case "**":
      return power(attempt, left, right);
    case "-@":
      return sum(attempt, "-", exactly(0), left);
    case "~":
      return sum(attempt, "-", exactly(-1), left);
    case "abs":
      return within(builtIn("Math", "abs", left.value), 0, size);
    case "<<":
      return shiftedLeft(attempt, left, right);
    case ">>":
      return shiftedRight(attempt, left, right);
    default:
      return masked(binary(left.value, ">>", confined(attempt, right, 0, 31).value), exactly(1));
  }
}

export function comparisonOperator({ name }: Operation): BinaryOperator {
  return name === "==" ? "===" : name === "!=" ? "!==" : (name as BinaryOperator);
}

export function integerComparison(attempt: Attempt, term: Operation): js.Expression {
  attempt.relyOn("coreIntegers");
  const [left, right] = term.operands.map((operand) => integerOf(attempt, operand).value);
  return binary(left, comparisonOperator(term), right);
}
