// One file of a closed program, as the solver finds ways into it.
import * as js from "../../lower/builders.ts";
import { send, unknownCall } from "../../model/calls.ts";
import { FileState, type Routine } from "../../model/routines.ts";
import { summarize } from "../../model/summary/index.ts";
import type { Summary } from "../../model/summary/types.ts";
import { Watcher } from "../../model/tasks.ts";
import { anyValue } from "../../model/values.ts";
import type { Translation } from "../../translate.ts";
import type { Solution } from "../solution.ts";
import type { ProgramFile } from "./graph.ts";
import { type Fate, pruned, type Section, sectionsOf } from "./sections.ts";

const summaries = new WeakMap<Translation, Summary[]>();

/** The file's own, then those of the strings of its `eval`s. They last as long as its content does. */
function summariesOf(translation: Translation): Summary[] {
  if (!summaries.has(translation)) {
    const programs = [...translation.usage.programs];
    summaries.set(
      translation,
      programs.map(([program, analysis]) => summarize(program, analysis, program !== translation.program)),
    );
  }
  return summaries.get(translation)!;
}

export class LiveFile {
  readonly state: FileState;
  private readonly entered = new Set<number>();
  private readonly hoisted = new Set<string>();
  private readonly helpers = new Set<string>();
  private readonly calls: Set<string>;

  constructor(
    private readonly solution: Solution,
    readonly file: ProgramFile,
  ) {
    const { source, translation, loads } = file;
    this.calls = new Set(summariesOf(translation).flatMap(({ calls }) => calls));
    this.state = new FileState(solution.model, summariesOf(translation)[0], {
      locate: (at) => `${source.filename}:${source.line(at)}`,
      enter: (routine) => this.enter(routine),
      loaderAt: (at) => (loads.has(at) ? () => solution.follow(loads.get(at)!) : undefined),
    });
  }

  load(): void {
    const { solution, file } = this;
    const { usage } = file.translation;
    this.state.load();
    for (const name of usage.globals) solution.pruner.keepGlobal(name);
    if (file.loads.has(-1)) solution.follow(file.loads.get(-1)!);
    // The strings of `eval` that were compiled with it. Their methods all stay.
    for (const other of summariesOf(file.translation).slice(1))
      new FileState(solution.model, other, { locate: () => `${file.source.filename}:1` }).load();
  }

  private enter(routine: Routine): void {
    const { kind, at } = routine.summary;
    const sections = sectionsOf(this.file.translation);
    const section = kind === "file" ? sections.top : kind === "method" ? sections.methods.get(at) : undefined;
    if (kind === "method") this.entered.add(at);
    // The routine goes first, so that the runtime is read knowing what it defines.
    if (section)
      routine.schedule.add(
        Object.assign(new Watcher(routine.schedule, () => this.need(section, routine)), {
          cause: [routine, routine.entry.describe()],
        }),
      );
  }

  private need({ variables, properties, selectors }: Section, routine: Routine): void {
    const { solution, hoisted } = this;
    const { translation } = this.file;
    for (const name of properties) solution.pruner.properties.of(name).raise();
    // Whatever lowering calls that the summary does not show.
    for (const name of selectors) if (!this.calls.has(name)) send(name, unknownCall(routine.entry, anyValue));
    for (const name of variables) {
      if (translation.usage.helpers.has(name)) {
        this.helpers.add(name);
        solution.useHelper(name);
      } else if (!hoisted.has(name)) {
        const sections = sectionsOf(translation).hoisted.of(name);
        if (sections.length > 0) hoisted.add(name);
        for (const section of sections) this.need(section, routine);
      }
    }
  }

  /** The file without the methods that nothing calls. */
  pruned(): Translation {
    const { translation } = this.file;
    const { model } = this.solution;
    const routines = new Map(
      [...this.state.routines.values()]
        .filter(({ summary }) => summary.kind === "method")
        .map((each) => [each.summary.at, each]),
    );
    const helpers = new Set(this.helpers);
    const fateOf = (at: number): Fate => {
      if (this.entered.has(at)) return "kept";
      const routine = routines.get(at);
      const mayBeRefused =
        model.freezesModules === "surely" ||
        (model.freezesModules && !routine?.parent!.isFirstOpening && routine?.parent!.parent);
      return routine && (routine.isMentioned || mayBeRefused || this.solution.watchesDefinitions)
        ? "hollow"
        : "gone";
    };
    const body = pruned(translation.body, fateOf, (name) => this.hoisted.has(name));
    if (this.hasPrunedMethods()) helpers.add("prunedMethod");
    return { ...translation, body, usage: { ...translation.usage, helpers } };
  }

  hasPrunedMethods(): boolean {
    return sectionsOf(this.file.translation).methods.size > this.entered.size;
  }
}

/** Loading it after all fails loudly. */
export function unloaded(translation: Translation): Translation {
  const failure = js.call(js.call(js.identifier("prunedMethod")));
  const usage = { ...translation.usage, helpers: new Set(["prunedMethod"]) };
  return { ...translation, body: js.functionOf([], [js.statement(failure)]), usage, awaits: undefined };
}
