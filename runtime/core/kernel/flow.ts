// Kernel's methods that steer control: `tap`, `exit` and their like.
import { noBlock, stop } from "../../control/jumps.ts";
import { currentError } from "../../control/rescue.ts";
import { exitAtOnce } from "../../loading/main.ts";
import { Kernel } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { method, moduleFunction, stoppable } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { raise, RException, SystemExitClass } from "../exception/exception.ts";
import { reportUncaught } from "../exception/report.ts";
import { writeToStandardError } from "../io/printing.ts";
import { toIndex } from "../numeric/integer.ts";
import { string } from "../string/string.ts";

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
