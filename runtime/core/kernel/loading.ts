// The methods, globals and constants through which a program sees its own loading.
import { takeCaller } from "../../control/caller.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { Kernel, main, nil, ObjectClass, singletonOf, truthy } from "../../dispatch/classes.ts";
import { constant, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { programArguments } from "../../loading/arguments.ts";
import { coreFeature } from "../../loading/features.ts";
import {
  absolutePath,
  bundledFiles,
  identityOfFile,
  loadPath,
  pathText,
  startDirectory,
} from "../../loading/files.ts";
import { atExit, mainFile } from "../../loading/main.ts";
import { importingScript } from "../../loading/program-name.ts";
import { loadedFeatures, loadFile, requireFeature } from "../../loading/require.ts";
import { specialGlobal } from "../../object/globals.ts";
import { fileScope, Scope } from "../../object/scope.ts";
import { toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, LoadErrorClass, raise } from "../../values/exception.ts";
import { procOf } from "../../values/proc.ts";
import { RString } from "../../values/string.ts";
import { directoryName } from "../file/paths.ts";

const $clone = selector("clone");

coreFeature("set");
coreFeature("thread");
coreFeature("monitor");
coreFeature("fiber");
coreFeature("enumerator");
coreFeature("pathname");
coreFeature("rational");
coreFeature("complex");
coreFeature("ruby2_keywords");
coreFeature("rubygems");
coreFeature("rubygems/version rubygems/requirement rubygems/deprecate");
coreFeature("io/wait");
// Gems are found by Gemfile.lock anyway.
coreFeature("bundler/setup");

moduleFunction(Kernel, "require", 1, 1, (_self, name) => requireFeature(pathText(name)));

/** The caller's `__dir__`. It is relative for `-e`, and for an `eval` that was given a relative file name. */
function callerDirectory(): string | undefined {
  const file = takeCaller()?.file;
  if (file === undefined || file.startsWith("(eval")) return undefined;
  const path = absolutePath(file, startDirectory);
  const isLoaded =
    file === path || bundledFiles.has(path) || (file === mainFile?.file && !/^-e?$/.test(file));
  return directoryName(isLoaded ? (identityOfFile(path) ?? path) : file);
}

moduleFunction(
  Kernel,
  "require_relative",
  1,
  1,
  readingCaller(
    (_self, name) => {
      const directory = callerDirectory() ?? raise(LoadErrorClass, "cannot infer basepath");
      return requireFeature(absolutePath(pathText(name), absolutePath(directory)));
    },
    ["file"],
  ),
);

moduleFunction(
  Kernel,
  "__dir__",
  0,
  0,
  readingCaller(() => {
    const directory = callerDirectory();
    return directory === undefined ? nil : new RString(directory);
  }, ["file"]),
);

moduleFunction(Kernel, "load", 1, 2, (_self, name, wrap = false) => {
  if (!truthy(wrap)) {
    loadFile(pathText(name));
    return true;
  }
  const wrapper = wrap instanceof RModule && !(wrap instanceof RClass) ? wrap : new RModule();
  const self = main[$clone](null) as RObject;
  includeModule(singletonOf(self), wrapper);
  loadFile(pathText(name), self, Object.assign(new Scope(wrapper, fileScope()), { visibility: "private" }));
  return true;
});

moduleFunction(Kernel, "at_exit", 0, 0, (_self, block) => {
  if (!block) raise(ArgumentErrorClass, "called without a block");
  atExit(block);
  return procOf(block);
});

specialGlobal("$: $LOAD_PATH $-I", () => loadPath);
specialGlobal('$" $LOADED_FEATURES', () => loadedFeatures);

let programName: Value | undefined;

specialGlobal(
  "$0 $PROGRAM_NAME",
  () => (programName ??= new RString(importingScript ?? mainFile?.file)),
  (name) => (programName = new RString(toStr(name).text)),
);

constant(ObjectClass, "ARGV", programArguments);
specialGlobal("$*", programArguments);
