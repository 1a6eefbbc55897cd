// Taking turns without being asked. Loops call `offerTurn` while `turns.areShared`; see src/resumable/turns.ts.
import { needsTranslation } from "../../control/forms.ts";
import { featuresLoading } from "../../loading/require.ts";
import { takeInterruptions } from "./interruptions.ts";
import { pass } from "./scheduler.ts";
import { currentThread, now, pausedThreads, runningThreads, turns } from "./thread.ts";

/** In milliseconds, as in Ruby. */
const timeSlice = 100;

/** Reading the clock takes as long as many rounds of a loop. */
const offersPerLook = 64;
let offersLeft = offersPerLook;

/** For whatever makes a second thread, or sets an alarm. */
export function shareTurns(): void {
  needsTranslation();
  turns.areShared = true;
}

export function offerTurn(): unknown {
  return --offersLeft > 0 || lookAtClock();
}

function lookAtClock(): void {
  offersLeft = offersPerLook;
  const thread = currentThread();
  const isAlone = pausedThreads.size + runningThreads.length === 1;
  if (isAlone && thread.alarms.size + thread.interruptions.length === 0) turns.areShared = false;
  takeInterruptions(thread, false);
  // Another thread would not wait for the file, as it does in Ruby, but find it half loaded.
  const isLoading = thread !== runningThreads[0] && featuresLoading() > thread.loadingAtTurn;
  if (!isAlone && !isLoading && now() >= (thread.turnEnd ??= now() + timeSlice)) pass();
}
