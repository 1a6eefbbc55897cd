import type { Diagnostic } from "./compile-error.ts";

/** Every compile error and warning. */
export const catalogue = {
  invalidRegexp: (problem: string, source: string): Diagnostic => ({
    title: `${problem}: /${source}/`,
    hint: "A backslash before a character makes it stand for itself.",
  }),
  unsupported: (construct: string): Diagnostic => ({
    title: `${construct} is not supported`,
    hint: "docs/compatibility.md lists what Rubellite does not run.",
  }),
  fileNotFound: (name: string): Diagnostic => ({
    title: `cannot find ${name}, so loading it will raise LoadError`,
    hint: "Name the folder that holds it with -I.",
  }),
  computedRequire: (): Diagnostic => ({
    title: "cannot tell which files this may load",
    hint: "Name them with --include. Loading any other will raise LoadError.",
  }),
  computedEval: (): Diagnostic => ({
    title: "this string is only known at run time, so evaluating it will raise NotImplementedError",
    hint: "Build with --with-compiler, or pass a block or a literal string.",
  }),
};
