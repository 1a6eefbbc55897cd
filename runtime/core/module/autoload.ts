import { type Caller, takeCaller } from "../../control/caller.ts";
import { Kernel, main, ModuleClass, nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import { method, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import type { ConstantEntry, RClass, RModule } from "../../dispatch/modules.ts";
import { featureState } from "../../loading/require.ts";
import { announceConstant, findConstant, invalidateConstant, ownConstant } from "../../object/constants.ts";
import { toName, toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { tryCall } from "../../values/probing.ts";
import { string } from "../../values/string.ts";
import { isConstantName, raiseNameError } from "./names.ts";

const $require = selector("require");
const $to_path = selector("to_path");

export function pendingEntry(
  module: RModule,
  name: string,
  feature: string,
  location?: string,
  onUndefined?: () => void,
): ConstantEntry {
  let isLoading = false;
  const load = (): void => {
    isLoading = true;
    try {
      main[$require](null, string(feature));
    } finally {
      isLoading = false;
    }
    if (module.constants.get(name) !== entry) return;
    module.constants.delete(name);
    onUndefined?.();
  };
  const entry: ConstantEntry = {
    value: undefined,
    autoload: feature,
    location,
    // Once its file has started the constant counts as missing, so that the file can define it.
    get load() {
      return isLoading || featureState(feature) !== "unloaded" ? undefined : load;
    },
  };
  return entry;
}

function autoload(module: RModule, given: Value, path: Value, caller: Caller | undefined): Value {
  const name = toName(given);
  const feature = toStr(tryCall(path, $to_path) ?? path).text;
  if (!isConstantName(name)) raiseNameError(`autoload must be constant name: ${name}`, module, name);
  if (!feature) raise(ArgumentErrorClass, "empty feature name");
  checkMutable(module);
  const existing = module.constants.get(name);
  if (existing && !existing.autoload) return nil;
  module.constants.set(name, pendingEntry(module, name, feature, caller?.location));
  invalidateConstant(name);
  announceConstant(module, name);
  return nil;
}

function pendingFeature(module: RModule, given: Value, inherits: Value = true): Value {
  const name = toName(given);
  const found = truthy(inherits)
    ? findConstant(module, name, false, false)
    : ownConstant(module, name, false);
  return found?.entry.autoload ? string(found.entry.autoload) : nil;
}

function enclosingModule(caller: Caller | undefined): RModule {
  let module = caller?.definee?.module ?? ObjectClass;
  while ((module as RClass).attached) module = (module as RClass).superclass!;
  return module;
}

method(
  ModuleClass,
  "autoload",
  2,
  2,
  readingCaller((self, name, path) => autoload(self, name, path, takeCaller()), ["definee", "location"]),
);
method(ModuleClass, "autoload?", 1, 2, pendingFeature);

moduleFunction(
  Kernel,
  "autoload",
  2,
  2,
  readingCaller(
    (_self, name, path) => {
      const caller = takeCaller();
      return autoload(enclosingModule(caller), name, path, caller);
    },
    ["definee", "location"],
  ),
);
moduleFunction(
  Kernel,
  "autoload?",
  1,
  2,
  readingCaller(
    (_self, name, inherits) => pendingFeature(enclosingModule(takeCaller()), name, inherits),
    ["definee", "location"],
  ),
);
