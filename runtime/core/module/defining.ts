// Adding and removing methods.
import { type Caller, takeCaller } from "../../control/caller.ts";
import { Kernel, main, ModuleClass, nil, ObjectClass, singletonOf } from "../../dispatch/classes.ts";
import { many, method, privateMethod, readingCaller } from "../../dispatch/define.ts";
import { className, moduleName } from "../../dispatch/describe.ts";
import { deleteMethod, selector } from "../../dispatch/dispatch.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { RClass, type RModule } from "../../dispatch/modules.ts";
import { copiedEntry, remakable } from "../../object/copied-methods.ts";
import {
  aliasMethod,
  announceMethod,
  checkModifiable,
  defineIn,
  existingMethod,
  singletonClassFor,
  undefMethod,
} from "../../object/definitions.ts";
import { type Definee, Scope } from "../../object/scope.ts";
import { warn } from "../../object/warnings.ts";
import { toMethodName, toName, toNewMethodName } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { RProc } from "../../values/proc.ts";
import { symbol } from "../../values/symbol.ts";
import { type MethodReference, RMethod, RUnboundMethod } from "../proc/method.ts";
import { blockAsMethod, requireBlock } from "../proc/running.ts";
import { keywordMarkObstacle, unwrapped } from "../proc/signature.ts";
import { raiseNameError } from "./names.ts";

const $method_removed = selector("method_removed");
const $singleton_method_removed = selector("singleton_method_removed");

/** The caller's default visibility counts only for the module whose body it is. */
export function definingIn(module: RModule, caller?: Caller): Definee {
  const definee = caller?.definee;
  // At the top level `self` is not the module, so its default visibility does not apply.
  const isAtTop = definee instanceof Scope && !(definee as Scope).parent;
  return definee?.module === module && definee.visibility !== "public" && !isAtTop
    ? definee
    : { module, visibility: "public" };
}

function defineCopy(
  definee: Definee,
  name: string,
  { owner, body, name: oldName, originalName = oldName }: MethodReference,
): Value {
  if (owner instanceof RClass && !ancestorsOf(definee.module).includes(owner)) {
    raise(
      TypeErrorClass,
      owner.attached
        ? "can't bind singleton method to a different class"
        : `bind argument must be a subclass of ${moduleName(owner)}`,
    );
  }
  const copy = copiedEntry({ name, owner: definee.module, visibility: "public", body });
  return defineIn(definee, name, copy.body!, originalName);
}

function defineMethod(definee: Definee, given: Value, source: Value | undefined, block: MaybeBlock): Value {
  const name = toNewMethodName(given, "first");
  if (source === undefined || source instanceof RProc) {
    const code = source?.block ?? requireBlock(block);
    return defineIn(
      definee,
      name,
      remakable(() => blockAsMethod(code)),
    );
  }
  if (source instanceof RMethod || source instanceof RUnboundMethod)
    return defineCopy(definee, name, source.reference);
  raise(TypeErrorClass, `wrong argument type ${className(source)} (expected Proc/Method/UnboundMethod)`);
}

method(
  ModuleClass,
  "define_method",
  1,
  2,
  readingCaller(
    (self, name, source, block) => defineMethod(definingIn(self, takeCaller()), name, source, block),
    ["definee"],
  ),
);
method(Kernel, "define_singleton_method", 1, 2, (self, name, source, block) =>
  defineMethod(definingIn(singletonClassFor(self)), name, source, block),
);
privateMethod(singletonOf(main), "define_method", 1, 2, (_self, name, source, block) =>
  defineMethod(definingIn(ObjectClass), name, source, block),
);

method(ModuleClass, "alias_method", 2, 2, (self, given, oldName) => {
  const name = toNewMethodName(given, "first");
  aliasMethod(self, name, toMethodName(oldName, "last"));
  return symbol(name);
});

method(ModuleClass, "undef_method", 0, many, (self, names) => {
  for (const name of names) undefMethod(self, toMethodName(name));
  return self;
});

method(ModuleClass, "remove_method", 0, many, (self, names) => {
  for (const given of names) {
    const name = toMethodName(given);
    checkModifiable(self);
    if (/^(object_id|__id__|__send__|initialize)$/.test(name))
      warn(`removing '${name}' may cause serious problems`);
    const entry = self.methods.get(name);
    if (!entry?.body && !entry?.inherits)
      raiseNameError(`method '${name}' not defined in ${moduleName(self)}`, self, name);
    deleteMethod(self, name);
    announceMethod(self, name, $method_removed, $singleton_method_removed);
  }
  return self;
});

privateMethod(ModuleClass, "method_added", 1, 1, () => nil);
privateMethod(ModuleClass, "method_removed", 1, 1, () => nil);
privateMethod(ModuleClass, "method_undefined", 1, 1, () => nil);

function markKeywords(module: RModule, names: Value[]): Value {
  checkModifiable(module);
  for (const given of names) {
    const name = toName(given);
    const { body, owner, definer } = existingMethod(module, name);
    const obstacle =
      owner !== module
        ? "can only set in method defining module"
        : definer && !(definer instanceof RClass)
          ? "method not defined in Ruby"
          : keywordMarkObstacle(body, "method");
    if (obstacle) warn(`Skipping set of ruby2_keywords flag for ${name} (${obstacle})`);
    else body.marksKeywords = unwrapped(body).marksKeywords = true;
  }
  return nil;
}

privateMethod(ModuleClass, "ruby2_keywords", 0, many, markKeywords);
privateMethod(singletonOf(main), "ruby2_keywords", 0, many, (_self, names) =>
  markKeywords(ObjectClass, names),
);
