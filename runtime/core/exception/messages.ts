// Exception's own methods.
import { wrongArity } from "../../control/arguments.ts";
import { invoke, keywordsFor } from "../../control/keywords.ts";
import { classOf, nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { overrideSelector, selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $initialize, $to_s } from "../../dispatch/selectors.ts";
import { isTerminal } from "../../host/output.ts";
import {
  backtraceLines,
  causeChain,
  detailedMessage,
  type Paint,
  reportLines,
  unpainted,
} from "../../loading/report.ts";
import { streams } from "../../object/streams.ts";
import { array, RArray } from "../../values/array.ts";
import { inspect, toS, toStr, tryStr } from "../../values/convert.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, ExceptionClass, raise, RException } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { isUserDefined, respondsTo, tryCall } from "../../values/probing.ts";
import { type RString, string } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { frameText } from "../../values/trace.ts";
import { cloneObject } from "../kernel/copy.ts";
import { currentFrames } from "./location.ts";

const $backtrace = selector("backtrace");
const $ownBacktrace = overrideSelector("backtrace");
const $detailed_message = selector("detailed_message");
const $exception = selector("exception");

privateMethod(ExceptionClass, "initialize", 0, 1, (self, message) => {
  self.message = message ?? nil;
  return self;
});

singletonMethod(
  ExceptionClass,
  "exception",
  0,
  many,
  withKeywords((self, values, block) => {
    const error = new self.Instance!();
    invoke(error[$initialize], error, block, values);
    return error;
  }),
);

method(ExceptionClass, "exception", 0, 1, (self, message) => {
  if (message === undefined || message === self) return self;
  const copy = cloneObject(self) as RException;
  copy.message = message;
  return copy;
});

method(ExceptionClass, "to_s", 0, 0, (self) =>
  self.message === nil ? string(className(self)) : toS(self.message),
);
method(ExceptionClass, "message", 0, 0, (self) => toS(self[$to_s](null)));
method(ExceptionClass, "cause", 0, 0, (self) => self.cause ?? nil);

method(ExceptionClass, "inspect", 0, 0, (self) => {
  const message = toS(self);
  const name = className(self);
  if (!message.text) return string(name);
  return string(`#<${name}:${message.text.includes("\n") ? inspect(message) : ` ${message.text}`}>`);
});

/** Nearly every program calls some `==`, which must not make it pay as one that reads backtraces does. */
function comparedBacktrace(error: RException): Value {
  if (isUserDefined(error[$ownBacktrace])) return error[$ownBacktrace](null);
  const lines = backtraceLines(error);
  return lines ? array(lines.map(string)) : nil;
}

method(ExceptionClass, "==", 1, 1, (self, other) => {
  if (self === other) return true;
  const rival = classOf(other) === classOf(self) ? other : tryCall(other, $exception);
  if (!(rival instanceof RException) || classOf(rival) !== classOf(self)) return false;
  return isEqual(self.message, rival.message) && isEqual(comparedBacktrace(self), comparedBacktrace(rival));
});

const painted: Paint = (text, style) => `\x1b[${style}m${text}\x1b[m`;

function reportsToTerminal(): boolean {
  return streams.error === undefined && isTerminal(2);
}

function toOptions(value: Value | undefined): RHash {
  return value === undefined ? new RHash() : value instanceof RHash ? value : wrongArity(1, 0);
}

function highlightOption(options: RHash): boolean | undefined {
  const value = options.get(symbol("highlight")) ?? nil;
  if (typeof value === "boolean") return value;
  if (value !== nil) raise(ArgumentErrorClass, `expected true or false as highlight: ${inspect(value)}`);
}

singletonMethod(ExceptionClass, "to_tty?", 0, 0, reportsToTerminal);

method(ExceptionClass, "detailed_message", 0, 1, (self, options) =>
  string(detailedMessage(self, highlightOption(toOptions(options)) ? painted : unpainted)),
);

function messageForReport(error: RException, options: RHash, paint: Paint): string {
  const keywords = keywordsFor(error[$detailed_message], options.keys(), options.values());
  const message = respondsTo(error, $detailed_message)
    ? tryStr(error[$detailed_message](null, keywords))
    : undefined;
  return message?.text || paint(className(error), "1;4");
}

function placesForReport(error: RException): string[] {
  const backtrace = error[$backtrace](null);
  if (backtrace instanceof RArray && backtrace.items.length > 0)
    return backtrace.items.map((line) => toStr(line).text);
  return currentFrames()
    .slice(0, 1)
    .map((frame) => frameText({ ...frame, label: "full_message" }));
}

function outermostFirst([message, ...callers]: string[]): string[] {
  const width = `${callers.length}`.length;
  const numbered = callers.map((line, index) =>
    line.replace("\tfrom", `\t${`${index + 1}`.padStart(width)}: from`),
  );
  return [...numbered.reverse(), message];
}

function fullMessage(error: RException, given: RHash): RString {
  const highlights = highlightOption(given) ?? reportsToTerminal();
  const order = given.get(symbol("order")) ?? nil;
  const isReversed = order === symbol("bottom");
  if (!isReversed && order !== nil && order !== symbol("top")) {
    raise(ArgumentErrorClass, `expected :top or :bottom as order: ${inspect(order)}`);
  }
  const paint = highlights ? painted : unpainted;
  const options = given.copy();
  options.set(symbol("highlight"), highlights);
  const reports = Array.from(causeChain(error), (link) =>
    reportLines(link, placesForReport(link), messageForReport(link, options, paint)),
  );
  if (!isReversed) return string(reports.flat().join(""));
  const heading = `${paint("Traceback", "1")} (most recent call last):\n`;
  return string(heading + reports.reverse().flatMap(outermostFirst).join(""));
}

method(ExceptionClass, "full_message", 0, 1, (self, options) => fullMessage(self, toOptions(options)));
