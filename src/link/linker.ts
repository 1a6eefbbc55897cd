// Finds all that a program is made of: its files, and the part of the runtime that they need.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Autoload } from "../autoload.ts";
import type { CompileError } from "../diagnostics/compile-error.ts";
import { isScript, type Launch, launchHelpers, type Role } from "../emit/boundary.ts";
import { emitCompiled } from "../emit/formats.ts";
import type { Places } from "../emit/places.ts";
import { libraryDirectory, plainRuntimeUrl, readManifest } from "../installation.ts";
import { driver, isSupport } from "../resumable/runtime.ts";
import { survey } from "../survey.ts";
import { compilerInstallation } from "./compiler-installation.ts";
import { Pausing } from "./pausing.ts";
import { GemSearch } from "./program/gem-search.ts";
import { type ProgramFile, ProgramGraph } from "./program/graph.ts";
import type { Inputs } from "./program/inputs.ts";
import { ProgramNames } from "./program/names.ts";
import { anything } from "./program/patterns.ts";
import { builtinFolder, Project } from "./program/project.ts";
import { Translations } from "./program/translations.ts";
import { catalogueRuntime } from "./runtime/catalogue.ts";
import { kindOf, nameOf } from "./runtime/facts.ts";
import { Pruner } from "./runtime/prune.ts";
import { findLookups } from "./runtime/reflection.ts";

export interface LinkOptions {
  /** The entry's source, if it is in no file. The entry is then only a name, in the working directory. */
  text?: Uint8Array;
  loadPaths?: string[];
  /** More names for `require`, in which `*` matches anything. */
  include?: string[];
  /** Folders whose files are loaded by the names of their constants. */
  autoload?: string[];
  /** Whether installed gems and Ruby's standard library are searched. */
  gems?: boolean;
  /** Links the compiler in, for `eval` of computed strings. */
  withCompiler?: boolean;
  /** True by default. */
  prune?: boolean;
  /** Files that are not in the graph will use the runtime too, so it is whole and has every helper. */
  isOpen?: boolean;
  /** How each entry's module runs it, if only entries get one. By default each file under the root does. */
  role?: Role;
  /** Whether modules export what their files define. They do by default, but for a script in the `role` "main". */
  exports?: boolean;
  /** The output will be minified, after which no table of places would hold. */
  isMinified?: boolean;
  /** Told the name of each file before it is compiled. */
  onFile?: (name: string) => void;
  /** Collects all that is looked at on disk, even by a build that fails. */
  inputs?: Inputs;
}

export interface LinkedProgram {
  project: Project;
  files: ProgramFile[];
  entries: ProgramFile[];
  /** For each file that gets a module of its own, what that module does. */
  launches: Map<ProgramFile, Launch>;
  /** The files that gems read, by name. */
  data: [name: string, base64: string][];
  autoloads: Autoload[];
  /** Whether the program has to be told its load paths and files. */
  loadsFiles: boolean;
  /** How the files must be emitted for backtraces. */
  places: Places;
  /** The runtime's statements, with no imports or exports. */
  runtimeCode: string;
  /** For each helper that the files or their set-up use, its variable in `runtimeCode`. */
  helpers: Map<string, string>;
  liveHelpers: string[];
  /** Whether the files and the runtime have resumable forms. */
  canPause: boolean;
  warnings: CompileError[];
  /** Why a method, constant or variable of the runtime is linked: each step is needed by the next. */
  explain(name: string): string[] | undefined;
}

/** Exports cost several kilobytes, which a bundled script is spared. */
function launchOf({ translation, loadedAs }: ProgramFile, { role, exports }: LinkOptions): Launch {
  return {
    role: role ?? (loadedAs.size > 0 ? "entry" : "main"),
    hasExports: exports ?? !(role === "main" && isScript(translation)),
  };
}

