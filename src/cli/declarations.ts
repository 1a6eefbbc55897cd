// Writes what the bundler plugin's `declarations` does, for a `tsc` that runs before any build.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { libraryDirectory } from "../installation.ts";
import { anything } from "../model/patterns.ts";
import { Project } from "../link/program/project.ts";
import { RubyModules } from "../plugin/modules.ts";
import { type Arguments, searchOf, UsageError } from "./options.ts";
import { reportDiagnostic } from "./report.ts";

function rubyFilesAt(operand: string): string[] {
  const path = resolve(operand);
  if (!statSync(operand).isDirectory()) {
    if (!path.endsWith(".rb")) throw new UsageError(`${operand} is not a Ruby file`);
    return [path];
  }
  const names = new Project(path, [], libraryDirectory).find(`${anything}.rb`);
  if (names.length === 0) throw new UsageError(`there is no .rb file in ${operand}`);
  return names.map((name) => resolve(path, name));
}

export async function declare(given: Arguments): Promise<void> {
  const { operands, options } = given;
  if (operands.length === 0) throw new UsageError("declarations takes Ruby files, or folders of them");
  const modules = new RubyModules(
    { ...searchOf(given), declarations: true, withCompiler: true },
    {
      root: process.cwd(),
      isProduction: false,
      runtimeSpecifier: () => "",
      isNodeNext: options.has("--nodenext"),
    },
  );
  const loaded = [];
  for (const path of new Set(operands.flatMap(rubyFilesAt)))
    loaded.push(await modules.load({ path, isBody: false }));
  // A file that several others require is reported once.
  const [warnings, errors] = [
    loaded.flatMap(({ warnings }) => warnings),
    loaded.flatMap(({ errors }) => errors),
  ].map((problems) => [
    ...new Map(problems.map(({ diagnostic }) => [diagnostic.message, diagnostic])).values(),
  ]);
  for (const warning of warnings) reportDiagnostic(warning, "warning");
  if (errors.length > 0) throw new AggregateError(errors, "The program does not compile");
}
