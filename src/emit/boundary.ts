// The parts of a Ruby file's ES module that face JavaScript: its imports, the statement that runs it, and its
// exports.
import type * as Runtime from "../../runtime/index.ts";
import { callsAllItDefines, type Export, exportsOf } from "../analyze/exports.ts";
import type { Translation } from "../translate.ts";
import { quote } from "./escapes.ts";
import { concatenate, type Emitted } from "./formats.ts";
import { spellingsOf } from "./spellings.ts";

/**
 * - `main`: the file is the program.
 * - `library`: it has been given to `bundleFile`, and runs as if it were required.
 * - `entry`: `main`, unless a program has started, and then `library`.
 */
export type Role = "main" | "library" | "entry";

/** What a module does with its Ruby file. */
export interface Launch {
  role: Role;
  hasExports: boolean;
  /** Its exports follow hot updates. */
  isHot?: boolean;
}

export const libraryLaunch: Launch = { role: "library", hasExports: true };

/** The runtime needs strict mode, also where a module is run as a script or bundled into one. */
export const useStrict = '"use strict";\n';

/** Gives the text by which a module refers to a helper. */
export type HelperText = (name: keyof typeof Runtime) => string;

/** A method also has its JavaScript spelling, unless that is taken. */
export function exportedNames({ name, kind }: Export, all: Export[]): string[] {
  const spelling = kind === "method" && spellingsOf(all.map((each) => each.name)).get(name);
  const names = spelling && spelling !== "default" ? [name, spelling] : [name];
  return names.map((each) => (/^\w+$/.test(each) ? each : quote(each)));
}

/** As in `if __FILE__ == $0`, the mark of a file that is both a program and a library. */
function asksProgramName({ usage: { globals } }: Translation): boolean {
  return globals.has("$0") || globals.has("$PROGRAM_NAME");
}

/** Whether nothing suggests that the file is there to be imported. */
export function isScript(translation: Translation): boolean {
  return (
    callsAllItDefines(translation.program) &&
    !translation.usage.defaultExport &&
    !asksProgramName(translation)
  );
}

/** Runs `compiled`, the file's compiled object, and exports what it has defined. */
export function emitLaunch(
  translation: Translation,
  { role, hasExports, isHot }: Launch,
  compiled: string | Emitted,
  helper: HelperText = (name) => name,
): Emitted {
  const { program, awaits } = translation;
  const exports = hasExports ? exportsOf(program) : [];
  const defaultExport = hasExports && translation.usage.defaultExport;
  const exportsAny = exports.length > 0 || !!defaultExport;
  const mayBeImportedMain = role !== "library" && exportsAny;
  const asMain = (): string => helper(awaits ? "runAwaitingMain" : "runMain");
  const asLibrary = (): string => helper(awaits ? "importAwaitingFile" : "importFile");
  const runner = role === "entry" ? helper("runEntry") : role === "library" ? asLibrary() : asMain();
  const runners = role === "entry" && (awaits || exportsAny) ? `, ${asMain()}, ${asLibrary()}` : "";
  const declarations = exports.map((each, index) => {
    const { name, kind } = each;
    const aliases = exportedNames(each, exports).map((exported) => `export$$${index} as ${exported}`);
    const value = `${helper(kind === "constant" ? "exportConstant" : "exportMethod")}(${quote(name)})`;
    const variable = `export$$${index}`;
    const declaration = isHot
      ? `let ${variable};\n${helper("keepCurrent")}(() => (${variable} = ${value}))`
      : `const ${variable} = ${value}`;
    return `${declaration};\nexport { ${aliases.join(", ")} };\n`;
  });
  return concatenate(
    mayBeImportedMain ? `${helper("outliveMain")}();\n` : "",
    mayBeImportedMain && asksProgramName(translation) ? `${helper("nameProgram")}(import.meta.url);\n` : "",
    `${awaits ? "await " : ""}${runner}(`,
    compiled,
    `${runners});\n`,
    ...declarations,
    defaultExport ? `export default ${helper("exportDefault")}(${quote(defaultExport)});\n` : "",
  );
}

/** The helpers that `emitLaunch` refers to. */
export function launchHelpers(translation: Translation, launch: Launch): string[] {
  const names = new Set<string>();
  emitLaunch(translation, launch, "", (name) => (names.add(name), name));
  return [...names];
}

/** The declarations for `JS.import`. The callbacks adjust them for a module that stands somewhere else. */
export function emitImports(
  { usage }: Translation,
  relocate = (specifier: string): string => specifier,
  rename = (variable: string): string => variable,
): string {
  return [...usage.imports]
    .map(([specifier, variable]) => `import * as ${rename(variable)} from ${quote(relocate(specifier))};\n`)
    .join("");
}
