// What the compiler makes of a Ruby source; src/emit writes these objects.
import type { Value } from "../dispatch/model.ts";
import type { Scope } from "../object/scope.ts";

export interface Compiled<Body> {
  /** `__FILE__` */
  file: string;
  body: Body;
  /**
   * What a backtrace calls each function; nothing if the code has no places. No Ruby name is spelt like this, so
   * it also shows where the text of `body` ends.
   */
  labels$$?: string[];
  /** Nothing if `body` has markers instead. src/emit/places.ts describes both. */
  table?: string;
  /** The length of the text that `table` describes. If that has changed, the table no longer applies. */
  length?: number;
}

export interface CompiledFile extends Compiled<(self: Value, scope: Scope) => Value> {
  /** It awaits at its top level. */
  awaits?: boolean;
}
