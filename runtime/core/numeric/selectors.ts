import { selector } from "../../dispatch/dispatch.ts";

export const $abs = selector("abs", 0);
export const $div = selector("div", 1);
export const $divide = selector("/", 1);
export const $divmod = selector("divmod");
export const $fdiv = selector("fdiv");
export const $floor = selector("floor");
export const $greater = selector(">", 1);
export const $greaterOrEqual = selector(">=", 1);
export const $less = selector("<", 1);
export const $lessOrEqual = selector("<=", 1);
export const $modulo = selector("%", 1);
export const $negate = selector("-@", 0);
export const $power = selector("**");
export const $quo = selector("quo");
export const $to_r = selector("to_r");
