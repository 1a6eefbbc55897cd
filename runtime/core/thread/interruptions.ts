// What reaches a thread from outside: `raise`, `kill` and the end of a Timeout.
import { isKindOf, nil, ObjectClass } from "../../dispatch/classes.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { RException, throwError } from "../../values/exception.ts";
import { type Interruption, now, type RThread, type Timing } from "./thread.ts";

function isMeant(interruption: Interruption, module: RModule): boolean {
  return interruption instanceof RException ? isKindOf(interruption, module) : module === ObjectClass;
}

/** The innermost `handle_interrupt` that speaks of it decides. */
function timingOf({ masks }: RThread, interruption: Interruption): Timing {
  return masks.findLast(([module]) => isMeant(interruption, module))?.[1] ?? "immediate";
}

function isDue(thread: RThread, interruption: Interruption, isBlocking: boolean): boolean {
  const timing = timingOf(thread, interruption);
  return timing === "immediate" || (isBlocking && timing === "on_blocking");
}

/** Whether a wait of `thread` must be cut short. */
export function isInterrupted(thread: RThread): boolean {
  const { interruptions } = thread;
  return interruptions.length > 0 && interruptions.some((each) => isDue(thread, each, true));
}

/** Raises or leaves, if anything is due. `thread` is the current one. */
export function takeInterruptions(thread: RThread, isBlocking: boolean): void {
  const { alarms, interruptions } = thread;
  if (alarms.size > 0) {
    const rung = [...alarms].filter(({ time }) => time <= now()).sort((one, other) => one.time - other.time);
    // An outer one that has also run out waits for the next look.
    if (alarms.delete(rung[0])) interruptions.push(rung[0].error);
  }
  if (interruptions.length === 0) return;
  const index = interruptions.findIndex((each) => isDue(thread, each, isBlocking));
  if (index < 0) return;
  const [interruption] = interruptions.splice(index, 1);
  if (interruption instanceof RException) throwError(interruption);
  thread.isKilled = true;
  interruptions.length = 0;
  thread.end.leave(nil);
}
