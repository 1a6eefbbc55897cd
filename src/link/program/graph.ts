// Compiles a program's files, following what each may load.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Autoload } from "../../autoload.ts";
import { catalogue } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Source } from "../../diagnostics/source.ts";
import { realPathOf } from "../../gems/files.ts";
import { asBuiltIn, type Facts, factsOf } from "../../model/facts.ts";
import { anything, isExact, matcherOf, type Pattern } from "../../model/patterns.ts";
import { BuildError } from "../build-error.ts";
import { Autoloads } from "./autoloads.ts";
import { dataFilesAt } from "./data.ts";
import { type Bindings, PathReader, type Request } from "./paths.ts";
import { fixedFolderOf, saysNothing } from "./patterns.ts";
import { evalWarnings, problemOf, sourceWarnings } from "./problems.ts";
import { builtinFolder, type Project } from "./project.ts";
import type { TranslatedFile } from "./translations.ts";

export interface ProgramFile extends TranslatedFile {
  path: string;
  /** The names under which the program may load it. None if it is only an entry. */
  loadedAs: Set<string>;
  /** What each of its calls may load, by where the call starts. -1 is for those in the strings of `eval`. */
  loads: Map<number, Load>;
}

export interface Load {
  /** Real paths. */
  paths: Set<string>;
  features: Set<string>;
  /** It may also load any other file of the program. */
  isOpen: boolean;
}

function emptyLoad(): Load {
  return { paths: new Set(), features: new Set(), isOpen: false };
}

interface Pending extends Request {
  source: Source;
  isResolved?: boolean;
  /** The files that it names exactly. */
  targets: Set<ProgramFile>;
  load: Load;
}

export class ProgramGraph {
  /** By real path, in the order that they were found. */
  readonly files = new Map<string, ProgramFile>();
  /** The runtime's own libraries that the program may require. */
  readonly features = new Set<string>();
  /** The names of the other files that its gems may read. */
  readonly dataFiles = new Set<string>();
  /** By real path. A file that only a computed path matched may well never be loaded. */
  private readonly failures = new Map<string, { error: CompileError; isCertain: boolean }>();
  /** The files that a request names exactly. */
  private readonly required = new Set<ProgramFile>();
  private readonly requests: Pending[] = [];
  private readonly constants: Bindings = new Map();
  /** Folders that the program itself puts on the load path. */
  private readonly addedLoadPaths = new Set<string>();
  private readonly wholeGems = new Set<string>();
  private readonly autoloadable: Autoloads;
  /** The files that are sure to run. */
  private readonly starts = new Set<ProgramFile>();
  /** What can be loaded with no call that asks for it. */
  readonly unasked = emptyLoad();
  /** Collects what is being included. */
  private load = this.unasked;
  private followed = 0;
  private current: Pending | undefined;

  constructor(
    readonly project: Project,
    private readonly knownFeatures: string[],
    private readonly compile: (path: string, name: string) => TranslatedFile,
  ) {
    this.autoloadable = new Autoloads(project);
  }

  /** Adds a file that the program starts from, so that what it is sure to require must be found. */
  start(name: string): ProgramFile | undefined {
    const file = this.add(name);
    if (file) this.starts.add(file);
    return file;
  }

  /** Nothing if it does not compile. */
  add(name: string, isCertain = true): ProgramFile | undefined {
    const path = realPathOf(this.project.pathOf(name));
    const failure = this.failures.get(path);
    if (failure) failure.isCertain ||= isCertain;
    if (failure || this.files.has(path)) return this.files.get(path);
    this.project.inputs.note(path);
    try {
      const { source, translation, signatureFiles } = this.compile(path, name);
      this.files.set(path, {
        path,
        source,
        translation,
        signatureFiles,
        loadedAs: new Set(),
        loads: new Map(),
      });
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      this.failures.set(path, { error, isCertain });
      return undefined;
    }
    const file = this.files.get(path)!;
    const reader = new PathReader(file.source.filename, this.constants);
    for (const program of file.translation.usage.programs.keys()) {
      reader.visit(program);
      this.autoloadable.read(program);
      const isFile = program === file.translation.program;
      for (const request of reader.requests.splice(0)) {
        // The positions in the string of an `eval` are not the file's.
        const span = isFile ? request.span : { start: 0, end: 0 };
        const isCertain = isFile && request.isCertain;
        const at = isFile ? span.start : -1;
        const load = file.loads.get(at) ?? emptyLoad();
        file.loads.set(at, load);
        this.requests.push({ ...request, span, isCertain, source: file.source, targets: new Set(), load });
      }
    }
    for (const [gem, ...requirements] of reader.gemRequirements)
      this.project.gems?.constrain(gem, requirements);
    for (const other of reader.otherPaths)
      for (const data of dataFilesAt(this.project, other)) this.dataFiles.add(data);
    for (const folder of reader.loadPaths) {
      // Earlier requests may find more now.
      if (!this.addedLoadPaths.has(folder)) this.followed = 0;
      this.addedLoadPaths.add(folder);
    }
    return file;
  }

