// `raise`, and the globals that hold the exception being handled.
import { checkArity } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { Keywords, keywordsToHash } from "../../control/keywords.ts";
import { Kernel, nil, singletonOf } from "../../dispatch/classes.ts";
import { rawMethod, readingCaller, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { MethodFunction, Value } from "../../dispatch/model.ts";
import { RClass } from "../../dispatch/modules.ts";
import { isLinked } from "../../dispatch/reflection.ts";
import { $new } from "../../dispatch/selectors.ts";
import { causeChain } from "../../loading/report.ts";
import { specialGlobal } from "../../object/globals.ts";
import { tryStr } from "../../values/convert.ts";
import { currentError } from "../../values/current-error.ts";
import {
  ArgumentErrorClass,
  raise,
  raised,
  RException,
  RuntimeErrorClass,
  TypeErrorClass,
} from "../../values/exception.ts";
import { tryCall } from "../../values/probing.ts";
import { string } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";

const $backtrace = selector("backtrace");
const $exception = selector("exception");
const $set_backtrace = selector("set_backtrace");

/** The exception that the positional arguments of `raise` describe. */
export function makeException(values: Value[]): RException {
  checkArity(values.length, 0, 3);
  const source = values[0] ?? string("");
  const message = values[1];
  const backtrace = values[2];
  const text =
    values.length < 2 && !(source instanceof RException || source instanceof RClass) && tryStr(source);
  let error: Value | undefined;
  if (text) error = RuntimeErrorClass[$new](null, text);
  else error = message === undefined ? tryCall(source, $exception) : tryCall(source, $exception, message);
  if (!(error instanceof RException)) {
    raise(TypeErrorClass, `exception ${error === undefined ? "class/" : ""}object expected`);
  }
  if (backtrace !== undefined) error[$set_backtrace](null, backtrace);
  return error;
}

/** Was given `cause: nil`, which holds for this one raise. */
let causeless: RException | undefined;

function setCause(error: RException, cause: Value): void {
  if (cause === nil || cause === error) {
    if (error.cause === undefined) (causeless = error).cause = nil;
    return;
  }
  if (!(cause instanceof RException)) raise(TypeErrorClass, "exception object expected");
  if (causeChain(cause).has(error)) raise(ArgumentErrorClass, "circular causes");
  error.cause = cause;
  cause.cause ??= nil;
}

/** Keywords other than `cause:` are the message, as a Hash. */
function makeWithKeywords(values: Value[], keywords: Keywords): RException {
  const options = keywordsToHash(keywords);
  const cause = options.delete(symbol("cause"));
  if (options.size > 0) values.push(options);
  if (values.length === 0) raise(ArgumentErrorClass, "only cause is given with no arguments");
  const error = makeException(values);
  if (cause !== undefined) setCause(error, cause);
  return error;
}

export function toRaise(values: Value[]): RException {
  const last = values[values.length - 1];
  if (last instanceof Keywords) return makeWithKeywords(values.slice(0, -1), last);
  return last === undefined && currentError instanceof RException ? currentError : makeException(values);
}

function withoutClearedBacktrace(error: RException): RException {
  if (error.backtrace === nil) error.backtrace = error.trace = undefined;
  return error;
}

const raiseMethod = readingCaller(
  withKeywords<MethodFunction>(function (_block, ...values) {
    const caller = takeCaller();
    const error = raised(withoutClearedBacktrace(toRaise(values)), caller?.frame);
    if (isLinked(Keywords) && error === causeless) causeless = error.cause = undefined;
    throw error;
  }),
  ["frame"],
);

rawMethod(Kernel, "raise fail", -1, raiseMethod, "private");
rawMethod(singletonOf(Kernel), "raise fail", -1, raiseMethod);

specialGlobal("$!", () => currentError);
specialGlobal(
  "$@",
  () => (currentError === nil ? nil : currentError[$backtrace](null)),
  (backtrace) =>
    currentError === nil
      ? raise(ArgumentErrorClass, "$! not set")
      : currentError[$set_backtrace](null, backtrace),
);
