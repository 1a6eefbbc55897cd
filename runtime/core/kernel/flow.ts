// Kernel's methods that steer control: `tap`, `exit` and their like.
import { noBlock } from "../../control/jumps.ts";
import { Kernel } from "../../dispatch/classes.ts";
import { method, moduleFunction, stoppable } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { exitAtOnce } from "../../loading/main.ts";
import { reportUncaught } from "../../loading/report.ts";
import { writeToStandardError } from "../../object/streams.ts";
import { toStr } from "../../values/convert.ts";
import { currentError } from "../../values/current-error.ts";
import { raise, RException, SystemExitClass } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { stop } from "../../values/signals.ts";
import { string } from "../../values/string.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";

const $then = selector("then");

method(
  Kernel,
  "tap",
  0,
  0,
  stoppable((self, block) => ((block ?? noBlock)(self) === stop ? stop : self)),
);
method(
  Kernel,
  "then yield_self",
  0,
  0,
  stoppable((self, block) => (block ? block(self) : enumeratorFor(self, $then, [], () => 1))),
);

function toStatus(value: Value): number {
  return typeof value === "boolean" ? Number(!value) : toIndex(value);
}

moduleFunction(Kernel, "exit", 0, 1, (_self, status = true) =>
  raise(SystemExitClass, "exit", { status: toStatus(status) }),
);

moduleFunction(Kernel, "exit!", 0, 1, (_self, status = false) => exitAtOnce(toStatus(status)));

moduleFunction(Kernel, "abort", 0, 1, (_self, given) => {
  const message = given === undefined ? undefined : toStr(given).text;
  if (message !== undefined) writeToStandardError(string(message.replace(/\n?$/, "\n")));
  else if (currentError instanceof RException) reportUncaught(currentError);
  raise(SystemExitClass, message ?? "exit", { status: 1 });
});
