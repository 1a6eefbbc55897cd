// The names that a build gives files. They hold nothing of the machine, so its output is the same anywhere.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { Inputs } from "./inputs.ts";
import { fixedFolderOf, isExact, matcherOf, type Pattern } from "./patterns.ts";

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

/** A name is a path from the root. A load path outside the root appears as a folder under `mountsFolder`. */
export class Project {
  readonly loadPaths: string[];
  private readonly mounts = new Map<string, string>();

  constructor(
    readonly root: string,
    loadPaths: string[],
    builtinDirectory: string,
    readonly inputs = new Inputs(),
  ) {
    this.mounts.set(builtinFolder, builtinDirectory);
    this.loadPaths = loadPaths.map((given) => {
      const directory = statSync(given, { throwIfNoEntry: false }) ? realpathSync(given) : resolve(given);
      const name = this.nameOf(directory);
      if (!/^\.\.(\/|$)/.test(name) && !isAbsolute(name)) return name;
      // Mounting the parent lets a gem's lib/ reach its neighbours.
      const folder = `${mountsFolder}/${this.mounts.size}`;
      this.mounts.set(folder, dirname(directory));
      return `${folder}/${basename(directory)}`;
    });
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
    return name;
  }

  isInRoot(name: string): boolean {
    return (
      !isAbsolute(name) && ![...this.mounts.keys(), ".."].some((folder) => name.startsWith(`${folder}/`))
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
    return resolve(this.root, name);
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

  private isFile(path: string): boolean {
    return this.inputs.note(path) === "file";
  }
}
