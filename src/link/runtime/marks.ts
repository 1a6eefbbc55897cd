// The marks by which the runtime's code tells the linker what it cannot see; runtime/dispatch/reflection.ts has them.
import { mentionIn } from "../../model/owners.ts";
import { anything } from "../../model/patterns.ts";
import { anyValue } from "../../model/values.ts";
import type { Pruner } from "./prune.ts";

function revealModules({ model, catalogue, variables }: Pruner): void {
  for (const module of model.ownModules.read()) module.object.escape();
  for (const [name, held] of catalogue.held)
    if ("module" in held && variables.of(name).read()) model.coreModules[held.module].object.escape();
}

export function followMark(pruner: Pruner, callee: string, kind: string | undefined): void {
  const { model, catalogue } = pruner;
  if (callee !== catalogue.landmarks.reachesAnyName) return;
  if (kind === "method") mentionIn(model, [model.anywhere], anything);
  else if (kind === "constant") model.constants.readPattern(anything);
  else if (kind === "global") pruner.keepGlobal(anything);
  else if (kind === "module") revealModules(pruner);
  else if (kind === "proc") model.procArguments.add(anyValue);
  else if (kind === "argument") model.takesAnyArgument.raise();
  else if (kind === "field") model.fields.write(anything, anyValue);
}
