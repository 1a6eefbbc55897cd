// What a gem's .gemspec says. It is a program too, so it is only read.
import { basename, dirname, join } from "node:path";
import { exists, namesIn, realPathOf, textOf } from "./files.ts";

/** A gem, or a folder of the installed Ruby's own load path. */
export interface Library {
  /** The same on every machine: "liquid-5.4.0", or "ruby". */
  id: string;
  root: string;
  /** What it adds to the load path. */
  folders: string[];
  /** Ruby's own folders hold many libraries. A path gem is a part of the project. */
  kind: "gem" | "path" | "ruby";
}

export interface Gem extends Library {
  name: string;
  version: string;
  dependencies: [name: string, requirements: string[]][];
  hasExtension: boolean;
}

/** An installed gem, as far as the name of its specification tells. */
export interface Installation {
  name: string;
  version: string;
  specification: string;
  root: string;
}

function stringsIn(list: string): string[] {
  const words = /^%[wW].(.*).$/s.exec(list)?.[1];
  return words?.trim().split(/\s+/) ?? [...list.matchAll(/["']([^"']+)["']/g)].map(([, text]) => text);
}

export function readGem({ name, version, specification, root: given }: Installation, kind: Gem["kind"]): Gem {
  const text = textOf(specification) ?? "";
  const root = realPathOf(given);
  const [stub, extensions] = [...text.matchAll(/^# stub: (.*)/gm)].map(([, line]) => line);
  const [, , platform = "ruby", ...paths] = stub?.split(" ") ?? [];
  const written = /\.require_paths?\s*=\s*(%[wW].[^\])}]*.|\[[^\]]*\]|.*)/.exec(text)?.[1] ?? "";
  const requirePaths = stub ? paths.join(" ").split("\0") : stringsIn(written);
  const dependencies = [...text.matchAll(/\.add_runtime_dependency\(%q<(.+?)>[^,]*, (\[.*\])/g)];
  return {
    id: `${name}-${version}`,
    root,
    folders: (requirePaths.length > 0 ? requirePaths : ["lib"]).map((path) => join(root, path)),
    kind,
    name,
    version,
    dependencies: dependencies.map(([, other, list]) => [other, stringsIn(list)]),
    hasExtension: !!extensions || platform !== "ruby" || /\.extensions\s*(=|<<)/.test(text),
  };
}

/** Those that are a part of Ruby, and some of Debian's, have their files on Ruby's own load path. */
export function installationsIn(home: string): Installation[] {
  return ["specifications", "specifications/default"].flatMap((folder) =>
    namesIn(join(home, folder)).flatMap((file) => {
      const [, whole, name, version] = /^((.+?)-(\d+(?:\.\w+)*)(?:-[a-z].*)?)\.gemspec$/.exec(file) ?? [];
      const specification = join(home, folder, file);
      return whole ? [{ name, version, specification, root: join(home, "gems", whole) }] : [];
    }),
  );
}

/** A gem in a checkout or a folder of the project's, which may hold several. */
export function installationUnder(folder: string, name: string, version: string): Installation | undefined {
  if (!exists(folder)) return undefined;
  const inside = (parent: string): string[] =>
    namesIn(parent).flatMap((child) => (/^\.|^node_modules$/.test(child) ? [] : join(parent, child)));
  let paths = [folder];
  for (let depth = 0; depth < 3; depth++) {
    paths = paths.flatMap(inside);
    const specification = paths.find((path) => basename(path) === `${name}.gemspec`);
    if (specification) return { name, version, specification, root: dirname(specification) };
  }
  return { name, version, specification: "", root: folder };
}
