// The clock behind timeout.rb.
import { takeInterruptions } from "../../core/thread/interruptions.ts";
import { toSeconds } from "../../core/thread/scheduler.ts";
import { currentThread, now } from "../../core/thread/thread.ts";
import { shareTurns } from "../../core/thread/turns.ts";
import { expose, singletonOf } from "../../dispatch/classes.ts";
import { privateMethod } from "../../dispatch/define.ts";
import { RModule } from "../../dispatch/modules.ts";
import { feature } from "../../loading/features.ts";
import type { RException } from "../../values/exception.ts";

const Timeout = new RModule();

feature("timeout", () => {
  expose(Timeout, "Timeout");
  privateMethod(singletonOf(Timeout), "with_alarm", 2, 2, (_self, seconds, error, block) => {
    const thread = currentThread();
    const { alarms } = thread;
    const alarm = { time: now() + toSeconds(seconds) * 1000, error: error as RException };
    alarms.add(alarm);
    shareTurns();
    try {
      const result = block!();
      // One long call of a core method cannot be stopped, so the block is told when it ends.
      takeInterruptions(thread, false);
      return result;
    } finally {
      alarms.delete(alarm);
    }
  });
});
