// Solves one file as a part of a program that is open: any of its methods may be called, with anything.
import type { Analysis } from "../analyze/analysis.ts";
import type { Program } from "../parse/ast.ts";
import { allArguments, type Arguments } from "./arguments.ts";
import { Callable } from "./callable.ts";
import { invoke, unknownCall } from "./calls.ts";
import { borrows, hasFlow } from "./core.ts";
import type { Definition } from "./definitions.ts";
import type { Declarations, Facts } from "./facts.ts";
import { Model } from "./model.ts";
import { anything, isExact } from "./patterns.ts";
import { FileState } from "./routines.ts";
import { summarize } from "./summary/index.ts";
import { Turn, Watcher } from "./tasks.ts";
import { anyValue, escape, type Values } from "./values.ts";

/** Stands for the blocks that other files give one method. */
class GivenBlock extends Callable {
  constructor(model: Model, name: string) {
    super(model);
    this.callName = name;
  }

  call(given: Arguments): Values {
    escape(allArguments(given));
    return anyValue;
  }

  protected lose(): void {}
}

/** The name that a method is given its block under. */
function calledAs(name: string): string {
  return name === "initialize" ? "new" : name;
}

function ownDefinitions(model: Model): Definition[] {
  const named = [...model.methodNames.read()].flatMap((name) => [...model.definitions.of(name).read()]);
  return [...named, ...model.wildcards.read()].filter(({ implementation }) => implementation.kind !== "core");
}

type Solved = Pick<Declarations, "protectedNames" | "bindingTakers" | "aliases" | "bindsAnyProc">;

function solve(program: Program, analysis: Analysis, isEval: boolean): Solved {
  const model = new Model(true);
  const file = new FileState(model, summarize(program, analysis, isEval), { locate: () => "" });
  const called = new Set<Definition>();
  file.load();
  new Watcher(
    model.schedule,
    () => {
      for (const definition of ownDefinitions(model)) {
        if (called.has(definition) || definition.implementation.kind === "alias") continue;
        called.add(definition);
        const block = [...model.nil, new GivenBlock(model, calledAs(definition.name))];
        const call = { ...unknownCall(file.top.entry, anyValue), block };
        new Watcher(model.schedule, () => escape(invoke(definition, definition.name, call))).start();
      }
    },
    Turn.boundary,
  ).start();
  // What calls by computed names do is checked at run time.
  model.schedule.drain(Turn.boundary);
  return {
    protectedNames: [...model.protectedNames.read()].sort(),
    bindingTakers: analysis.asksForBindings ? [...model.bindingTakers].sort() : [],
    aliases: model.aliases.filter(([, original]) => !isExact(original) || borrows(original)),
    bindsAnyProc: analysis.asksForBindings && (model.bindsEscaped.read() || model.bindingTakers.size === 0),
  };
}

/** False for most files, which are spared the solver. */
function mayDeclare({ calledNames, symbolNames, asksForBindings, mayAlias }: Analysis): boolean {
  const isNamed = (test: (name: string) => boolean): boolean => [...calledNames, ...symbolNames].some(test);
  return (
    asksForBindings ||
    isNamed((name) => hasFlow(name, "protected")) ||
    (mayAlias && [...symbolNames].some((name) => name === anything || borrows(name)))
  );
}

export function declarationsOf(program: Program, analysis: Analysis, isEval = false): Declarations {
  const { calledNames, scopes } = analysis;
  const unsolved: Solved = { protectedNames: [], bindingTakers: [], aliases: [], bindsAnyProc: false };
  const capturers = [...scopes.keys()].flatMap((node) =>
    node.type === "def" && node.parameters.block ? calledAs(node.name) : [],
  );
  const own: Omit<Facts, keyof Solved> = {
    asksForReceivers: analysis.asksForReceivers,
    definesLambda: analysis.definesLambda,
    usesTopLevel: analysis.usesTopLevel,
  };
  return {
    ...own,
    ...(mayDeclare(analysis) ? solve(program, analysis, isEval) : unsolved),
    calls: [...calledNames],
    asksForBindings: analysis.asksForBindings,
    handOvers: [...analysis.handOvers].flatMap(([from, names]) =>
      names.map((to): [string, string] => [calledAs(from), to]),
    ),
    capturers: [
      ...new Set([
        ...capturers,
        ...[...calledNames].filter((name) => hasFlow(name, "makeProc", "makeLambda")),
      ]),
    ],
    hasTopLevelVariables: program.locals.length > 0,
  };
}
