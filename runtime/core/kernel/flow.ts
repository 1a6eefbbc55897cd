// Kernel's methods that steer control: `tap`, `catch`, `exit` and their like.
import { Home, Jump, noBlock, stop } from "../../control/jumps.ts";
import { currentError } from "../../control/rescue.ts";
import { exitProcess } from "../../host/process.ts";
import { Kernel, nil, ObjectClass } from "../../object/classes.ts";
import { inspect, toStr } from "../../object/convert.ts";
import { method, moduleFunction, stoppable } from "../../object/define.ts";
import { selector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { raise, RException, SystemExitClass, UncaughtThrowErrorClass } from "../exception/exception.ts";
import { reportUncaught } from "../exception/report.ts";
import { writeToStandardError } from "../io/printing.ts";
import { toIndex } from "../numeric/integer.ts";
import { string } from "../string/string.ts";
import { isIdentical } from "./identity.ts";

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

class Catch extends Home {
  constructor(
    readonly tag: Value,
    readonly outer: Catch | undefined,
  ) {
    super();
  }
}

let innermostCatch: Catch | undefined;

moduleFunction(Kernel, "catch", 0, 1, (_self, tag = new ObjectClass.Instance!(), block) => {
  const home = (innermostCatch = new Catch(tag, innermostCatch));
  try {
    return (block ?? noBlock)(tag);
  } catch (signal) {
    return home.land(signal);
  } finally {
    innermostCatch = home.outer;
  }
});

function jumpTo(tag: Value, value: Value): Jump {
  for (let home = innermostCatch; home; home = home.outer)
    if (isIdentical(home.tag, tag)) return new Jump(home, value);
  raise(UncaughtThrowErrorClass, `uncaught throw ${inspect(tag)}`, { tag, value });
}

moduleFunction(Kernel, "throw", 1, 2, (_self, tag, value = nil) => {
  throw jumpTo(tag, value);
});

function toStatus(value: Value): number {
  return typeof value === "boolean" ? Number(!value) : toIndex(value);
}

moduleFunction(Kernel, "exit", 0, 1, (_self, status = true) =>
  raise(SystemExitClass, "exit", { status: toStatus(status) }),
);

moduleFunction(Kernel, "exit!", 0, 1, (_self, given = false) => {
  const status = toStatus(given);
  exitProcess(status);
  raise(SystemExitClass, "exit", { status });
});

moduleFunction(Kernel, "abort", 0, 1, (_self, given) => {
  const message = given === undefined ? undefined : toStr(given).text;
  if (message !== undefined) writeToStandardError(string(message.replace(/\n?$/, "\n")));
  else if (currentError instanceof RException) reportUncaught(currentError);
  raise(SystemExitClass, message ?? "exit", { status: 1 });
});
