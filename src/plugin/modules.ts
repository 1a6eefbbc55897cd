// Makes the modules of ids.ts, the same for every bundler.
import { existsSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { CompileError } from "../diagnostics/compile-error.ts";
import { emitImports, emitLaunch, launchHelpers, libraryLaunch } from "../emit/boundary.ts";
import { quote } from "../emit/escapes.ts";
import { concatenate, emitCompiled, emitOnRuntime, type Emitted } from "../emit/formats.ts";
import type { SourceMap } from "../emit/source-map-type.ts";
import { sourceMapOf } from "../emit/source-map.ts";
import { libraryDirectory } from "../installation.ts";
import { BuildError } from "../link/build-error.ts";
import { emitRegistration, layOutBundle, registrationHelpers } from "../link/layout.ts";
import { type LinkedProgram, Linker } from "../link/linker.ts";
import { isBuiltin, programFacts, type ProgramFile, ProgramGraph } from "../link/program/graph.ts";
import type { Inputs } from "../link/program/inputs.ts";
import { Project } from "../link/program/project.ts";
import { areSame, type Facts, factsFor } from "../model/facts.ts";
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
  /** For a bundler that cannot import a file's body by the file's own path. */
  bodySpecifier?(path: string, importer: string): string;
  /** How a specifier spells a "#" that is a part of a path. */
  hash?: string;
  /** Declarations are to resolve under "nodenext", whatever tsconfig.json says. */
  isNodeNext?: boolean;
}

export interface Circumstances {
  hot?: HotProtocol;
  /** All the files that JavaScript imports. A pruned body needs them, and is only a stand-in until they are known. */
  imported?: string[];
}

export function lateImportMessage(path: string): string {
  return `${path} joined the build after the runtime had been pruned. Give the plugin \`prune: false\`.`;
}

export class RubyModules {
  /** Whether the runtime depends on which files are imported. */
  readonly isPruned: boolean;
  private readonly root: string;
  private readonly pathsByName = new Map<string, string>();
  /** The files of every entry that has been loaded, which tell each other their facts. */
  private readonly known = new Map<string, ProgramFile>();
  private knownFacts: Facts | undefined;
  private checkedFacts: Facts | undefined;
  /** The facts that each body was last made with. */
  private readonly served = new Map<string, Facts>();
  private linked: { imported: string[]; program: LinkedProgram } | undefined;
  private starting: Promise<Linker> | undefined;

  constructor(
    private readonly options: PluginOptions,
    private readonly setting: Setting,
  ) {
    this.isPruned = setting.isProduction && options.prune !== false && !options.withCompiler;
    this.root = realpathSync(setting.root);
  }

  async load(
    { path: givenPath, isBody }: RubyId,
    { hot, imported }: Circumstances = {},
  ): Promise<RubyModule> {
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
    if (!isBody) this.learn(graph);
    const emitted = !isBody
      ? this.interfaceOf(file, graph, givenPath, this.isPruned ? undefined : hot)
      : this.isPruned
        ? this.prunedBodyOf(file, givenPath, imported && this.linkTogether(linker, imported))
        : this.wholeBodyOf(file, givenPath, linker);
    const map = { ...sourceMapOf(emitted), sources: [path], sourcesContent: [file.source.text] };
    return { output: { code: emitted.code, map }, errors, warnings, inputs: project.inputs };
  }

  /** The JavaScript modules that a body imports. */
  async specifiersIn(path: string): Promise<string[]> {
    const graph = this.emptyGraph(await this.start());
    const file = graph.add(graph.project.canonicalNameOf(realpathSync(path)));
    return [...(file?.translation.usage.imports.keys() ?? [])];
  }

  /** The paths of the bodies that have to be made again, since other files have told them something new. */
  staleBodies(): string[] {
    if (this.checkedFacts === this.facts()) return [];
    this.checkedFacts = this.facts();
    const isStale = ([path, facts]: [string, Facts]): boolean =>
      this.known.has(path) &&
      !areSame(facts, factsFor(this.known.get(path)!.translation.declarations, this.facts()));
    const paths = [...this.served].filter(isStale).map(([path]) => path);
    for (const path of paths) this.served.delete(path);
    return paths;
  }

  /** What only the whole program shows. */
  async programWarnings(imported: string[]): Promise<Problem[]> {
    const { costWarnings, project } = this.linkTogether(await this.start(), imported);
    return costWarnings.map((diagnostic) => ({ path: project.pathOf(diagnostic.filename), diagnostic }));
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
    return `${layOutBundle(libraries, "").get("")}export { ${exports.join(", ")} };\n`;
  }

  private learn({ files }: ProgramGraph): void {
    for (const [path, file] of files) this.known.set(path, file);
    this.knownFacts = undefined;
  }

  private facts(): Facts {
    return (this.knownFacts ??= programFacts([...this.known.values()]));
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
    if (this.linked?.imported === imported) return this.linked.program;
    const whole = this.emptyGraph(linker);
    if (imported.includes(valuesSpecifier)) whole.require(valuesSpecifier);
    const paths = imported.filter((given) => given !== valuesSpecifier).map((given) => realpathSync(given));
    for (const path of paths) {
      const graph = this.graphFrom(linker, path);
      // The file's own module reports any errors.
      if (graph.errors().length === 0) whole.absorb(graph);
    }
    const entries = paths.flatMap((path) => whole.files.get(path) ?? []);
    this.linked = {
      imported,
      program: linker.linkGraph(whole, entries, { role: "library", isMinified: true }),
    };
    return this.linked.program;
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

  private prunedBodyOf({ source, ...file }: ProgramFile, path: string, program?: LinkedProgram): Emitted {
    const pruned = program?.files.find((each) => each.path === file.path)?.translation;
    if (!program || !pruned) return concatenate(emitImports(file.translation), "export default null;\n");
    return concatenate(
      this.helperImport(pruned.usage.helpers, path),
      emitImports(pruned),
      "export default ",
      emitCompiled(source, pruned, { places: program.places }),
      ";\n",
    );
  }

  private wholeBodyOf(file: ProgramFile, path: string, linker: Linker): Emitted {
    const { source } = file;
    // A bundler's cache may have kept the module that imports this one.
    if (!this.known.has(file.path)) this.learn(this.graphFrom(linker, file.path));
    linker.inform([file], undefined, this.facts());
    this.served.set(file.path, file.translation.facts);
    const { liveHelpers } = linker;
    const translation = linker.pausing.file(file.translation);
    // A bundler rewrites each use of an import, and backtraces need the text as it is. So the code uses copies.
    const { helpers, compiled } = emitOnRuntime(source, translation, liveHelpers, {
      places: this.setting.isProduction ? "markers" : "table",
    });
    const original = (variable: string): string => `${variable}$$$`;
    return concatenate(
      this.runtimeImport(`* as ${original("runtime$$")}`, path),
      emitImports(translation, undefined, original),
      ...["runtime$$", ...translation.usage.imports.values()].map(
        (name) => `const ${name} = ${original(name)};\n`,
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
          `import ${variable} from ${this.quoted(this.setting.bodySpecifier?.(file.path, path) ?? specifierOf(file.path, bodyQuery, path))};\n`,
      ),
      gemFolders.length > 0 ? `addLoadPaths(${quote(gemFolders)});\n` : "",
      emitRegistration(variables, registered),
      hot ? emitUpdate(variables, isOwn, hot) : "",
      emitLaunch(entry.translation, launch, variables.get(entry)!),
    );
  }
}
