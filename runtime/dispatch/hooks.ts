import type { FoundMethod, MaybeBlock, MethodFunction, Value } from "./model.ts";

export interface Hooks {
  /** A call reached no visible method. `hidden` is the one that it was not allowed to see. */
  missing(
    receiver: Value,
    name: string,
    call: [block?: MaybeBlock, ...values: Value[]],
    isOwn: boolean,
    hidden?: FoundMethod,
  ): Value;
  /** Set once a method has been made protected; see protected.ts. */
  allowsProtected?(method: FoundMethod): boolean;
  wrongCount(method: MethodFunction, given: number): never;
}

/** Errors are made of classes that load after dispatch does, so missing.ts fills these in. */
export const hooks = {} as Hooks;

export function setHooks(some: Partial<Hooks>): void {
  Object.assign(hooks, some);
}
