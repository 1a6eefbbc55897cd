// Makes the modules of ids.ts, the same for every bundler.
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { CompileError } from "../diagnostics/compile-error.ts";
import { emitImports, emitLaunch, launchHelpers, libraryLaunch } from "../emit/boundary.ts";
import { quote } from "../emit/escapes.ts";
import { concatenate, emitCompiled, type Emitted, emitOnRuntime } from "../emit/formats.ts";
import { sourceMapOf } from "../emit/source-map.ts";
import type { SourceMap } from "../emit/source-map-type.ts";
import { libraryDirectory } from "../installation.ts";
import { BuildError } from "../link/build-error.ts";
import { emitRegistration, layOutBundle, registrationHelpers } from "../link/layout.ts";
import { type LinkedProgram, Linker } from "../link/linker.ts";
import { type ProgramFile, ProgramGraph } from "../link/program/graph.ts";
import type { Inputs } from "../link/program/inputs.ts";
import { builtinFolder, Project } from "../link/program/project.ts";
import { loadParser } from "../parse/index.ts";
import { writeDeclarations } from "./declarations.ts";
import { emitUpdate, type HotProtocol } from "./hot.ts";
import { bodyQuery, type RubyId, specifierOf, valuesSpecifier } from "./ids.ts";
import type { PluginOptions } from "./options.ts";

export interface Problem {
  path: string;
  diagnostic: CompileError;
}

export interface RubyModule {
  /** Nothing if there are errors. */
  output?: { code: string; map: SourceMap };
  errors: Problem[];
  warnings: Problem[];
  inputs: Inputs;
}

/** What differs from one bundler to the next. */
export interface Setting {
  root: string;
  isProduction: boolean;
  runtimeSpecifier(importer: string): string;
  /** How a specifier spells a "#" that is a part of a path. */
  hash?: string;
  /** Declarations are to resolve under "nodenext", whatever tsconfig.json says. */
  isNodeNext?: boolean;
}

/** The constant by which a pruned runtime says whether the files need their resumable forms. */
const canPause = "canPause$";

function isBuiltin({ source }: ProgramFile): boolean {
  return source.filename.startsWith(`${builtinFolder}/`);
}

export function lateImportMessage(path: string): string {
  return `${path} joined the build after the runtime had been pruned. Give the plugin \`prune: false\`.`;
}

export class RubyModules {
  /** Whether the runtime depends on which files are imported. */
  readonly isPruned: boolean;
  private readonly root: string;
  private readonly pathsByName = new Map<string, string>();
  private starting: Promise<Linker> | undefined;

  constructor(
    private readonly options: PluginOptions,
    private readonly setting: Setting,
  ) {
    this.isPruned = setting.isProduction && options.prune !== false && !options.withCompiler;
    this.root = realpathSync(setting.root);
  }

  async load({ path: givenPath, isBody }: RubyId, hot?: HotProtocol): Promise<RubyModule> {
    const linker = await this.start();
    const path = realpathSync(givenPath);
    const graph = isBody ? this.emptyGraph(linker) : this.graphFrom(linker, path);
    const { project } = graph;
    const file = graph.add(project.canonicalNameOf(path));
    const located = (diagnostic: CompileError): Problem => ({
      path: project.pathOf(diagnostic.filename),
      diagnostic,
    });
    const errors = graph.errors().map(located);
    const warnings = isBody ? [] : graph.warnings(this.options.withCompiler).map(located);
    if (!file || errors.length > 0) return { errors, warnings, inputs: project.inputs };

    if (isBody) this.claimName(file);
    if (!isBody && this.options.declarations) writeDeclarations(file, graph, this.setting.isNodeNext);
    const emitted = isBody
      ? this.bodyOf(file, givenPath, linker)
      : this.interfaceOf(file, graph, givenPath, this.isPruned ? undefined : hot);
    const map = { ...sourceMapOf(emitted), sources: [path], sourcesContent: [file.source.text] };
    return { output: { code: emitted.code, map }, errors, warnings, inputs: project.inputs };
  }

  /** The runtime for a build in which JavaScript imports just these files, or else for any build. */
  async runtime(imported?: string[]): Promise<string> {
    const linker = await this.start();
    const program = imported
      ? this.linkTogether(linker, imported)
      : linker.linkGraph(this.emptyGraph(linker), [], {
          isOpen: true,
          withCompiler: this.options.withCompiler,
        });
    const libraries = {
      ...program,
      files: program.files.filter(isBuiltin),
      entries: [],
      autoloads: [],
      loadsFiles: program.helpers.has("setLoadPaths"),
    };
    const exports = [...program.helpers].map(([name, variable]) => `${variable} as ${name}`);
    const absent = program.canPause ? [] : linker.supportNames.map((name) => `, ${name} = undefined`);
    const choice = imported ? `export const ${canPause} = ${program.canPause}${absent.join("")};\n` : "";
    return `${layOutBundle(libraries, "").get("")}${choice}export { ${exports.join(", ")} };\n`;
  }

  /** Costs nothing in a build that has no Ruby. */
  private start(): Promise<Linker> {
    return (this.starting ??= loadParser().then(() => new Linker()));
  }

