import type { Value } from "../../dispatch/model.ts";
import { $plus } from "../../dispatch/selectors.ts";
import { RFloat } from "../../values/float.ts";
import { isInteger } from "../../values/integer.ts";
import { add } from "../numeric/arithmetic.ts";
import { toDouble } from "../numeric/convert.ts";
import { RRational } from "../numeric/rational.ts";

function isReal(value: Value): boolean {
  return isInteger(value) || value instanceof RFloat || value instanceof RRational;
}

/** `toDouble` would link every class's `to_f`. */
function realToDouble(value: Value): number {
  if (value instanceof RRational) return toDouble(value);
  return value instanceof RFloat ? value.value : Number(value);
}

/** A running total. Floats are added with Kahan-Babuška compensation, until anything but a number comes. */
export class Sum {
  /** Nothing while the total is in `double`. */
  private total: Value | undefined;
  private double = 0;
  private compensation = 0;
  private hasOnlyReals: boolean;

  constructor(initial: Value) {
    this.total = initial;
    this.hasOnlyReals = isReal(initial);
  }

  add(value: Value): void {
    const { total } = this;
    if (total === undefined && value instanceof RFloat) return this.addDouble(value.value);
    if (isInteger(total) && isInteger(value)) {
      this.total = add(total, value);
      return;
    }
    this.hasOnlyReals &&= isReal(value);
    if (this.hasOnlyReals && (total === undefined || total instanceof RFloat || value instanceof RFloat)) {
      if (total !== undefined) this.double = realToDouble(total);
      this.total = undefined;
      this.addDouble(realToDouble(value));
    } else this.total = (total ?? new RFloat(this.double))[$plus](null, value);
  }

  result(): Value {
    return this.total ?? new RFloat(this.double + this.compensation);
  }

  private addDouble(term: number): void {
    const { double } = this;
    const next = (this.double = double + term);
    if (!Number.isFinite(next)) return;
    this.compensation += Math.abs(double) >= Math.abs(term) ? double - next + term : term - next + double;
  }
}
