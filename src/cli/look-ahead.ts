// `run` compiles a file before the ones that it requires have loaded, so it looks ahead at those that it names.
// What a file that comes unannounced changes is checked at run time.
import { readFileSync, statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { libraryDirectory } from "../installation.ts";
import type { Outlook } from "../link/program/outlook.ts";
import { asBuiltIn, type Declarations, type Facts, factsOf, noFacts, relevantTo } from "../model/facts.ts";
import type { Cache } from "./cache.ts";
import { tools } from "./load-tools.ts";

function readFile(path: string): Buffer | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export class LookAhead {
  private readonly files = new Map<string, Declarations | undefined>();
  private readonly requested = new Set<string>();
  private known: Facts | undefined;

  constructor(
    private readonly cache: Cache,
    private readonly compiler: string,
    private readonly loadPaths: string[],
    private readonly findInGems: (name: string) => string | undefined,
  ) {
    this.loadPaths = [libraryDirectory, ...loadPaths];
  }

  /** All that is known so far, for the string of an `eval`. */
  get facts(): Facts {
    return (this.known ??= factsOf([...this.files.values()].filter((file) => file !== undefined)));
  }

  /** What a file has to know. It joins the program first, with the files that it leads to. */
  factsFor(file: string, source: Uint8Array): Facts {
    const path = resolve(file);
    this.add(path, source);
    const own = this.files.get(path);
    return !own || path.startsWith(libraryDirectory) ? noFacts : relevantTo(own, this.facts);
  }

  private add(path: string, source: Uint8Array | undefined): boolean {
    if (!source || this.files.has(path)) return !!source;
    const { declarations, requests, loadPaths } = this.outlookOf(path, source);
    this.files.set(
      path,
      declarations && path.startsWith(libraryDirectory) ? asBuiltIn(declarations) : declarations,
    );
    this.known = undefined;
    this.loadPaths.push(...loadPaths.filter((folder) => !this.loadPaths.includes(folder)));
    for (const name of requests) this.follow(name);
    return true;
  }

  private follow(name: string): void {
    if (this.requested.has(name)) return;
    this.requested.add(name);
    const filename = name.endsWith(".rb") ? name : `${name}.rb`;
    const take = (path: string): boolean => this.files.has(path) || this.add(path, readFile(path));
    if (isAbsolute(name) || name.startsWith(".")) return void take(resolve(filename));
    const inGem = !this.loadPaths.some((folder) => take(resolve(folder, filename))) && this.findInGems(name);
    if (inGem) take(inGem);
  }

  private outlookOf(path: string, source: Uint8Array): Outlook {
    const [name, inputs] = [`outlook ${path}`, [this.compiler, source]];
    const cached = this.cache.read(name, inputs);
    if (cached) return JSON.parse(cached.toString()) as Outlook;
    const outlook = tools().outlookOf(source, path);
    this.cache.write(name, inputs, JSON.stringify(outlook));
    return outlook;
  }
}
