// The clock behind timeout.rb.
import { toSeconds } from "../../core/thread/scheduler.ts";
import { currentThread } from "../../core/thread/thread.ts";
import { expose, singletonOf } from "../../dispatch/classes.ts";
import { privateMethod } from "../../dispatch/define.ts";
import { RModule } from "../../dispatch/modules.ts";
import { $call } from "../../dispatch/selectors.ts";
import { feature } from "../../loading/features.ts";

const Timeout = new RModule();

feature("timeout", () => {
  expose(Timeout, "Timeout");
  privateMethod(singletonOf(Timeout), "with_alarm", 2, 2, (_self, seconds, interrupt, block) => {
    const { alarms } = currentThread();
    const alarm = { time: performance.now() + toSeconds(seconds) * 1000, ring: () => interrupt[$call](null) };
    alarms.add(alarm);
    try {
      const result = block!();
      // Nothing can stop a block that only computes, so it is told when it ends.
      return alarms.has(alarm) && performance.now() >= alarm.time ? alarm.ring() : result;
    } finally {
      alarms.delete(alarm);
    }
  });
});
