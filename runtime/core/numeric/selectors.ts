import { selector } from "../../object/dispatch.ts";

export const $abs = selector("abs");
export const $div = selector("div");
export const $divide = selector("/");
export const $divmod = selector("divmod");
export const $fdiv = selector("fdiv");
export const $floor = selector("floor");
export const $greater = selector(">");
export const $greaterOrEqual = selector(">=");
export const $less = selector("<");
export const $lessOrEqual = selector("<=");
export const $modulo = selector("%");
export const $negate = selector("-@");
export const $power = selector("**");
export const $quo = selector("quo");
export const $to_r = selector("to_r");
