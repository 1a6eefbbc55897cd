// Signals as names and exceptions. None is ever delivered: JavaScript cannot interrupt running code.
import { wrongArity } from "../../control/arguments.ts";
import { coreModule, Kernel, nil } from "../../dispatch/classes.ts";
import { method, moduleFunction, privateMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { $call } from "../../dispatch/selectors.ts";
import { trapExit } from "../../loading/main.ts";
import { tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, InterruptClass, raise, SignalExceptionClass } from "../../values/exception.ts";
import { hash } from "../../values/hash.ts";
import { isInteger, toIndex } from "../../values/integer.ts";
import { procOf } from "../../values/proc.ts";
import { RString, string } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { requireBlock } from "../proc/running.ts";

const $message = selector("message");

export const Signal = coreModule("Signal");

/** In the order of Linux's numbers. */
const signalNames = (
  "EXIT HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP TSTP " +
  "TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH IO PWR SYS"
).split(" ");
const highestSignal = 64;

function signalNumber(signal: Value): number {
  if (isInteger(signal)) {
    if (signal < 0 || signal > highestSignal) raise(ArgumentErrorClass, `invalid signal number (${signal})`);
    return Number(signal);
  }
  const text = signal instanceof RSymbol ? signal.name : tryStr(signal)?.text;
  const name =
    text?.replace(/^SIG/, "") ?? raise(ArgumentErrorClass, `bad signal type: '${className(signal)}'`);
  const number = signalNames.indexOf(name);
  return number >= 0 ? number : raise(ArgumentErrorClass, `unsupported signal 'SIG${name}'`);
}

privateMethod(SignalExceptionClass, "initialize", 1, 2, (self, signal, message) => {
  if (message !== undefined && !isInteger(signal)) wrongArity(2, 1);
  const number = signalNumber(signal);
  self.details.signal = number;
  self.message = message ?? string(`SIG${signalNames[number] ?? number}`);
  return self;
});
method(SignalExceptionClass, "signo", 0, 0, ({ details }) => details.signal ?? nil);
method(SignalExceptionClass, "signm", 0, 0, (self) => self[$message](null));

privateMethod(InterruptClass, "initialize", 0, 1, (self, message) => {
  self.details.signal = signalNames.indexOf("INT");
  self.message = message ?? string("Interrupt");
  return self;
});

moduleFunction(Signal, "list", 0, 0, () =>
  hash(signalNames.flatMap((name, number) => [string(name), number])),
);
moduleFunction(Signal, "signame", 1, 1, (_self, number) => {
  const name = signalNames[toIndex(number)];
  return name ? string(name) : nil;
});

const handlers = new Map<number, Value>();

function trap(_self: Value, signal: Value, command: Value | undefined, block: MaybeBlock): Value {
  const number = signalNumber(signal);
  const handler = command ?? procOf(requireBlock(block));
  if (number === 0)
    trapExit(() => (handler === nil || handler instanceof RString ? nil : handler[$call](null, 0)));
  const previous = handlers.get(number) ?? string("DEFAULT");
  handlers.set(number, handler);
  return previous;
}

moduleFunction(Signal, "trap", 1, 2, trap);
moduleFunction(Kernel, "trap", 1, 2, trap);
