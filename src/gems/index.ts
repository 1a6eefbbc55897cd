// Answers which folders serve a `require` that neither the built-in libraries nor the load path can.
import { isAbsolute, sep } from "node:path";
import { type Advice, adviceFor, hasFile, isNamedAfter, isPackageManager } from "./advice.ts";
import { Inventory } from "./inventory.ts";
import type { Environment } from "./lockfile.ts";
import type { Memory } from "./ruby.ts";
import type { Gem, Library } from "./specifications.ts";
import { satisfies } from "./versions.ts";

export type { Advice, Library };

/** Looks at nothing until it is first asked. */
export class Gems {
  private taken: Inventory | undefined;
  private readonly answers = new Map<string, Library | undefined>();
  /** A program has one version of each gem. */
  private readonly chosen = new Map<string, Gem>();
  private readonly requirements = new Map<string, string[]>();

  constructor(
    /** Where the search for Gemfile.lock starts. */
    private readonly directory: string,
    private readonly options: {
      environment?: Environment;
      memory?: Memory;
      onInput?(path: string): void;
    } = {},
  ) {}

  /** The lock file that the answers so far rest on. */
  get lockfilePath(): string | undefined {
    return this.taken?.lockfile?.path;
  }

  /** The same gems, for questions that must not settle which versions the program gets. */
  forTrial(): Gems {
    return Object.assign(new Gems(this.directory), { taken: this.inventory });
  }

  /** The library that has `name`: a file like "liquid/tags.rb", or a folder like "liquid". */
  serving(name: string): Library | undefined {
    if (!this.answers.has(name)) this.answers.set(name, this.search(name));
    return this.answers.get(name);
  }

  /** The library that a file belongs to. */
  holding(path: string): Library | undefined {
    const { gems, rubyFolders } = this.inventory;
    const holders = [...gems, ...rubyFolders].filter(({ root }) => path.startsWith(root + sep));
    return holders.sort((first, second) => second.root.length - first.root.length)[0];
  }

  /** As `gem "liquid", "~> 5.0"` does. A lock file has settled all versions already. */
  constrain(name: string, requirements: string[]): void {
    this.requirements.set(name, [...new Set([...(this.requirements.get(name) ?? []), ...requirements])]);
  }

  /** For a name that `require` was given, and that nothing serves. */
  adviceFor(name: string): Advice | undefined {
    return adviceFor(name.replace(/\.(rb|so|bundle)$/, ""), this.inventory);
  }

  private get inventory(): Inventory {
    if (this.taken) return this.taken;
    const { environment = process.env, memory, onInput } = this.options;
    this.taken = new Inventory(this.directory, environment, memory);
    for (const path of this.taken.inputs) onInput?.(path);
    return this.taken;
  }

  private search(name: string): Library | undefined {
    const feature = name.replace(/\.rb$/, "");
    if (isPackageManager(feature) || isAbsolute(name) || /^[.~]/.test(name)) return undefined;
    const { gems, missing, rubyFolders } = this.inventory;
    const inRuby = rubyFolders.find((library) => hasFile(library, name));
    // Ruby's own copy stands in the order of versions too, with an empty folder.
    const candidates = gems.filter(
      (gem) => this.isAllowed(gem) && (hasFile(gem, name) || (inRuby && isNamedAfter(feature, gem.name))),
    );
    const gem =
      candidates.find((candidate) => this.chosen.has(candidate.name) && hasFile(candidate, name)) ??
      candidates.find((candidate) => isNamedAfter(feature, candidate.name)) ??
      candidates[0];
    if (gem) this.choose(gem);
    if (gem && hasFile(gem, name)) return gem;
    // That copy is not the version that the lock file asks for.
    return missing.some((locked) => isNamedAfter(feature, locked.name)) ? undefined : inRuby;
  }

  private isAllowed(gem: Gem): boolean {
    if (this.chosen.has(gem.name)) return this.chosen.get(gem.name) === gem;
    const requirements = this.inventory.lockfile ? [] : (this.requirements.get(gem.name) ?? []);
    return requirements.every((requirement) => satisfies(gem.version, requirement));
  }

  private choose(gem: Gem): void {
    this.chosen.set(gem.name, gem);
    for (const [name, requirements] of gem.dependencies) this.constrain(name, requirements);
  }
}
