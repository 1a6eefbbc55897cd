// `value instanceof RString`, for the model's atoms.
import type { Model } from "../../model/model.ts";
import type { Flag } from "../../model/tasks.ts";
import { anyValue, type Atom, noValue, unknown, type Values } from "../../model/values.ts";
import type { Held } from "./description.ts";
import { thing } from "./script-values.ts";
import type { Split } from "./tests.ts";

/** With more classes than this, it tells nothing to list them. */
const mostInstances = 8;

/** `used` tells whether kept code can construct the JavaScript class. */
export function instanceTester(
  model: Model,
  { classes, represents }: Extract<Held, { classes: number[] }>,
  used: Flag,
): (atom: Atom) => Split {
  const modules = classes.map((place) => model.coreModules[place]);
  // The runtime may have instances of it that are no Ruby objects, or are of any class.
  const isOpen = (): boolean => represents === undefined && used.read();
  function instances(): Values {
    const heirs = modules.flatMap((module) => [...module.heirs.read()]);
    const hasModules = modules.some((module) => module.ancestors().has(model.core("Module")));
    return isOpen() || hasModules || heirs.length > mostInstances ? anyValue : heirs;
  }
  return (atom) => {
    if (atom === unknown || atom === thing) return [instances(), [atom]];
    if (!atom.dispatch) return [noValue, [atom]];
    const ancestors = atom.dispatch.ancestors();
    const isHeir = modules.some((module) => ancestors.has(module));
    const hasUnknownParent = model.inheritsUnknown(atom.dispatch);
    const mayHold = isHeir || (hasUnknownParent && instances().length > 0);
    return [mayHold ? [atom] : noValue, isHeir && atom.dispatch.isCore ? noValue : [atom]];
  };
}
