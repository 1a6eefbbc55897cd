// Finds all that a program is made of: its files, and the part of the runtime that they need.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Autoload } from "../autoload.ts";
import type { CompileError } from "../diagnostics/compile-error.ts";
import { isScript, type Launch, launchHelpers, type Role } from "../emit/boundary.ts";
import { libraryDirectory, plainRuntimeUrl, readDescription, readManifest } from "../installation.ts";
import { anything } from "../model/patterns.ts";
import { compilerInstallation } from "./compiler-installation.ts";
import { type Demand, Keeper, type Kept } from "./keeping.ts";
import { Pausing } from "./pausing.ts";
import { GemSearch } from "./program/gem-search.ts";
import { isBuiltin, programFacts, type ProgramFile, ProgramGraph } from "./program/graph.ts";
import type { Inputs } from "./program/inputs.ts";
import { Project } from "./program/project.ts";
import { Translations } from "./program/translations.ts";
import { Catalogue } from "./runtime/catalogue.ts";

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

export interface LinkedProgram extends Omit<Kept, "helpers"> {
  project: Project;
  entries: ProgramFile[];
  /** For each file that gets a module of its own, what that module does. */
  launches: Map<ProgramFile, Launch>;
  /** The files that gems read, by name. */
  data: [name: string, base64: string][];
  autoloads: Autoload[];
  /** Whether the program has to be told its load paths and files. */
  loadsFiles: boolean;
  /** For each helper that the files or their set-up use, its variable in `runtimeCode`. */
  helpers: Map<string, string>;
  liveHelpers: string[];
  warnings: CompileError[];
}

/** Exports cost several kilobytes, which a bundled script is spared. */
function launchOf({ translation, loadedAs }: ProgramFile, { role, exports }: LinkOptions): Launch {
  return {
    role: role ?? (loadedAs.size > 0 ? "entry" : "main"),
    hasExports: exports ?? !(role === "main" && isScript(translation)),
  };
}

function loadsFiles(graph: ProgramGraph): boolean {
  const isAnyLoaded = [...graph.files.values()].some(({ loadedAs }) => loadedAs.size > 0);
  return isAnyLoaded || graph.project.loadPaths.length > 0 || graph.autoloads().length > 0;
}

function setUpHelpers(graph: ProgramGraph, launches: Map<ProgramFile, Launch>): string[] {
  const names: string[] = [...launches].flatMap(([file, launch]) => launchHelpers(file.translation, launch));
  if (loadsFiles(graph)) names.push("setLoadPaths", "bundleFile");
  if (graph.dataFiles.size > 0) names.push("bundleData");
  if (graph.project.autoloadFolders.length > 0) names.push("autoloadFolders");
  return names;
}

/** Reading the runtime takes a moment, so it is read once. */
let catalogue: Catalogue | undefined;

/** It remembers the files that it has translated, so one Linker should serve many links. */
export class Linker {
  private readonly runtime = (catalogue ??= new Catalogue(
    readFileSync(plainRuntimeUrl, "utf8"),
    readDescription(),
  ));
  readonly liveHelpers = readManifest().liveHelpers;
  readonly translations = new Translations();
  readonly pausing = new Pausing(this.runtime.exports);
  private readonly keeper = new Keeper(this.runtime, this.pausing);
  readonly gemSearch = new GemSearch();
  /** The runtime's own libraries. */
  readonly features = this.runtime.statements.flatMap(({ features }) => features ?? []);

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
    return this.linkGraph(graph, entries, options);
  }

  /** Each file was translated alone in order to find the others. A few have to know of those. */
  inform(files: ProgramFile[], onFile?: LinkOptions["onFile"], facts = programFacts(files)): void {
    for (const file of files)
      if (!isBuiltin(file)) file.translation = this.translations.among(facts, file, onFile);
  }

  /** Links the files of `graph`, and those that they lead to. */
  linkGraph(graph: ProgramGraph, entries: ProgramFile[], options: LinkOptions): LinkedProgram {
    const { runtime, liveHelpers, keeper } = this;
    const { project } = graph;
    graph.follow();
    if (graph.errors().length > 0) throw new AggregateError(graph.errors(), "The program does not compile");
    this.inform([...graph.files.values()], options.onFile);
    const hasModule = (file: ProgramFile): boolean =>
      options.role ? entries.includes(file) : project.isInRoot(file.source.filename);
    const launches = new Map(
      [...graph.files.values()].filter(hasModule).map((file) => [file, launchOf(file, options)]),
    );
    const demand: Demand = {
      graph,
      launches,
      setUpHelpers: () => (options.isOpen ? [...runtime.exports.keys()] : setUpHelpers(graph, launches)),
      hasScript: entries.some(({ translation }) => isScript(translation)),
      isMinified: options.isMinified,
    };
    const isWhole = options.withCompiler || options.isOpen || options.prune === false;
    const kept = isWhole ? keeper.everything(demand) : keeper.whatIsReached(demand);
    return {
      ...kept,
      project,
      entries,
      launches,
      data: graph.data(),
      autoloads: graph.autoloads(),
      loadsFiles: loadsFiles(graph),
      runtimeCode:
        kept.runtimeCode + (options.withCompiler ? compilerInstallation(runtime.exports, liveHelpers) : ""),
      helpers: new Map([...kept.helpers].sort().map((name) => [name, runtime.exports.get(name)!])),
      liveHelpers,
      warnings: [...graph.warnings(options.withCompiler), ...kept.costWarnings],
    };
  }
}
