import type { Arguments } from "./arguments.ts";
import type { Model } from "./model.ts";
import type { Pattern } from "./patterns.ts";
import { Atom, escape, type Values } from "./values.ts";

/** A block or Proc of which the model knows what it does. */
export abstract class Callable extends Atom {
  /** The name of the method that it is written for. */
  callName: string | undefined;
  private isEscaped = false;

  constructor({ proc: [general] }: Model) {
    super(general.dispatch, general);
  }

  /** With `isStrict` it runs as a method. */
  abstract call(given: Arguments, block: Values, isStrict: boolean): Values;

  /** It may be called from anywhere. */
  protected abstract lose(): void;

  /** It may run with another `self`, and as the method `_name`. */
  rebind(self: Values, _name?: Pattern): void {
    escape(self);
  }

  override escape(): void {
    if (this.isEscaped) return;
    this.isEscaped = true;
    this.lose();
  }
}
