// `build --why`: the chain of steps through which a program reaches a method, a constant or a function.
import { coreMethods, coreTable } from "../model/core.ts";
import type { Task } from "../model/tasks.ts";
import type { Solution } from "./solution.ts";

function tasksNamed({ pruner, model }: Solution, name: string): Task[] {
  const { statements, declarations } = pruner.catalogue;
  const places = [
    ...coreMethods()
      .of(name)
      .map(([, method]) => method),
    ...coreTable.constants.filter((constant) => constant.name === name),
  ];
  const named = statements.filter(
    ({ globals, features }) => globals?.includes(name) || features?.includes(name),
  );
  const candidates = [
    ...places.map(({ statement }) => statements[statement]),
    ...named,
    declarations.get(name),
  ];
  const routines = model
    .definitionsOf(name)
    .flatMap(({ implementation }) =>
      implementation.kind === "ruby" && implementation.routine.isStarted ? implementation.routine : [],
    );
  return [...candidates.flatMap((statement) => (statement && pruner.kept.get(statement)) ?? []), ...routines];
}

/** Each step is needed by the next. Nothing if `name` is not linked. */
export function explain(solution: Solution, name: string): string[] | undefined {
  const [task] = tasksNamed(solution, name);
  if (!task) return undefined;
  const steps = [task.describe(), ...task.history()].filter(({ location }) => location);
  const lines = [...new Set(steps.map(({ description, location }) => `${description} (${location})`))];
  return steps.at(-1)!.place ? lines : [...lines, "every program"];
}
