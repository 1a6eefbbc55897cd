// What the model asks of the runtime's code. A build answers by reading it, and so learns what to keep.
import type { Call } from "./calls.ts";
import type { CoreConstant, CoreMethod } from "./core-table.ts";
import { anyValue, type Values } from "./values.ts";

export interface Natives {
  /** The method may run. Gives its result. */
  call(method: CoreMethod, call: Call): Values;
  /** The method must be there, though it cannot run. */
  mention(method: CoreMethod): void;
  constant(constant: CoreConstant): Values;
  /** Some call may find no method, or pass the wrong number of arguments. */
  expectFailure(): void;
}

/** For a program that has the whole runtime. */
export const wholeRuntime: Natives = {
  call: () => anyValue,
  mention() {},
  constant: () => anyValue,
  expectFailure() {},
};
