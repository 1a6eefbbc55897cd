// Runs a program from its first line to its exit status.
import { closure } from "../control/blocks.ts";
import { isKindOf, main, nil } from "../dispatch/classes.ts";
import type { Block, Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { optimizeStubHolder } from "../dispatch/stubs.ts";
import { nodeProcess } from "../host/node.ts";
import { flushOutput } from "../host/output.ts";
import { exitProcess } from "../host/process.ts";
import { recordDeepOverflows } from "../host/stack.ts";
import { addMethod } from "../object/definitions.ts";
import { fileScope } from "../object/scope.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { setCurrentError } from "../values/current-error.ts";
import { raise, raised, type RException, SystemExitClass } from "../values/exception.ts";
import { rubyFrameAt, trackFrames } from "../values/frames.ts";
import { rescued } from "../values/rescue.ts";
import { adviseOn, installGemFinder } from "./gems.ts";
import { reportUncaught } from "./report.ts";
import { checkStrictMode } from "./strict-mode.ts";

export let mainFile: CompiledFile | undefined;

export const exitHandlers: Block[] = [];
let isWatchingExit = false;

/** The end of the main file is not always the end of the program, and a library has no main file. */
export function watchExit(): void {
  if (!isWatchingExit) nodeProcess?.on("exit", () => endProgram());
  isWatchingExit = true;
}

/** `at_exit` and `END` */
export function atExit(handler: Block): Value {
  watchExit();
  exitHandlers.push(handler);
  return nil;
}

/** The handler of `trap("EXIT")`, which runs before those of `at_exit`. */
const exitTraps: Block[] = [];

export function trapExit(handler: Block): void {
  watchExit();
  exitTraps[0] = handler;
}

/** Runs after the handlers of `at_exit`. */
const lastSteps = new Set<() => void>();

export function atVeryEnd(step: () => void): void {
  watchExit();
  lastSteps.add(step);
}

/** Files that have text in their buffers. */
export const unflushedFiles = new Set<{ flush(): void }>();

export function flushAtExit(file: { flush(): void }): void {
  watchExit();
  unflushedFiles.add(file);
}

function failureOf(run: () => void): RException | undefined {
  try {
    run();
  } catch (thrown) {
    return rescued(thrown);
  }
}

function isExit(error: RException): boolean {
  return isKindOf(error, SystemExitClass);
}

/** Runs the handlers of `at_exit`, reports `failure`, and ends the process if anything has failed. */
export function endProgram(failure?: RException): void {
  let last = failure;
  if (isLinked(exitTraps)) exitHandlers.push(...exitTraps.splice(0));
  for (let handler; (handler = exitHandlers.pop());) {
    setCurrentError(last ?? nil);
    const error = failureOf(handler);
    if (error && !isExit(error)) reportUncaught(error);
    last = error ?? last;
  }
  if (isLinked(lastSteps)) for (const step of lastSteps) failureOf(step);
  if (failure && !isExit(failure)) reportUncaught(failure);
  if (isLinked(installGemFinder) && failure) adviseOn(failure);
  if (isLinked(unflushedFiles)) for (const file of unflushedFiles) failureOf(() => file.flush());
  if (last) exitProcess(isExit(last) ? Number(last.details.status ?? 0) : 1);
  flushOutput();
}

/** `exit!`. A browser has no process to end, so there it unwinds. */
export function exitAtOnce(status: number): never {
  exitHandlers.length = 0;
  if (isLinked(exitTraps)) exitTraps.length = 0;
  if (isLinked(lastSteps)) lastSteps.clear();
  exitProcess(status);
  raise(SystemExitClass, "exit", { status });
}

let isOutlived = false;

/** For a program that JavaScript can call: puts off `at_exit` until the process ends. A page has no such moment. */
export function outliveMain(): void {
  // Whatever is imported may have been bundled again.
  checkStrictMode();
  isOutlived = !!nodeProcess;
}

export function endMain(failure?: RException): void {
  if (failure || !isOutlived) endProgram(failure);
  else flushOutput();
}

export function beginMain(code: CompiledFile): void {
  trackFrames((mainFile = code));
  optimizeStubHolder();
}

/** `prepare` runs first, as a part of the program. */
export function runMain(code: CompiledFile, prepare?: () => void): void {
  beginMain(code);
  // A program that raises nothing, and has no function to overflow the stack with, needs no report of a failure.
  if (!isLinked(raised) && !isLinked(addMethod) && !isLinked(closure) && !isLinked(watchExit)) {
    prepare?.();
    code.body(main, fileScope());
    return flushOutput();
  }
  const restoreLimit = isLinked(rubyFrameAt) && recordDeepOverflows();
  const failure = failureOf(() => {
    prepare?.();
    code.body(main, fileScope());
  });
  if (restoreLimit) restoreLimit();
  endMain(failure);
}
