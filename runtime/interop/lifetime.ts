// A program that JavaScript can call is not over when its last line has run.
import { nodeProcess } from "../host/node.ts";
import { endProgram, ending, mainFile } from "../loading/main.ts";
import { exceptionBehind } from "./errors.ts";

/** Puts off `at_exit` until the process ends. A page has no such moment. */
export function outliveMain(): void {
  if (!nodeProcess || ending.afterMain !== endProgram) return;
  ending.afterMain = (failure) => failure && endProgram(failure);
  nodeProcess.on("exit", () => endProgram());
}

/** An exception from a callback or a task that is about to end the process ends it as Ruby would. */
export function reportCallbackFailures(): void {
  nodeProcess?.on("uncaughtExceptionMonitor", (error) => {
    const exception = exceptionBehind(error);
    if (mainFile && exception && !nodeProcess!.listenerCount("uncaughtException")) endProgram(exception);
  });
}
