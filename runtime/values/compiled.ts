// What the compiler makes of a Ruby source; src/emit writes these objects.
import type { Value } from "../dispatch/model.ts";
import type { Scope } from "../object/scope.ts";

export interface Compiled<Body> {
  /** `__FILE__` */
  file: string;
  body: Body;
  /** Stands right after `body`, and calls its argument: the stack then shows where `body` is in its script. */
  locate: <Result>(here: () => Result) => Result;
  /** The length of `body` as it was emitted. If that has changed, `lines` no longer applies. */
  length: number;
  /**
   * For each stretch of `body`, three numbers: how far it starts before the next stretch (or `locate`'s
   * call), its Ruby line less that of the next, and an index into `labels`. The last stretch comes first.
   */
  lines: string;
  labels: string[];
}

export interface CompiledFile extends Compiled<(self: Value, scope: Scope) => Value> {
  /** It awaits at its top level. */
  awaits?: boolean;
}
