// What a build says of files that it cannot find, and strings that it cannot compile. A user can do little about
// each line of a gem, so a gem gets few messages.
import { catalogue } from "../../diagnostics/catalogue.ts";
import { CompileError } from "../../diagnostics/compile-error.ts";
import type { Source } from "../../diagnostics/source.ts";
import { isExact } from "../../model/patterns.ts";
import type { Request } from "./paths.ts";
import type { Project } from "./project.ts";
import type { TranslatedFile } from "./translations.ts";

/** Nothing where a gem only tries for an optional library. */
export function problemOf(
  project: Project,
  { source, span, names }: Request & { source: Source },
  isFatal: boolean,
): CompileError[] {
  const [name] = names;
  const isLiteral = names.length === 1 && isExact(name);
  const isPath = /^\.{0,2}\//.test(name);
  const library = project.libraryOf(source.filename);
  if (library?.kind === "ruby" && !isFatal) return [];
  // The project's own missing file is no reason to look at what is installed.
  const asksGems = isLiteral && (library || !isPath);
  const advice = asksGems
    ? project.gems?.adviceFor(isPath ? project.pathOf(name.replace(/^\.\//, "")) : name)
    : undefined;
  if (library && !isFatal && !advice?.isDefinite) return [];
  const diagnostic = isLiteral ? catalogue.fileNotFound(name, isFatal, advice) : catalogue.computedRequire();
  return [new CompileError(source, span, diagnostic)];
}

export function evalWarnings(project: Project, files: TranslatedFile[]): CompileError[] {
  const sites = files.flatMap(({ source, translation }) =>
    translation.usage.computedEvals.map((span) => ({
      source,
      span,
      library: project.libraryOf(source.filename),
    })),
  );
  return sites.flatMap((site) => {
    const { source, span, library } = site;
    if (library?.kind !== "gem") return new CompileError(source, span, catalogue.computedEval());
    const all = sites.filter((other) => other.library === library);
    return site === all[0]
      ? new CompileError(source, span, catalogue.computedEvalsInGem(library.id, all.length))
      : [];
  });
}

/** What the compiler had to say of the project's own files, and once of each .rbs file. */
export function sourceWarnings(project: Project, files: TranslatedFile[]): CompileError[] {
  const warnings = files
    .filter(({ source }) => !project.libraryOf(source.filename))
    .flatMap(({ translation }) => translation.warnings);
  return [...new Map(warnings.map((warning) => [warning.message, warning])).values()];
}
