import type { Diagnostic } from "./compile-error.ts";

/** Every compile error and warning. */
export const catalogue = {
  unsupported: (construct: string): Diagnostic => ({
    title: `${construct} is not supported`,
    hint: "docs/compatibility.md lists what Rubellite does not run.",
  }),
};