/** Reading the runtime takes a moment, so one Linker serves many programs. */
export class Linker {
  private readonly runtime = catalogueRuntime(readFileSync(plainRuntimeUrl, "utf8"));
  private readonly lookups = findLookups(this.runtime);
  readonly liveHelpers = readManifest().liveHelpers;
  readonly translations = new Translations();
  readonly pausing = new Pausing(this.runtime.exports);
  /** The exports that only a program that can pause has. */
  readonly supportNames = [...this.runtime.exports.keys()].filter(isSupport);
  readonly gemSearch = new GemSearch();
  /** The runtime's own libraries. */
  readonly features = [...this.runtime.definitions].filter((fact) => kindOf(fact) === "feature").map(nameOf);

  /**
   * `entry` is a Ruby file, or a folder of which each Ruby file is an entry.
   * @throws AggregateError with a CompileError for each file that does not compile.
   */
  link(entry: string, options: LinkOptions = {}): LinkedProgram {
    const path = options.text ? join(realpathSync("."), entry) : realpathSync(entry);
    const isFolder = !options.text && statSync(path).isDirectory();
    const root = isFolder ? path : dirname(path);
    const project = new Project(root, options.loadPaths ?? [], libraryDirectory, options.inputs, {
      gems: this.gemSearch.from(root, options.gems),
      autoload: options.autoload,
    });
    const graph = new ProgramGraph(project, this.features, (file, name) =>
      this.translations.of(
        file,
        name,
        project.signatureFiles.describing(file),
        options.onFile,
        file === path ? options.text : undefined,
      ),
    );
    const names = isFolder ? project.find(`${anything}.rb`) : [basename(path)];
    const entries = names
      .map((name) => (isFolder ? graph.add(name) : graph.start(name)))
      .filter((file) => file !== undefined);
    for (const name of options.include ?? []) graph.includeNamed(name);
    graph.follow();
    // A folder is built whole, so a path that we cannot work out may lead to any of its files.
    if (isFolder && graph.hasOpenRequest())
      for (const file of entries) file.loadedAs.add(file.source.filename);
    this.acquaint([...graph.files.values()]);
    return this.linkGraph(graph, entries, options);
  }

  /** Each file was translated alone in order to find the others. A few have to know of those. */
  private acquaint(all: ProgramFile[]): void {
    const files = all.filter(({ source }) => !source.filename.startsWith(`${builtinFolder}/`));
    if (files.length < 2) return;
    const program = survey(
      files.map(({ source, translation }) => ({ source, parse: () => translation.program })),
    );
    for (const file of files) file.translation = this.translations.among(program, file);
  }

  /** Links the files of `graph`, and those that they lead to. */
  linkGraph(graph: ProgramGraph, entries: ProgramFile[], options: LinkOptions): LinkedProgram {
    const { runtime, liveHelpers, pausing } = this;
    const { project } = graph;
    const hasModule = (file: ProgramFile): boolean =>
      options.role ? entries.includes(file) : project.isInRoot(file.source.filename);
    const launching = (file: ProgramFile): string[] =>
      hasModule(file) ? launchHelpers(file.translation, launchOf(file, options)) : [];
    const { pruner, helpers } = this.reach(graph, launching, options.withCompiler || options.isOpen);
    if (graph.errors().length > 0) throw new AggregateError(graph.errors(), "The program does not compile");

    const files = [...graph.files.values()];
    const autoloads = graph.autoloads();
    const loadsFiles =
      project.loadPaths.length > 0 || autoloads.length > 0 || files.some(({ loadedAs }) => loadedAs.size > 0);
    const setUp = loadsFiles
      ? ["setLoadPaths", "bundleFile", ...(graph.dataFiles.size > 0 ? ["bundleData"] : [])]
      : [];
    for (const name of options.isOpen ? runtime.exports.keys() : setUp) {
      helpers.add(name);
      pruner.add(`variable ${runtime.exports.get(name)}`);
    }
    pruner.settle();
    const places = this.keepPlaces(pruner, entries, options);

    const canPause = pruner.facts.has(`variable ${runtime.exports.get(driver)}`);
    if (canPause) {
      for (const name of this.supportNames) {
        helpers.add(name);
        pruner.add(`variable ${runtime.exports.get(name)}`);
      }
      pruner.settle();
      for (const file of files) file.translation = pausing.file(file.translation);
    }

    const isWhole = options.withCompiler || options.isOpen || options.prune === false;
    const whole = (): string =>
      runtime.statements.map(({ syntax }) => `${runtime.code.slice(syntax.start, syntax.end)}\n`).join("");
    const plain = (): string => (isWhole ? whole() : pruner.code());
    const resumable = (): string => (isWhole ? pausing.wholeRuntime() : pausing.prunedRuntime(pruner.code()));
    return {
      project,
      files,
      entries,
      launches: new Map(files.filter(hasModule).map((file) => [file, launchOf(file, options)])),
      data: graph.data(),
      autoloads,
      loadsFiles,
      places,
      runtimeCode:
        (canPause ? resumable() : plain()) +
        (options.withCompiler ? compilerInstallation(runtime.exports, liveHelpers) : ""),
      helpers: new Map([...helpers].sort().map((name) => [name, runtime.exports.get(name)!])),
      liveHelpers,
      canPause,
      warnings: graph.warnings(options.withCompiler),
      explain: (name) => pruner.explain(name),
    };
  }

