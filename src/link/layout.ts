// Lays a linked program out as modules: one bundle, or a folder.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { exportsOf } from "../analyze/exports.ts";
import { emitImports, emitLaunch, launchHelpers, useStrict } from "../emit/boundary.ts";
import { emitDeclarations } from "../emit/declarations/index.ts";
import { quote } from "../emit/escapes.ts";
import { concatenate, emitCompiled, type Emitted } from "../emit/formats.ts";
import { sourceMapOf } from "../emit/source-map.ts";
import type { LinkedProgram } from "./linker.ts";
import type { ProgramFile } from "./program/graph.ts";
import { builtinFolder } from "./program/project.ts";

/** Texts by path from the output folder. A file comes after all that it imports. */
export type Output = Map<string, string>;

export interface LayoutOptions {
  /** The path from the output folder to the project's root. */
  root?: string;
  sourceMap?: boolean;
  declarations?: boolean;
}

/** Holds the modules that only other modules of the build import. */
export const privateFolder = "_rubellite";

function urlOf(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}

function addModule(
  output: Output,
  path: string,
  module: Emitted,
  { root = ".", sourceMap }: LayoutOptions,
): void {
  const emitted = concatenate(useStrict, module);
  if (!sourceMap || emitted.regions.length === 0) return void output.set(path, emitted.code);
  const map = sourceMapOf(emitted);
  const sources = map.sources.map((name) => urlOf(posix.join(pathBack(path), root, name)));
  output.set(`${path}.map`, JSON.stringify({ ...map, sources }));
  output.set(path, `${emitted.code}//# sourceMappingURL=${encodeURIComponent(posix.basename(path))}.map\n`);
}

function addDeclarations(
  output: Output,
  path: string,
  { files, launches }: LinkedProgram,
  file: ProgramFile,
): void {
  const text = launches.get(file)!.hasExports ? emitDeclarations(file, files) : "export {};\n";
  output.set(path.replace(/(\.(m?)js)?$/, ".d.$2ts"), text);
}

/** From a file's folder to the output folder. */
function pathBack(path: string): string {
  return "../".repeat(path.split("/").length - 1) || "./";
}

/** A file's imports for a module that is `back` from the output folder. A relative one still leads to the source's neighbour. */
function importsOf(
  { source, translation }: ProgramFile,
  back: string,
  { root = "." }: LayoutOptions,
  rename?: (variable: string) => string,
): string {
  const folder = urlOf(posix.join(back, root, posix.dirname(source.filename)));
  const relocate = (specifier: string): string =>
    /^\.\.?\//.test(specifier) ? posix.join(folder, specifier).replace(/^(?!\.\.\/)/, "./") : specifier;
  return emitImports(translation, relocate, rename);
}

/** For whoever opens a bundle to see where its exports are. */
function exportsNote({ translation }: ProgramFile): string {
  return exportsOf(translation.program).length > 0
    ? "// To import from this module, build it with --exports.\n"
    : "";
}

/** Statements that tell the runtime what can be loaded. `variables` holds each file's compiled object. */
export function emitRegistration(
  variables: Map<ProgramFile, string>,
  { data, autoloads }: Pick<LinkedProgram, "data" | "autoloads">,
  helper = (name: string): string => name,
): string {
  const files = [...variables].flatMap(([{ source, loadedAs }, variable]) => {
    const aliases = [...loadedAs].filter((name) => name !== source.filename);
    return [variable, ...aliases.map((name) => `${variable}, ${quote(name)}`)];
  });
  return [
    ...data.map(([name, base64]) => `${helper("bundleData")}(${quote(name)}, "${base64}");\n`),
    ...files.map((values) => `${helper("bundleFile")}(${values});\n`),
    autoloads.length > 0
      ? `${helper("autoloadFolders")}([${autoloads.map((each) => quote(each as string[]))}]);\n`
      : "",
  ].join("");
}

/** The helpers that `emitRegistration` refers to. */
export function registrationHelpers({
  data,
  autoloads,
}: Pick<LinkedProgram, "data" | "autoloads">): string[] {
  return [
    "bundleFile",
    ...(data.length > 0 ? ["bundleData"] : []),
    ...(autoloads.length > 0 ? ["autoloadFolders"] : []),
  ];
}

function registration(
  program: LinkedProgram,
  variables: Map<ProgramFile, string>,
  helper: (name: string) => string,
): string {
  const setUp = `${helper("setLoadPaths")}(${quote(program.project.loadPaths)}, ${quote(builtinFolder)});\n`;
  return setUp + emitRegistration(variables, program, helper);
}

function loadableFiles({ files }: LinkedProgram): Map<ProgramFile, string> {
  return new Map(
    files.filter(({ loadedAs }) => loadedAs.size > 0).map((file, index) => [file, `file$$${index}`]),
  );
}

