// The names that a build gives files. They hold nothing of the machine, so its output is the same anywhere.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import type { Gems, Library } from "../../gems/index.ts";
import { isExact, matcherOf, type Pattern } from "../../model/patterns.ts";
import { SignatureFiles } from "../../rbs/files.ts";
import { BuildError } from "../build-error.ts";
import { Inputs } from "./inputs.ts";
import { fixedFolderOf } from "./patterns.ts";

/** The folder, in names, of the built-in libraries that are written in Ruby. */
export const builtinFolder = "_rubellite/stdlib";

/** The folder, in names, of the load paths that are outside the root. */
export const mountsFolder = "_load_path";

/** The files under a folder, in a fixed order, but for hidden ones and npm's. */
function filesUnder(directory: string, inputs: Inputs): string[] {
  if (inputs.note(directory) !== "folder") return [];
  const entries = readdirSync(directory, { withFileTypes: true });
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(directory, entry.name), inputs).map((name) => `${entry.name}/${name}`)
        : [entry.name],
    )
    .sort();
}

export interface ProjectOptions {
  /** Serves what the load paths do not. */
  gems?: Gems;
  /** Folders whose files are loaded by the names of their constants. */
  autoload?: string[];
}

/** A name is a path from the root. A gem, or a load path outside the root, appears as a folder under `mountsFolder`. */
export class Project {
  /** Those that the user has named. */
  readonly givenLoadPaths: string[];
  /** The gems and folders of Ruby's that have served a `require`, with their load paths. */
  readonly libraries = new Map<Library, string[]>();
  readonly autoloadFolders: string[];
  readonly gems: Gems | undefined;
  readonly signatureFiles = new SignatureFiles(
    (path) => this.canonicalNameOf(path),
    (path) => this.inputs.note(path),
  );
  private readonly mounts = new Map<string, string>();
  private readonly libraryMounts = new Map<string, Library>();

  constructor(
    readonly root: string,
    loadPaths: string[],
    builtinDirectory: string,
    readonly inputs = new Inputs(),
    { gems, autoload = [] }: ProjectOptions = {},
  ) {
    this.gems = gems;
    this.autoloadFolders = autoload.map((folder) => {
      if (inputs.note(folder) !== "folder")
        throw new BuildError(`cannot autoload ${folder}: it is not a folder`);
      return this.nameOf(realpathSync(folder));
    });
    this.mounts.set(builtinFolder, builtinDirectory);
    this.givenLoadPaths = loadPaths.map((given) => {
      const directory = statSync(given, { throwIfNoEntry: false }) ? realpathSync(given) : resolve(given);
      const name = this.nameOf(directory);
      if (!/^\.\.(\/|$)/.test(name) && !isAbsolute(name)) return name;
      // Mounting the parent lets a gem's lib/ reach its neighbours.
      const folder = `${mountsFolder}/${this.mounts.size}`;
      this.mounts.set(folder, dirname(directory));
      return `${folder}/${basename(directory)}`;
    });
  }

  get loadPaths(): string[] {
    return [...this.givenLoadPaths, ...[...this.libraries.values()].flat()];
  }

  /** The load paths of the library that has this file or folder. They join the program's. */
  serve(name: string): string[] {
    const library = this.gems?.serving(name);
    if (this.gems?.lockfilePath) this.inputs.note(this.gems.lockfilePath);
    return library ? this.use(library) : [];
  }

  use(library: Library): string[] {
    const folders = library.folders.map((folder) => this.nameWithin(library, folder));
    this.libraries.set(library, folders);
    return folders;
  }

  /** Nothing for a file of the project's own, or from a load path that the user has named. */
  libraryOf(name: string): Library | undefined {
    return this.libraryMounts.get(name.split("/", 2).join("/"));
  }

  nameOf(path: string): string {
    return relative(this.root, path).replaceAll(sep, "/") || ".";
  }

  /** One name for a file, by whichever way it was reached. */
  canonicalNameOf(path: string): string {
    const name = this.nameOf(path);
    for (const [folder, directory] of this.mounts) {
      const isMounted =
        path.startsWith(directory + sep) && (folder === builtinFolder || !this.isInRoot(name));
      if (isMounted) return folder + path.slice(directory.length).replaceAll(sep, "/");
    }
    // Bundler may have put gems under the root.
    const mayBeInstalled = !this.isInRoot(name) || name.includes("/gems/");
    const library = mayBeInstalled && this.gems?.holding(path);
    return library ? this.nameWithin(library, path) : name;
  }

  isInRoot(name: string): boolean {
    return (
      !isAbsolute(name) &&
      ![builtinFolder, mountsFolder, ".."].some((folder) => name.startsWith(`${folder}/`))
    );
  }

  /** For "lib/shop.rb" or "lib/shop/cart.rb" from a load path outside the root: "lib/shop". */
  gemFolderOf(name: string): string | undefined {
    const folder = this.loadPaths.find((loadPath) => name.startsWith(`${loadPath}/`));
    if (!folder || this.isInRoot(name)) return undefined;
    return `${folder}/${name.slice(folder.length + 1).replace(/(\/.*|\.rb)$/, "")}`;
  }

  pathOf(name: string): string {
    for (const [folder, directory] of this.mounts) {
      if (`${name}/`.startsWith(`${folder}/`)) return join(directory, name.slice(folder.length));
    }
    const library = this.libraryOf(name);
    return library ? join(library.root, ...name.split("/").slice(2)) : resolve(this.root, name);
  }

  /** The names of the files that `pattern` matches. */
  find(pattern: Pattern): string[] {
    const normal = posix.normalize(pattern);
    if (isExact(normal)) return this.isFile(this.pathOf(normal)) ? [normal] : [];
    const folder = fixedFolderOf(normal);
    const matcher = matcherOf(normal);
    const names = filesUnder(this.pathOf(folder), this.inputs).map((name) => posix.join(folder, name));
    return names.filter((name) => matcher.test(name) && this.isFile(this.pathOf(name)));
  }

  private nameWithin(library: Library, path: string): string {
    const name = this.nameOf(path);
    const isOwn = library.kind === "path" || `${this.root}${sep}`.startsWith(library.root + sep);
    if (isOwn && this.isInRoot(`${name}/`)) return name;
    const folder = `${mountsFolder}/${library.id}`;
    this.libraryMounts.set(folder, library);
    return folder + path.slice(library.root.length).replaceAll(sep, "/");
  }

  private isFile(path: string): boolean {
    return this.inputs.note(path) === "file";
  }
}
