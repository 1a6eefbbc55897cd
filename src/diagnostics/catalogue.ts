import type { Diagnostic } from "./compile-error.ts";

/** The compile errors and warnings that are not in syntax-errors.ts or placement-errors.ts. */
export const catalogue = {
  invalidRegexp: (problem: string, source: string): Diagnostic => ({
    title: `${problem}: /${source}/`,
    hint: "A backslash before a character makes it stand for itself.",
  }),
  unsupported: (construct: string): Diagnostic => ({
    title: `${construct} is not supported`,
    hint: "docs/compatibility.md lists what Rubellite does not run.",
  }),
  stackTooShallow: (): Diagnostic => ({
    title: "an expression in this file is too deep for this JavaScript stack",
    hint: "Split it into smaller parts, or use the `rubellite` command, which has a deeper stack.",
  }),
  fileNotFound: (
    name: string,
    isCertain: boolean,
    advice?: { reason: string; hint: string },
  ): Diagnostic => ({
    title: `cannot find ${name}${isCertain ? "" : ", so loading it will raise LoadError"}${advice ? `: ${advice.reason}` : ""}`,
    hint:
      advice?.hint ??
      (/^\.{0,2}\//.test(name)
        ? "Check the path, or create the file."
        : "Name the folder that holds it with -I, or the plugin's loadPaths."),
  }),
  keepsMuch: (bytes: number): Diagnostic => ({
    title: `a name that is computed here keeps about ${Math.round(bytes / 1000)} KB more of the runtime, gzipped`,
    hint: "choose among Symbols that are written out, as with a Hash or a `case`, and only those stay",
  }),
  computedRequire: (): Diagnostic => ({
    title: "cannot tell which files this may load",
    hint: "Name them with --include, or the plugin's include. Loading any other will raise LoadError.",
  }),
  computedImport: (method: string): Diagnostic => ({
    title: `JS.${method} takes one literal string`,
    hint: "It becomes a static import, so the name must be written out.",
  }),
  defaultExportArguments: (): Diagnostic => ({
    title: "JS.export_default takes one value",
    hint: "To export a function, pass a lambda.",
  }),
  foreignCondition: (): Diagnostic => ({
    title: "this is a JS::Object, which is truthy even if it holds false, null or undefined",
    hint: "Start from JS.native or JS.use, whose results are Ruby's own, or add .to_rb.",
  }),
  unreadableRbs: (problem: string): Diagnostic => ({
    title: `cannot read this RBS: ${problem}`,
    hint: "What it describes has no type until it is mended.",
  }),
  misplacedAwait: (place: string): Diagnostic => ({
    title: `await cannot pause ${place}`,
    hint: "Move it into a method of its own, which then returns a promise.",
  }),
  requiredAwait: (): Diagnostic => ({
    title: "await cannot pause the top level of a file that Ruby requires",
    hint: "Move it into a method, and await that in the main file.",
  }),
  computedEvalsInGem: (gem: string, count: number): Diagnostic => ({
    title: `${gem} evaluates strings that are only known at run time, ${count > 1 ? `in ${count} places` : "here"}`,
    hint: "If the program gets there it raises NotImplementedError. Build with --with-compiler or the plugin's withCompiler.",
  }),
  computedEval: (): Diagnostic => ({
    title: "this string is only known at run time, so evaluating it will raise NotImplementedError",
    hint: "Build with --with-compiler or the plugin's withCompiler, or pass a block or a literal string.",
  }),
};
