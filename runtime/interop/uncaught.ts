import { nodeProcess } from "../host/node.ts";
import { endProgram, mainFile } from "../loading/main.ts";
import { exceptionBehind } from "./errors.ts";

/** An exception from a callback or a task that is about to end the process ends it as Ruby would. */
export function reportCallbackFailures(): void {
  nodeProcess?.on("uncaughtExceptionMonitor", (error) => {
    const exception = exceptionBehind(error);
    if (mainFile && exception && !nodeProcess!.listenerCount("uncaughtException")) endProgram(exception);
  });
}