  /** Includes all that `require` could load for `pattern`, and tells whether there was anything. */
  require(pattern: Pattern, isLoad = false): boolean {
    if (saysNothing(pattern)) return false;
    const stem = pattern.replace(/\.(rb|so)$/, "");
    const filename = isLoad || pattern.endsWith(".rb") ? pattern : `${pattern}.rb`;
    if (/^\.{0,2}\//.test(pattern)) return this.includeFromRoot(filename);

    const matcher = matcherOf(stem);
    const features = isLoad ? [] : this.knownFeatures.filter((name) => matcher.test(name));
    for (const name of features) {
      this.features.add(name);
      this.load.features.add(name);
    }
    let isFound = (!isLoad && this.include(`${builtinFolder}/${stem}.rb`)) || features.length > 0;
    if (isFound && isExact(pattern)) return true;
    for (const folder of this.project.givenLoadPaths) {
      if (!isFound || !isExact(pattern)) isFound = this.include(`${folder}/${filename}`) || isFound;
    }
    for (const folder of [...this.addedLoadPaths]) isFound = this.include(`${folder}/${filename}`) || isFound;
    if (isFound && isExact(pattern)) return true;
    return (isLoad && !isFound && this.includeFromRoot(filename)) || this.includeFromGems(filename, isFound);
  }

  /** For the option that names more files: a name for `require`, or else a path. */
  includeNamed(name: string): void {
    const pattern = name.replace(/\*\*\/|\*+/g, anything);
    const path = `./${this.project.nameOf(resolve(pattern))}`;
    if ([pattern, path, `${path}/${anything}`, `./${pattern}`].some((candidate) => this.require(candidate)))
      return;
    throw new BuildError(`nothing to include for ${name}`);
  }

  /** For a library that the runtime itself asks for. */
  requireForRuntime(name: string): Load {
    const load = (this.load = emptyLoad());
    this.require(name);
    this.load = this.unasked;
    this.follow();
    return load;
  }

  /** Takes in what another graph of the same project has found. */
  absorb(other: ProgramGraph): void {
    for (const feature of other.features) this.features.add(feature);
    for (const feature of other.unasked.features) this.unasked.features.add(feature);
    for (const path of other.unasked.paths) this.unasked.paths.add(path);
    for (const library of other.project.libraries.keys()) this.project.use(library);
    for (const name of other.dataFiles) this.dataFiles.add(name);
    for (const [path, file] of other.files) {
      const loadedAs = new Set([...(this.files.get(path)?.loadedAs ?? []), ...file.loadedAs]);
      // The same call may find more from one entry than from another.
      for (const [at, { paths, features, isOpen }] of this.files.get(path)?.loads ?? []) {
        const load = file.loads.get(at)!;
        file.loads.set(at, {
          paths: new Set([...paths, ...load.paths]),
          features: new Set([...features, ...load.features]),
          isOpen: isOpen || load.isOpen,
        });
      }
      this.files.set(path, { ...file, loadedAs });
    }
  }

  data(): [name: string, base64: string][] {
    return [...this.dataFiles]
      .sort()
      .map((name) => [name, readFileSync(this.project.pathOf(name), "base64")]);
  }

  autoloads(): Autoload[] {
    return this.autoloadable.declared();
  }

  hasOpenRequest(): boolean {
    return this.requests.some(({ isResolved, names }) => !isResolved && !names.every(isExact));
  }

  /** Follows every request so far, and those of the files that they lead to. */
  follow(): void {
    for (let count = -1; count < this.files.size || this.followed < this.requests.length;) {
      const libraryCount = this.project.libraries.size;
      this.followRequests();
      // A computed name may match more in the gems that have joined.
      if (this.project.libraries.size > libraryCount) this.followed = 0;
      count = this.files.size;
      for (const [, name] of this.autoloadable.named()) if (name) this.addAs(name, name);
    }
  }

  private followRequests(): void {
    while (this.followed < this.requests.length) {
      const request = (this.current = this.requests[this.followed++]);
      this.load = request.load;
      request.isResolved = request.names.map((name) => this.require(name, request.isLoad)).every(Boolean);
      request.load.isOpen = !request.isResolved || request.names.some(saysNothing);
      this.current = undefined;
      // A gem that works out its own paths, as for `autoload`, may mean any of its files.
      const gem = request.names.some(saysNothing) && this.project.gemFolderOf(request.source.filename);
      if (gem && !this.wholeGems.has(gem)) {
        this.wholeGems.add(gem);
        this.include(`${gem}/${anything}.rb`);
      }
      this.load = this.unasked;
    }
  }

  errors(): CompileError[] {
    const failed = [...this.failures.values()].filter(({ isCertain }) => isCertain).map(({ error }) => error);
    const awaiting = [...(this.features.has("js") ? this.required : [])].flatMap(
      ({ source, translation: { awaits } }) =>
        awaits ? [new CompileError(source, awaits, catalogue.requiredAwait())] : [],
    );
    const missing = this.fatalRequests().flatMap((request) => problemOf(this.project, request, true));
    return [...failed, ...awaiting, ...missing];
  }

  warnings(withCompiler = false): CompileError[] {
    const skipped = [...this.failures.values()]
      .filter(({ isCertain }) => !isCertain)
      .map(({ error }) => error);
    const fatal = this.fatalRequests();
    const unresolved = this.requests
      .filter((request) => !request.isResolved && !fatal.includes(request))
      .flatMap((request) => problemOf(this.project, request, false));
    const evals = withCompiler ? [] : evalWarnings(this.project, [...this.files.values()]);
    return [...skipped, ...unresolved, ...evals, ...sourceWarnings(this.project, [...this.files.values()])];
  }

  /** The requests that are sure to end the program with a LoadError. */
  private fatalRequests(): Pending[] {
    const isSure = ({ isCertain, names }: Pending): boolean =>
      isCertain && names.length === 1 && isExact(names[0]);
    const sure = this.requests.filter(isSure);
    const running = new Set(this.starts);
    const unresolved: Pending[] = [];
    for (const { source } of running) {
      for (const request of sure.filter((each) => each.source.filename === source.filename)) {
        if (!request.isResolved) unresolved.push(request);
        else if (request.targets.size === 1) running.add([...request.targets][0]);
      }
    }
    // The program may put the folder of a linked file on its load path in a way that we cannot follow.
    const linked = [...this.files.values()].map(({ source }) => `/${source.filename}`);
    return unresolved.filter(
      ({ names: [name] }) => !linked.some((path) => path.endsWith(`/${name.replace(/(\.rb)?$/, ".rb")}`)),
    );
  }

  /** A computed name may be in any gem that the program has. Another is looked for only if none has a match. */
  private includeFromGems(filename: Pattern, isFound: boolean): boolean {
    const { project } = this;
    const includeFrom = (folders: string[]): boolean =>
      folders.map((folder) => this.include(`${folder}/${filename}`)).includes(true);
    if (isExact(filename)) return includeFrom(project.serve(filename));
    const folder = fixedFolderOf(filename);
    for (const [{ kind }, folders] of [...project.libraries])
      if (kind !== "ruby" || folder !== ".") isFound = includeFrom(folders) || isFound;
    return isFound || (folder !== "." && includeFrom(project.serve(folder)));
  }

  private includeFromRoot(pattern: Pattern): boolean {
    if (this.include(pattern)) return true;
    // The program was written to be run from where it is being built.
    const [name] = isExact(pattern) ? this.project.find(this.project.nameOf(resolve(pattern))) : [];
    if (name) this.addAs(name, pattern);
    return name !== undefined;
  }

  private addAs(name: string, loadedAs: string, isCertain = true): ProgramFile | undefined {
    const file = this.add(name, isCertain);
    file?.loadedAs.add(loadedAs);
    if (file) this.load.paths.add(file.path);
    return file;
  }

  private include(pattern: Pattern): boolean {
    const names = this.project.find(pattern);
    for (const name of names) {
      const file = this.addAs(name, name, isExact(pattern));
      if (!file || !isExact(pattern)) continue;
      this.required.add(file);
      this.current?.targets.add(file);
    }
    return names.length > 0;
  }
}

export function isBuiltin({ source }: TranslatedFile): boolean {
  return source.filename.startsWith(`${builtinFolder}/`);
}

/** What the files tell each other. */
export function programFacts(files: TranslatedFile[]): Facts {
  return factsOf(
    files.map((file) =>
      isBuiltin(file) ? asBuiltIn(file.translation.declarations) : file.translation.declarations,
    ),
  );
}