  /** In a page the root is "/", above which ".." leads nowhere. */
  private claimName({ path, source }: ProgramFile): void {
    const name = source.filename.replace(/^(\.\.\/)+/, "");
    const other = this.pathsByName.get(name) ?? path;
    if (other !== path && existsSync(other))
      throw new BuildError(
        `A page could not tell ${path} from ${other}. Rename one, or put both under the root.`,
      );
    this.pathsByName.set(name, path);
  }

  private emptyGraph({ features, translations, gemSearch }: Linker): ProgramGraph {
    const { root, options } = this;
    const fromRoot = (folders: string[] = []): string[] => folders.map((folder) => resolve(root, folder));
    const project = new Project(root, fromRoot(options.loadPaths), libraryDirectory, undefined, {
      gems: gemSearch.from(root, options.gems),
      autoload: fromRoot(options.autoload),
    });
    return new ProgramGraph(project, features, (path) =>
      translations.of(path, project.canonicalNameOf(path), project.signatureFiles.describing(path)),
    );
  }

  private graphFrom(linker: Linker, path: string): ProgramGraph {
    const graph = this.emptyGraph(linker);
    const name = graph.project.canonicalNameOf(path);
    graph.start(name)?.loadedAs.add(name);
    for (const included of this.options.include ?? []) graph.includeNamed(included);
    graph.follow();
    return graph;
  }

  /** Links the very files that the modules have, so nothing that they use can be missing. */
  private linkTogether(linker: Linker, imported: string[]): LinkedProgram {
    const whole = this.emptyGraph(linker);
    if (imported.includes(valuesSpecifier)) whole.require(valuesSpecifier);
    const paths = imported.filter((given) => given !== valuesSpecifier).map((given) => realpathSync(given));
    for (const path of paths) {
      const graph = this.graphFrom(linker, path);
      // The file's own module reports any errors.
      if (graph.errors().length === 0) whole.absorb(graph);
    }
    const entries = paths.flatMap((path) => whole.files.get(path) ?? []);
    return linker.linkGraph(whole, entries, { role: "library", isMinified: true });
  }

  private quoted(specifier: string): string {
    return quote(specifier.replaceAll("#", this.setting.hash ?? "#"));
  }

  private runtimeImport(bindings: string, importer: string): string {
    return `import ${bindings} from ${this.quoted(this.setting.runtimeSpecifier(importer))};\n`;
  }

  private helperImport(names: Iterable<string>, importer: string): string {
    return this.runtimeImport(`{ ${[...names].sort().join(", ")} }`, importer);
  }

  private bodyOf(
    { source, translation: plain }: ProgramFile,
    path: string,
    { liveHelpers, pausing }: Linker,
  ): Emitted {
    const translation = pausing.file(plain);
    if (this.isPruned) {
      // Only the runtime's module knows the whole program, so the bundler is left to drop one of the two.
      const imports =
        this.helperImport([...translation.usage.helpers, canPause], path) + emitImports(translation);
      return concatenate(
        imports,
        `export default ${canPause} ? `,
        emitCompiled(source, translation, { places: "markers" }),
        " : ",
        emitCompiled(source, plain, { places: "markers" }),
        ";\n",
      );
    }
    // A bundler rewrites each use of an import, and backtraces need the text as it is. So the code uses copies.
    const { helpers, compiled } = emitOnRuntime(source, translation, liveHelpers, {
      places: this.setting.isProduction ? "markers" : "table",
    });
    const imported = (variable: string): string => `${variable}$$$`;
    return concatenate(
      this.runtimeImport(`* as ${imported("runtime$$")}`, path),
      emitImports(translation, undefined, imported),
      ...["runtime$$", ...translation.usage.imports.values()].map(
        (name) => `const ${name} = ${imported(name)};\n`,
      ),
      `${helpers}export default `,
      compiled,
      ";\n",
    );
  }

  private interfaceOf(entry: ProgramFile, graph: ProgramGraph, path: string, hot?: HotProtocol): Emitted {
    // A pruned runtime holds all the built-in libraries and data that the build uses.
    const files = [...graph.files.values()].filter(
      (file) => file === entry || !(this.isPruned && isBuiltin(file)),
    );
    const registered = { data: this.isPruned ? [] : graph.data(), autoloads: graph.autoloads() };
    const gemFolders = this.isPruned ? [] : [...graph.project.libraries.values()].flat();
    const variables = new Map(files.map((file, index) => [file, `file${index}`]));
    const launch = { ...libraryLaunch, isHot: !!hot };
    const isOwn = (file: ProgramFile): boolean =>
      !isBuiltin(file) && graph.project.libraryOf(file.source.filename)?.kind !== "gem";
    const helpers = [
      ...(hot ? ["updateFiles"] : []),
      ...registrationHelpers(registered),
      ...(gemFolders.length > 0 ? ["addLoadPaths"] : []),
      ...launchHelpers(entry.translation, launch),
    ];
    return concatenate(
      this.helperImport(helpers, path),
      ...[...variables].map(
        ([file, variable]) =>
          `import ${variable} from ${this.quoted(specifierOf(file.path, bodyQuery, path))};\n`,
      ),
      gemFolders.length > 0 ? `addLoadPaths(${quote(gemFolders)});\n` : "",
      emitRegistration(variables, registered),
      hot ? emitUpdate(variables, isOwn, hot) : "",
      emitLaunch(entry.translation, launch, variables.get(entry)!),
    );
  }
}
