// Picks the files of autoloaded folders that a program can reach: those whose constants it names.
import { type AnyNode, forEachChild, staticText } from "../../analyze/children.ts";
import { type Autoload, autoloadsIn } from "../../autoload.ts";
import { anything, isExact, matcherOf, type Pattern } from "../../model/patterns.ts";
import type { Program } from "../../parse/ast.ts";
import type { Project } from "./project.ts";

/** A String or a Symbol may become a constant too, as in `const_get("#{kind}Validator")`. */
export function constantsNamedIn(program: Program): Set<Pattern> {
  const names = new Set<Pattern>();
  function visit(node: AnyNode): void {
    if (node.type === "constant") names.add(node.name);
    else if (node.type === "class" || node.type === "module") names.add(node.path.name);
    else if (node.type === "string" || node.type === "symbol") {
      const text = node.parts.map((part) => (typeof part === "string" ? part : anything)).join("");
      const parts = text.replace(/^::/, "").split("::");
      if (parts.every((part) => /^[\p{Lu}\0][\p{L}\d\0]*$/u.test(part)))
        for (const part of parts) if (/\p{Lu}/u.test(part)) names.add(part);
    } else if (node.type === "call" && /^(const_get|const_defined\?|constants)$/.test(node.name)) {
      if (staticText(node.arguments[0]) === undefined) names.add(anything);
    }
    forEachChild(node, visit);
  }
  visit(program);
  return names;
}

export class Autoloads {
  private readonly all: Autoload[];
  private readonly names = new Set<string>();
  private readonly matchers = new Map<Pattern, RegExp>();
  private asksForAny = false;

  constructor(project: Project) {
    this.all = autoloadsIn(project.autoloadFolders, (folder) =>
      project
        .find(`${folder}/${anything}.rb`)
        .map((name) => name.slice(folder === "." ? 0 : folder.length + 1)),
    );
  }

  read(program: Program): void {
    if (this.all.length === 0) return;
    for (const name of constantsNamedIn(program)) {
      if (name === anything) this.asksForAny = true;
      else if (isExact(name)) this.names.add(name);
      else this.matchers.set(name, matcherOf(name));
    }
  }

  /** Those that the programs so far lead to. */
  named(): Autoload[] {
    const isNamed = (name: string): boolean =>
      this.names.has(name) || [...this.matchers.values()].some((matcher) => matcher.test(name));
    return this.all.filter(([constant]) => constant.split("::").every(isNamed));
  }

  /** What the runtime is told. Looking up a constant whose file was left out must fail, and not just find nothing. */
  declared(): Autoload[] {
    return this.asksForAny ? this.all : this.named();
  }
}
