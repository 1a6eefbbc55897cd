// How much of the runtime and of its files a program keeps: what the model says, all of the core, or everything.
import type { CompileError } from "../diagnostics/compile-error.ts";
import type { Launch } from "../emit/boundary.ts";
import type { Places } from "../emit/places.ts";
import { driver, isSupport } from "../resumable/runtime.ts";
import { explain } from "./explain.ts";
import type { Pausing } from "./pausing.ts";
import type { ProgramFile, ProgramGraph } from "./program/graph.ts";
import type { Catalogue } from "./runtime/catalogue.ts";
import { Saturation, wholeCore } from "./runtime/saturation.ts";
import { Solution } from "./solution.ts";

export interface Demand {
  graph: ProgramGraph;
  launches: Map<ProgramFile, Launch>;
  /** The helpers that start the files. They can change as long as the graph grows. */
  setUpHelpers(): string[];
  hasScript: boolean;
  isMinified?: boolean;
}

export interface Kept {
  files: ProgramFile[];
  helpers: Set<string>;
  /** How the files must be emitted for backtraces. */
  places: Places;
  /** Whether the files and the runtime have resumable forms. */
  canPause: boolean;
  /** The runtime's statements, with no imports or exports. */
  runtimeCode: string;
  /** What keeps much of the runtime. */
  costWarnings: CompileError[];
  /** Why a method, constant or variable of the runtime is linked: each step is needed by the next. */
  explain(name: string): string[] | undefined;
}

export class Keeper {
  /** The exports that only a program that can pause has. */
  private readonly supportNames: string[];

  constructor(
    private readonly runtime: Catalogue,
    private readonly pausing: Pausing,
  ) {
    this.supportNames = [...runtime.exports.keys()].filter(isSupport);
  }

  everything(demand: Demand): Kept {
    return {
      ...this.allFiles(demand),
      runtimeCode: this.pausing.wholeRuntime(),
      costWarnings: [],
      explain: (name) => [`${name}, like all the runtime`],
    };
  }

  whatIsReached(demand: Demand): Kept {
    const solution = new Solution(this.runtime, demand.graph);
    try {
      return this.solved(solution, demand);
    } catch (error) {
      if (error instanceof Saturation) return this.saturated(solution, demand);
      throw error;
    }
  }

  private solved(solution: Solution, demand: Demand): Kept {
    const use = (names: string[]): void => {
      for (const name of names) solution.useHelper(name);
      solution.settle();
    };
    for (const [file, launch] of demand.launches) solution.launch(file, launch);
    solution.follow(demand.graph.unasked);
    use(demand.setUpHelpers());
    // The runtime may have asked for files of its own.
    use(demand.setUpHelpers());
    const places = this.keepPlaces(solution, demand);
    const canPause = solution.keeps(driver);
    if (canPause) use(this.supportNames);
    const files = solution.prunedFiles();
    if (canPause) for (const file of files) file.translation = this.pausing.file(file.translation);
    const code = solution.pruner.code();
    return {
      files,
      helpers: solution.helpers,
      places,
      canPause,
      runtimeCode: canPause ? this.pausing.prunedRuntime(code) : code,
      costWarnings: solution.warnings(),
      explain: (name) => explain(solution, name),
    };
  }

  private saturated(solution: Solution, demand: Demand): Kept {
    const { graph } = demand;
    const kept = this.allFiles(demand);
    const loads = [graph.unasked, ...kept.files.flatMap(({ loads }) => [...loads.values()])];
    const libraries = new Set(
      loads.flatMap(({ isOpen, features }) => [...(isOpen ? graph.features : features)]),
    );
    const code = wholeCore(this.runtime, libraries, kept.helpers);
    const costWarnings = solution.warnings(code);
    return {
      ...kept,
      runtimeCode: this.pausing.prunedRuntime(code),
      costWarnings,
      explain: (name) =>
        explain(solution, name) ?? [`${name}, like all the core, most of which the program can reach`],
    };
  }

  private allFiles({ graph, setUpHelpers }: Demand): Pick<Kept, "files" | "helpers" | "places" | "canPause"> {
    for (const name of this.runtime.libraries) graph.require(name);
    graph.follow();
    const files = [...graph.files.values()];
    for (const file of files) file.translation = this.pausing.file(file.translation);
    const used = files.flatMap(({ translation }) => [...translation.usage.helpers]);
    return {
      files,
      helpers: new Set([...setUpHelpers(), ...this.supportNames, ...used]),
      places: "markers",
      canPause: true,
    };
  }

  /** A script's failure is reported with its frames. A library's reaches JavaScript, which has source maps. */
  private keepPlaces(solution: Solution, { hasScript, isMinified }: Demand): Places {
    const { raised, readsBacktraces, rubyFrameAt, placesInMarkers, placesInTable } = this.runtime.landmarks;
    const { pruner } = solution;
    const isRead = pruner.isLinked(readsBacktraces);
    if (!pruner.isLinked(raised)) return "none";
    if (isMinified && !isRead && !hasScript) return "none";
    const places = isRead || isMinified ? "markers" : "table";
    for (const reader of [rubyFrameAt, places === "markers" ? placesInMarkers : placesInTable])
      pruner.useVariable(reader);
    solution.settle();
    return places;
  }
}
