// Solves a closed program: one whose files are all known, so that what none of them can reach may go.
import { gzipSync } from "node:zlib";
import { exportsOf } from "../analyze/exports.ts";
import { catalogue } from "../diagnostics/catalogue.ts";
import { CompileError } from "../diagnostics/compile-error.ts";
import type { Launch } from "../emit/boundary.ts";
import { Boundary } from "../model/boundary.ts";
import { PatternHub } from "../model/hubs.ts";
import { Model } from "../model/model.ts";
import { type Step, Turn, Watcher } from "../model/tasks.ts";
import { isBuiltin, type Load, type ProgramFile, type ProgramGraph } from "./program/graph.ts";
import { LiveFile, unloaded } from "./program/live-file.ts";
import type { Catalogue } from "./runtime/catalogue.ts";
import { Pruner } from "./runtime/prune.ts";

/** What one expression keeps of the runtime, beyond all that the rest of the program does. */
export interface Cost {
  step: Step;
  /** The runtime's text, with and without it. */
  before(): string;
  after: string;
}

/** With fewer methods and blocks, and fewer statements of the runtime, no prototype gets too many slots for V8. */
const manyRoutines = 100;
const manyStatements = 900;

/** From this many bytes on, after compression, a cost is worth a warning. */
const largeCost = 20_000;

/** Roughly what text adds to a minified and compressed bundle. */
function compressedSize(text: string): number {
  return Math.round(gzipSync(text).length * minifiedShare);
}

/** What minifying leaves of the runtime's compressed size. */
const minifiedShare = 0.72;

export class Solution {
  readonly model = new Model();
  readonly pruner: Pruner;
  readonly files = new Map<string, LiveFile>();
  readonly helpers = new Set<string>();
  /** The costliest use of a computed name. */
  costliest: (Cost & { growth: number }) | undefined;
  /** The one that is being followed. */
  private widening: Omit<Cost, "after"> | undefined;
  private boundary: Boundary | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly graph: ProgramGraph,
  ) {
    this.pruner = new Pruner(catalogue, this.model, (name) => this.follow(graph.requireForRuntime(name)));
    this.pruner.begin();
    // With `require "js"` any object can be handed to JavaScript.
    new Watcher(this.model.schedule, () => {
      if (this.model.features.of("js").read()) this.reachFromJavaScript([...graph.files.values()][0]).open();
    }).start();
  }

  /** Whether the program has a hook that hears of each `def`. */
  get watchesDefinitions(): boolean {
    const { selectors, landmarks } = this.catalogue;
    return [landmarks.$method_added, landmarks.$singleton_method_added].some((hook) =>
      this.model
        .definitionsOf(selectors.get(hook)!.name)
        .some(({ implementation }) => implementation.kind !== "core"),
    );
  }

  keeps(helper: string): boolean {
    return this.pruner.variables.of(this.catalogue.exports.get(helper)!).read();
  }

  /** JavaScript runs the file, and may import what it defines. */
  launch(file: ProgramFile, { hasExports, role }: Launch): void {
    this.load(file);
    const exports = hasExports ? exportsOf(file.translation.program) : [];
    // An importer gets the file's exceptions, too.
    if (exports.length > 0 || role !== "main") this.reachFromJavaScript(file);
    for (const { name, kind } of exports) {
      if (kind === "constant") this.boundary!.exportConstant(name);
      else this.boundary!.exportMethod(name);
    }
  }

  private reachFromJavaScript({ source }: ProgramFile): Boundary {
    return (this.boundary ??= new Boundary(this.model, `${source.filename}:1`));
  }

  /** The files as they are to be written. One that nothing loads keeps only its name. */
  prunedFiles(): ProgramFile[] {
    return [...this.graph.files.values()].flatMap((file) => {
      const live = this.files.get(file.path);
      if (!live && isBuiltin(file)) return [];
      file.translation = live?.pruned() ?? unloaded(file.translation);
      return [file];
    });
  }

  /** `whole` is the runtime's text, if the solution was given up for that. */
  warnings(whole?: string): CompileError[] {
    const cost = whole && this.widening ? { ...this.widening, after: whole } : this.costliest;
    if (!cost) return [];
    const { step, before, after } = cost;
    const bytes = compressedSize(after) - compressedSize(before());
    const [state, start] = step.place!;
    const { source } = [...this.files.values()].find((live) => live.state === state)?.file ?? {};
    return source && bytes >= largeCost
      ? [new CompileError(source, { start, end: start }, catalogue.keepsMuch(bytes))]
      : [];
  }

  useHelper(name: string): void {
    this.helpers.add(name);
    this.pruner.useVariable(this.catalogue.exports.get(name)!);
  }

  load(file: ProgramFile): void {
    if (this.files.has(file.path)) return;
    const live = new LiveFile(this, file);
    this.files.set(file.path, live);
    live.load();
  }

  follow({ paths, features, isOpen }: Load): void {
    const { files } = this.graph;
    for (const name of isOpen ? this.graph.features : features) this.pruner.keepFeature(name);
    for (const path of isOpen ? [...files.keys()] : paths) if (files.has(path)) this.load(files.get(path)!);
  }

  /** Follows everything to its end. More can be added afterwards, and this called again. */
  settle(): void {
    const { schedule } = this.model;
    for (;;) {
      schedule.drain(Turn.boundary);
      const isAnyPruned = [...this.graph.files].some(
        ([path, file]) => this.files.get(path)?.hasPrunedMethods() ?? !isBuiltin(file),
      );
      if (isAnyPruned) this.useHelper("prunedMethod");
      if (this.hasManyMethods()) this.pruner.useVariable(this.catalogue.landmarks.mayCrowdPrototypes);
      schedule.drain(Turn.boundary);
      const task = schedule.next(Turn.wide);
      if (!task) return;
      const size = this.pruner.size();
      const count = this.pruner.kept.size;
      const step = task instanceof PatternHub ? task.describe() : task.history().find(({ place }) => place);
      this.widening = step?.place && { step, before: () => this.textOfFirst(count) };
      schedule.runOne(Turn.wide);
      schedule.drain(Turn.boundary);
      const growth = this.pruner.size() - size;
      if (this.widening && growth > (this.costliest?.growth ?? 0))
        this.costliest = { ...this.widening, growth, after: this.textOfFirst(Infinity) };
      this.widening = undefined;
    }
  }

  /** Only speed depends on the answer. */
  private hasManyMethods(): boolean {
    const routines = [...this.files.values()].reduce((count, { state }) => count + state.routines.size, 0);
    return (
      routines > manyRoutines || this.pruner.kept.size > manyStatements || this.model.wildcards.items.size > 0
    );
  }

  /** The first statements that were kept. */
  private textOfFirst(count: number): string {
    return [...this.pruner.kept.keys()]
      .slice(0, count)
      .map((each) => this.catalogue.textOf(each))
      .join("\n");
  }
}
