// The clock behind timeout.rb.
import { currentThread } from "../../core/thread/thread.ts";
import { toSeconds } from "../../core/thread/scheduler.ts";
import { feature } from "../../loading/features.ts";
import { expose, singletonOf } from "../../object/classes.ts";
import { privateMethod } from "../../object/define.ts";
import { RModule } from "../../object/modules.ts";
import { $call } from "../../object/selectors.ts";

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
