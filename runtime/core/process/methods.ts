// Process: clocks, identifiers and exiting. Running other programs is in commands.ts.
import { expose, Kernel, nil } from "../../dispatch/classes.ts";
import { constant, many, moduleFunction, singletonMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { $new } from "../../dispatch/selectors.ts";
import { nodeProcess } from "../../host/node.ts";
import { monotonicClock, processorTime, wallClock } from "../../host/process.ts";
import { mainFile } from "../../loading/main.ts";
import { specialGlobal } from "../../object/globals.ts";
import { array } from "../../values/array.ts";
import { toS } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import type { Integer } from "../../values/integer.ts";
import { frozenString } from "../../values/interning.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { raiseErrno } from "../io/errno.ts";
import { divide, multiply } from "../numeric/arithmetic.ts";
import { StructClass } from "../struct/record.ts";
import { Process } from "./process.ts";

const $abort = selector("abort");
const $exit = selector("exit");
const $exitAtOnce = selector("exit!");

const clockNames = [
  "CLOCK_REALTIME",
  "CLOCK_MONOTONIC",
  "CLOCK_PROCESS_CPUTIME_ID",
  "CLOCK_THREAD_CPUTIME_ID",
  "CLOCK_MONOTONIC_RAW",
  "CLOCK_REALTIME_COARSE",
  "CLOCK_MONOTONIC_COARSE",
];

constant(Process, "CLOCK_REALTIME", () => 0);
constant(Process, "CLOCK_MONOTONIC", () => 1);
constant(Process, "CLOCK_PROCESS_CPUTIME_ID", () => 2);
constant(Process, "CLOCK_THREAD_CPUTIME_ID", () => 3);
constant(Process, "CLOCK_MONOTONIC_RAW", () => 4);
constant(Process, "CLOCK_REALTIME_COARSE", () => 5);
constant(Process, "CLOCK_MONOTONIC_COARSE", () => 6);

function nanosecondsOn(given: Value): Integer {
  const clock = given instanceof RSymbol ? clockNames.indexOf(given.name) : given;
  if (clock === 0 || clock === 5) return multiply(wallClock(), 1000);
  if (clock === 1 || clock === 4 || clock === 6) return monotonicClock();
  if (clock !== 2 && clock !== 3) raiseErrno("EINVAL", " - clock_gettime");
  const { user, system } = processorTime();
  return (user + system) * 1000;
}

function inUnit(nanoseconds: Integer, unit: Value): Value {
  if (unit === nil) return new RFloat(Number(nanoseconds) / 1e9);
  const name = unit instanceof RSymbol ? unit.name : "";
  const [, isFloat, prefix] =
    /^(float_(?!nano))?(|milli|micro|nano)second$/.exec(name) ??
    raise(ArgumentErrorClass, `unexpected unit: ${toS(unit).text}`);
  const size = [1e9, 1e6, 1e3, 1][["", "milli", "micro", "nano"].indexOf(prefix)];
  return isFloat ? new RFloat(Number(nanoseconds) / size) : divide(nanoseconds, size);
}

moduleFunction(Process, "clock_gettime", 1, 2, (_self, clock, unit = nil) =>
  inUnit(nanosecondsOn(clock), unit),
);
moduleFunction(Process, "clock_getres", 1, 2, (_self, clock, unit = nil) =>
  inUnit(clock === 1 ? 1 : 1000, unit),
);

let timesStruct: Value | undefined;

function timesClass(): Value {
  timesStruct ??= expose(
    StructClass[$new](null, ...["utime", "stime", "cutime", "cstime"].map(symbol)) as RModule,
    "Tms",
    Process,
  );
  return timesStruct;
}

constant(Process, "Tms", () => timesClass());
moduleFunction(Process, "times", 0, 0, () => {
  const { user, system } = processorTime();
  return timesClass()[$new](
    null,
    ...[user, system, 0, 0].map((microseconds) => new RFloat(microseconds / 1e6)),
  );
});

specialGlobal("$$", () => nodeProcess?.pid ?? 0);
moduleFunction(Process, "pid", 0, 0, () => nodeProcess?.pid ?? 0);
moduleFunction(Process, "ppid", 0, 0, () => nodeProcess?.ppid ?? 0);
moduleFunction(Process, "uid", 0, 0, () => nodeProcess?.getuid?.() ?? 0);
moduleFunction(Process, "euid", 0, 0, () => nodeProcess?.geteuid?.() ?? 0);
moduleFunction(Process, "gid", 0, 0, () => nodeProcess?.getgid?.() ?? 0);
moduleFunction(Process, "egid", 0, 0, () => nodeProcess?.getegid?.() ?? 0);
singletonMethod(Process, "exit", 0, many, (_self, values) => Kernel[$exit](null, ...values));
singletonMethod(Process, "exit!", 0, many, (_self, values) => Kernel[$exitAtOnce](null, ...values));
singletonMethod(Process, "abort", 0, many, (_self, values) => Kernel[$abort](null, ...values));
moduleFunction(Process, "groups", 0, 0, () => array(nodeProcess?.getgroups?.() ?? []));
moduleFunction(Process, "argv0", 0, 0, () => frozenString(mainFile?.file ?? ""));
// It only asks the interpreter to tidy its memory.
moduleFunction(Process, "warmup", 0, 0, () => true);

constant(Process, "WNOHANG", () => 1);
constant(Process, "WUNTRACED", () => 2);

moduleFunction(Process, "spawn wait waitpid wait2 waitpid2 waitall kill detach daemon", 0, many, () =>
  unsupported("Working with a process while it runs"),
);
moduleFunction(Kernel, "spawn", 0, many, () => unsupported("Working with a process while it runs"));
moduleFunction(Kernel, "fork", 0, many, () => unsupported("Forking"));