  /** A script's failure is reported with its frames. A library's reaches JavaScript, which has source maps. */
  private keepPlaces(pruner: Pruner, entries: ProgramFile[], { isMinified }: LinkOptions): Places {
    const { readsBacktraces, rubyFrameAt, placesInMarkers, placesInTable } = this.runtime.landmarks;
    const isRead = pruner.facts.has(`variable ${readsBacktraces}`);
    if (isMinified && !isRead && !entries.some(({ translation }) => isScript(translation))) return "none";
    const places = isRead || isMinified ? "markers" : "table";
    for (const reader of [rubyFrameAt, places === "markers" ? placesInMarkers : placesInTable])
      pruner.add(`variable ${reader}`);
    pruner.settle();
    return places;
  }

  /** Files bring in parts of the runtime, which may in turn require libraries that are written in Ruby. */
  private reach(
    graph: ProgramGraph,
    launching: (file: ProgramFile) => string[],
    evalsAnything = false,
  ): { pruner: Pruner; helpers: Set<string> } {
    const names = new ProgramNames();
    const pruner = new Pruner(this.runtime, this.lookups, names);
    const helpers = new Set<string>();
    const methods = new Set<string>();
    const seen = new Set<ProgramFile>();
    if (evalsAnything)
      for (const kind of ["method", "constant", "global", "definition"] as const)
        pruner.reach(kind, anything);
    do {
      graph.follow();
      for (const file of graph.files.values()) {
        for (const name of launching(file)) helpers.add(name);
        if (seen.has(file)) continue;
        seen.add(file);
        const { usage } = file.translation;
        for (const program of usage.programs) names.add(program);
        for (const name of usage.helpers) helpers.add(name);
        for (const name of usage.methods) methods.add(name);
        for (const name of usage.constants) pruner.add(`constant ${name}`);
        for (const name of usage.globals) pruner.add(`global ${name}`);
        const { code } = emitCompiled(file.source, file.translation, { places: "none" });
        for (const [, name] of code.matchAll(/\.(\w+)/g)) pruner.add(`property ${name}`);
      }
      if (graph.project.autoloadFolders.length > 0) helpers.add("autoloadFolders");
      for (const name of helpers) pruner.add(`variable ${this.runtime.exports.get(name)}`);
      for (const name of [...methods, ...names.calls.keys()]) pruner.addCalls(name);
      for (const name of names.constants) pruner.add(`constant ${name}`);
      for (const name of graph.features) pruner.add(`feature ${name}`);
      pruner.settle();
      for (const fact of pruner.facts.keys()) if (kindOf(fact) === "feature") graph.require(nameOf(fact));
    } while (seen.size < graph.files.size);
    return { pruner, helpers };
  }
}
