// The files that a gem reads from its own folder. A built program has no other way to them.
import { isExact, type Pattern } from "../../model/patterns.ts";
import { fixedFolderOf } from "./patterns.ts";
import { mountsFolder, type Project } from "./project.ts";

/** The names of the data files that `path` may lead to. The project's own stay where they are, and may change. */
export function dataFilesAt(project: Project, path: Pattern): string[] {
  if (!path.startsWith(`${mountsFolder}/`)) return [];
  // A Ruby file that is named but not loaded may be read, as I18n reads its locales.
  if (path.endsWith(".rb")) return isExact(path) ? project.find(path) : [];
  // Any name at all, straight under a load path or its parent, would be every file of every library there.
  const folder = fixedFolderOf(path);
  const isBroad = project.loadPaths.some((loadPath) => `${loadPath}/`.startsWith(`${folder}/`));
  if (isBroad && !isExact(path)) return [];
  return project.find(path).filter((name) => !/\.(rb|so)$/.test(name));
}