export function layOutBundle(program: LinkedProgram, filename: string, options: LayoutOptions = {}): Output {
  const { helpers, liveHelpers, entries, launches, loadsFiles } = program;
  // Bundling the runtime has given a few helpers names that a Ruby variable could have too.
  const displaced = [...helpers].filter(([name, variable]) => name !== variable);
  const renamed = new Map(
    displaced.map(([name, variable]) => [name, liveHelpers.includes(name) ? variable : `${name}$$$`]),
  );
  const copies = displaced.filter(([name]) => !liveHelpers.includes(name));
  const ownName = (file: ProgramFile, variable: string): string =>
    `${variable}$${program.files.indexOf(file)}`;
  function compiled(file: ProgramFile): Emitted {
    const imports = [...file.translation.usage.imports.values()].map(
      (name) => [name, ownName(file, name)] as const,
    );
    return emitCompiled(file.source, file.translation, {
      renamed: new Map([...renamed, ...imports]),
      places: program.places,
    });
  }
  const loadable = loadableFiles(program);
  const bundle = concatenate(
    ...program.files.map((file) => importsOf(file, "./", options, (name) => ownName(file, name))),
    program.runtimeCode,
    ...copies.map(([name, variable]) => `const ${renamed.get(name)} = ${variable};\n`),
    ...[...loadable].flatMap(([file, variable]) => [`\nconst ${variable} = `, compiled(file), ";\n"]),
    loadsFiles ? registration(program, loadable, (name) => helpers.get(name)!) : "",
    "\n",
    ...entries.flatMap((entry) => [
      emitLaunch(entry.translation, launches.get(entry)!, loadable.get(entry) ?? compiled(entry), (name) =>
        helpers.get(name)!,
      ),
      launches.get(entry)!.hasExports ? "" : exportsNote(entry),
    ]),
  );
  const output: Output = new Map();
  addModule(output, filename, bundle, options);
  if (options.declarations) addDeclarations(output, filename, program, entries[0]);
  return output;
}

/**
 * A file that Ruby can load has its body in a private module, since importing it must not run it.
 * Private modules are named after their content: writing them changes nothing until an entry is replaced.
 */
export function layOutFolder(program: LinkedProgram, options: LayoutOptions = {}): Output {
  const { helpers, liveHelpers } = program;
  const output: Output = new Map();

  function addPrivate(stem: string, emitted: Emitted): string {
    const hash = createHash("sha256").update(emitted.code).digest("hex").slice(0, 12);
    const name = `${stem.replace(/[^\w-]/g, "_")}-${hash}.js`;
    addModule(output, `${privateFolder}/${name}`, emitted, options);
    return name;
  }

  // V8 folds only constants that are neither imported nor exported, so helpers are copied on both sides.
  const exports = [...helpers].map(([name, variable]) =>
    liveHelpers.includes(name)
      ? `export { ${variable} as ${name} };\n`
      : `export const ${name}$$$ = ${variable};\n`,
  );
  const runtime = addPrivate("runtime", concatenate(program.runtimeCode, exports.join("")));

  function imports(names: string[], folder: string): string {
    const constants = names.filter((name) => !liveHelpers.includes(name)).sort();
    const imported = [
      ...names.filter((name) => liveHelpers.includes(name)).sort(),
      ...constants.map((name) => `${name}$$$`),
    ];
    const copies =
      constants.length > 0 ? `const ${constants.map((name) => `${name} = ${name}$$$`).join(", ")};\n` : "";
    return `import { ${imported.join(", ")} } from "${folder}${runtime}";\n${copies}\n`;
  }

  const loadable = loadableFiles(program);
  const bodies = new Map<ProgramFile, string>();
  for (const file of loadable.keys()) {
    const { source, translation } = file;
    const module = concatenate(
      importsOf(file, "../", options),
      imports([...translation.usage.helpers], "./"),
      "export default ",
      emitCompiled(source, translation, { places: program.places }),
      ";\n",
    );
    bodies.set(file, addPrivate(posix.basename(source.filename, ".rb"), module));
  }
  const registry =
    program.loadsFiles &&
    addPrivate(
      "files",
      concatenate(
        [...loadable]
          .map(([file, variable]) => `import ${variable} from "./${bodies.get(file)}";\n`)
          .join(""),
        imports(["setLoadPaths", ...registrationHelpers(program)], "./"),
        registration(program, loadable, (name) => name),
      ),
    );

  for (const [file, launch] of program.launches) {
    const { source, translation } = file;
    const path = `${source.filename.replace(/\.rb$/, "")}.js`;
    const folder = `${pathBack(path)}${privateFolder}/`;
    const setUp = registry ? `import "${folder}${registry}";\n` : "";
    const module = bodies.has(file)
      ? concatenate(
          setUp,
          `import file from "${folder}${bodies.get(file)}";\n`,
          imports(launchHelpers(translation, launch), folder),
          emitLaunch(translation, launch, "file"),
        )
      : concatenate(
          setUp,
          importsOf(file, pathBack(path), options),
          imports([...translation.usage.helpers, ...launchHelpers(translation, launch)], folder),
          emitLaunch(translation, launch, emitCompiled(source, translation, { places: program.places })),
        );
    addModule(output, path, module, options);
    if (options.declarations) addDeclarations(output, path, program, file);
  }
  return output;
}
