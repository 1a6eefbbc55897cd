import { ObjectClass } from "../dispatch/classes.ts";
import type { Value, Visibility } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";

/** Where `def` puts a method, and with which visibility. */
export interface Definee {
  readonly module: RModule;
  /** Under `instance_eval`: the receiver, which gets a singleton class as soon as `module` is read. */
  readonly object?: Value;
  visibility: Visibility | "module_function";
}

/** One level of lexical nesting: a class or module body, or a file. */
export class Scope implements Definee {
  visibility: Definee["visibility"] = "public";
  /** Made by `instance_eval`, so class variables are looked for further out. */
  declare lendsOnlyConstants?: boolean;

  constructor(
    readonly module: RModule,
    readonly parent?: Scope,
  ) {}
}

export function fileScope(): Scope {
  const scope = new Scope(ObjectClass);
  scope.visibility = "private";
  return scope;
}

/** A `def` inside a method body is public whatever the class body said. */
export function publicly({ module }: Definee): Definee {
  return { module, visibility: "public" };
}
