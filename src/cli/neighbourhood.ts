// `run` compiles a file before the ones that it requires have loaded, so it looks ahead at those that it names.
// A wrong guess at which they are costs only speed.
import { readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { declaresForOthers, type Neighbours, noNeighbours, relevantTo } from "../analyze/neighbours.ts";
import { libraryDirectory } from "../installation.ts";
import type { Answer, Recall } from "../survey.ts";
import type { Cache } from "./cache.ts";
import { tools } from "./load-tools.ts";

const literalRequest = /^[ \t]*(require(?:_relative)?|autoload\W+\w+,)[ (]*["']([^"'#\n]+?)(?:\.rb)?["']/gm;

type FileText = [path: string, text: string];

/** Each program that uses a library may ask it other questions. Only the latest answers are kept. */
const keptAnswers = 32;

function readText(path: string): string | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile()
      ? new TextDecoder().decode(readFileSync(path))
      : undefined;
  } catch {
    return undefined;
  }
}

export class Neighbourhood {
  private known = noNeighbours;
  private readonly seen = new Set<string>();
  private readonly features = new Set<string>();
  private readonly waiting: FileText[] = [];

  constructor(
    private readonly cache: Cache,
    private readonly compiler: string,
    private readonly loadPaths: string[],
    private readonly findInGems: (name: string) => string | undefined,
  ) {}

  /** What a text has to know. If it is a file's, that and the files that it leads to join the program first. */
  of(text: string, file?: string): Neighbours {
    const path = file && resolve(file);
    if (path?.startsWith(libraryDirectory)) return noNeighbours;
    if (path && !this.seen.has(path)) this.survey(path, this.textsFrom(path, text));
    return relevantTo(text, this.known);
  }

  private textsFrom(entry: string, entryText: string): FileText[] {
    const texts = new Map([[entry, entryText]]);
    const take = (path: string): boolean => {
      if (this.seen.has(path)) return true;
      const text = readText(path);
      if (text === undefined) return false;
      this.seen.add(path);
      texts.set(path, text);
      return true;
    };
    this.seen.add(entry);
    // The program may be about to put one of the last three on its load path.
    const folders = [...this.loadPaths, ...[".", "lib", "../lib"].map((name) => join(dirname(entry), name))];
    // A Map's iterator also visits what is added on the way.
    for (const [path, text] of texts) {
      for (const [, method, name] of text.matchAll(literalRequest)) {
        if (method === "require_relative") take(resolve(dirname(path), `${name}.rb`));
        else if (!this.features.has(name)) {
          this.features.add(name);
          const inGem =
            !folders.some((folder) => take(resolve(folder, `${name}.rb`))) && this.findInGems(name);
          if (inGem) take(inGem);
        }
      }
    }
    return [...texts];
  }

  private survey(entry: string, found: FileText[]): void {
    const { cache, known } = this;
    // A file has nothing to tell until there is a second.
    this.waiting.push(...found);
    if (this.seen.size === 1) return;
    const files = this.waiting.splice(0);
    const texts = files.map(([, text]) => text);
    if (!texts.some((text) => declaresForOthers.test(text))) return;
    const inputs = [this.compiler, JSON.stringify(known), ...texts];
    let result = cache.read(`survey ${entry}`, inputs)?.toString();
    if (!result) {
      const recalls = files.map((file) => this.recallFor(file));
      result = JSON.stringify(tools().surveyTexts(texts, known, recalls));
      cache.write(`survey ${entry}`, inputs, result);
    }
    this.known = JSON.parse(result);
  }

  /** Without this, an edit to one file would have all the libraries that it requires parsed again. */
  private recallFor([path, text]: FileText): Recall {
    const name = `answers ${path}`;
    const inputs = [this.compiler, text];
    let answers: Map<string, Answer> | undefined;
    return (question, work) => {
      answers ??= new Map(JSON.parse(this.cache.read(name, inputs)?.toString() ?? "[]"));
      if (!answers.has(question)) {
        answers.set(question, work());
        this.cache.write(name, inputs, JSON.stringify([...answers].slice(-keptAnswers)));
      }
      return answers.get(question)!;
    };
  }
}
