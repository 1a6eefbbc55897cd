import { nil, singletonOf } from "../../dispatch/classes.ts";
import { method, moduleFunction, undefineMethod } from "../../dispatch/define.ts";
import { specialGlobal } from "../../object/globals.ts";
import { isEqual } from "../../values/equality.ts";
import { unsupported } from "../../values/exception.ts";
import { string } from "../../values/string.ts";
import { Process } from "./process.ts";
import { describeEnd, ExitStatusClass, lastChild, RExitStatus } from "./status.ts";

specialGlobal("$?", () => lastChild.status);
moduleFunction(Process, "last_status", 0, 0, () => lastChild.status);

/** As the system's `wait` gives it. */
function bitsOf(status: RExitStatus): number {
  return status.signalNumber ?? status.code << 8;
}

function describe(status: RExitStatus): string {
  return `pid ${status.pid} ${describeEnd(status)}`;
}

undefineMethod(singletonOf(ExitStatusClass), "new");
method(ExitStatusClass, "pid", 0, 0, ({ pid }) => pid);
method(ExitStatusClass, "exitstatus", 0, 0, ({ code, signal }) => (signal ? nil : code));
method(ExitStatusClass, "success?", 0, 0, ({ code, signal }) => (signal ? nil : code === 0));
method(ExitStatusClass, "exited?", 0, 0, ({ signal }) => !signal);
method(ExitStatusClass, "signaled?", 0, 0, ({ signal }) => !!signal);
method(ExitStatusClass, "termsig", 0, 0, (self) => self.signalNumber ?? nil);
// Only a child that has ended is ever reported.
method(ExitStatusClass, "stopped?", 0, 0, () => false);
method(ExitStatusClass, "stopsig", 0, 0, () => nil);
method(
  ExitStatusClass,
  "coredump?",
  0,
  0,
  ({ signal }) => !!signal && unsupported("Asking about a core dump"),
);
method(ExitStatusClass, "to_i", 0, 0, bitsOf);
method(ExitStatusClass, "==", 1, 1, (self, other) =>
  other instanceof RExitStatus ? bitsOf(self) === bitsOf(other) : isEqual(bitsOf(self), other),
);
method(ExitStatusClass, "to_s", 0, 0, (self) => string(describe(self)));
method(ExitStatusClass, "inspect", 0, 0, (self) => string(`#<Process::Status: ${describe(self)}>`));
