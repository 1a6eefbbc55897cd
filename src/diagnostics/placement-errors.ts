import type { Diagnostic } from "./compile-error.ts";

const anonymousKinds: Record<string, string> = { "*": "rest", "**": "keyword rest", "&": "block" };

/** The part of the catalogue for valid syntax in a place where Ruby does not allow it. */
export const placementErrors = {
  jumpOutsideLoop: (keyword: string): Diagnostic => ({
    title: `Invalid ${keyword}`,
    hint: "It belongs in a loop or a block. To leave a method, write `return`.",
  }),
  jumpFromEval: (keyword: string): Diagnostic => ({
    title: `Can't escape from eval with ${keyword}`,
    hint: "Its loop or block must be inside the evaluated string.",
  }),
  retryOutsideRescue: (): Diagnostic => ({
    title: "Invalid retry without rescue",
    hint: "It belongs directly in a `rescue` clause, not in a block there.",
  }),
  returnInModule: (): Diagnostic => ({
    title: "Invalid return in class/module body",
    hint: "Put the rest of the body under a condition instead.",
  }),
  yieldOutsideMethod: (): Diagnostic => ({
    title: "Invalid yield",
    hint: "It belongs in a `def`. In `define_method`, take `&block` and call that.",
  }),
  constantInMethod: (): Diagnostic => ({
    title: "dynamic constant assignment",
    hint: "Assign it outside the method, or use `const_set`.",
  }),
  moduleInMethod: (keyword: string): Diagnostic => ({
    title: `unexpected ${keyword} definition in method body`,
    hint: "Move it out of the method, or use `Class.new` or `Module.new`.",
  }),
  singletonOfLiteral: (): Diagnostic => ({
    title: "cannot define singleton method for literals",
    hint: "Assign the object to a variable first.",
  }),
  notForwarding: (): Diagnostic => ({
    title: "unexpected ... when the parent method is not forwarding",
    hint: "End the method's parameters with `...`.",
  }),
  noAnonymousParameter: (sigil: string): Diagnostic => ({
    title: `unexpected \`${sigil}\`; no anonymous ${anonymousKinds[sigil]} parameter`,
    hint: `Add \`${sigil}\` to the method's parameters, or write a value after it.`,
  }),
  anonymousInBlock: (sigil: string): Diagnostic => ({
    title: `unexpected \`${sigil}\`; anonymous ${anonymousKinds[sigil]} parameter is also used within block`,
    hint: "Name one of the two parameters.",
  }),
  voidValue: (): Diagnostic => ({
    title: "unexpected void value expression",
    hint: "This never gives a value. Make it a statement of its own.",
  }),
};
