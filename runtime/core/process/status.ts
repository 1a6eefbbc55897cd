// Process::Status, and `$?`.
import { coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { nodeModule } from "../../host/node.ts";
import { Process } from "./process.ts";

export class RExitStatus extends RObject {
  constructor(
    readonly pid = 0,
    readonly code = 0,
    /** The name of the signal that ended it, if one did. */
    readonly signal?: NodeJS.Signals,
  ) {
    super();
  }

  get signalNumber(): number | undefined {
    return this.signal && nodeModule("os")!.constants.signals[this.signal];
  }
}

export const ExitStatusClass = coreClass("Status", ObjectClass, RExitStatus, Process);

export const lastChild: { status: Value } = { status: nil };

export function describeEnd({ code, signal, signalNumber }: RExitStatus): string {
  return signal ? `${signal} (signal ${signalNumber})` : `exit ${code}`;
}
