// Finds the .rbs files that describe a Ruby file: those under the nearest sig/ folder.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Source } from "../diagnostics/source.ts";

/** The search ends at a folder that has one of these. */
const projectMarks = ["package.json", "Gemfile", ".git"];

/** An installed gem's signatures can be many times the size of the code that a program uses. */
const installed = /[\\/](node_modules|gems[\\/][^\\/]+-\d[^\\/]*)[\\/]/;

/** What is on disk when it is first asked. */
export class SignatureFiles {
  private readonly byFolder = new Map<string, Source[]>();

  /** `note` is told of each file and folder before it is read. */
  constructor(
    private readonly nameOf = (path: string): string => path,
    private readonly note: (path: string) => unknown = () => {},
  ) {}

  describing(rubyPath: string): Source[] {
    const path = resolve(rubyPath);
    return installed.test(path) ? [] : this.above(dirname(path));
  }

  private above(folder: string): Source[] {
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.search(folder));
    return this.byFolder.get(folder)!;
  }

  private search(folder: string): Source[] {
    const own = join(folder, "sig");
    if (existsSync(own) && statSync(own).isDirectory()) return this.under(own);
    const isLast = dirname(folder) === folder || projectMarks.some((name) => existsSync(join(folder, name)));
    return isLast ? [] : this.above(dirname(folder));
  }

  private under(folder: string): Source[] {
    this.note(folder);
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
    return entries
      .sort((first, second) => (first.name < second.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return this.under(path);
        if (!path.endsWith(".rbs") || !existsSync(path)) return [];
        this.note(path);
        return [new Source(readFileSync(path, "utf8"), this.nameOf(path))];
      });
  }
}

/** For the key of a cache. */
export function fingerprintOf(files: Source[]): string {
  return JSON.stringify(files.map(({ filename, text }) => [filename, text]));
}
