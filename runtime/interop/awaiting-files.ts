// Runs a file that awaits at its top level. Its module awaits the end.
import { resumableBody } from "../control/forms.ts";
import { main } from "../dispatch/classes.ts";
import type { Value } from "../dispatch/model.ts";
import { optimizeStubHolder } from "../dispatch/stubs.ts";
import { absolutePath, startDirectory } from "../loading/files.ts";
import { beginMain, endMain } from "../loading/main.ts";
import { featureState, loadedFeatures } from "../loading/require.ts";
import { fileScope } from "../object/scope.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { trackFrames } from "../values/frames.ts";
import { RString } from "../values/string.ts";
import { promiseOf, startTask } from "./tasks.ts";

function workOf({ body }: CompiledFile, prepare?: () => void): () => Value {
  resumableBody(body);
  return () => {
    prepare?.();
    return body(main, fileScope());
  };
}

/** Like `runMain` */
export function runAwaitingMain(code: CompiledFile, prepare?: () => void): Promise<void> {
  beginMain(code);
  return new Promise((resolve) =>
    startTask(
      workOf(code, prepare),
      () => resolve(endMain()),
      (failure) => resolve(endMain(failure)),
    ),
  );
}

/** Like `importFile` */
export function importAwaitingFile(code: CompiledFile): unknown {
  optimizeStubHolder();
  const path = absolutePath(code.file, startDirectory);
  if (featureState(path) !== "unloaded") return;
  loadedFeatures.items.push(new RString(path));
  trackFrames(code, "<top (required)>");
  return promiseOf(workOf(code), () => undefined).value;
}
