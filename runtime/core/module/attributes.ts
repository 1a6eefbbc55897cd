import { takeCaller } from "../../control/caller.ts";
import { ModuleClass } from "../../dispatch/classes.ts";
import { many, method, readingCaller } from "../../dispatch/define.ts";
import type { MethodFunction, Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { readerFor, writerFor } from "../../object/attributes.ts";
import { defineIn } from "../../object/definitions.ts";
import type { Definee } from "../../object/scope.ts";
import { warnDeprecated } from "../../object/warnings.ts";
import { array } from "../../values/array.ts";
import { toNewMethodName } from "../../values/convert.ts";
import { definingIn } from "./defining.ts";
import { isIdentifier, raiseNameError } from "./names.ts";

function defineAttributes(module: RModule, values: Value[], reads: boolean, writes: boolean): Value {
  const caller = takeCaller();
  const { visibility } = definingIn(module, caller);
  const definee: Definee = { module, visibility: visibility === "module_function" ? "private" : visibility };
  const define = (name: string, parameters: string, body: MethodFunction): Value => {
    body.signature = `${caller?.location ?? ""}|${parameters}`;
    return defineIn(definee, name, body);
  };
  const defined: Value[] = [];
  for (const value of values) {
    const name = toNewMethodName(value);
    if (!isIdentifier(name)) raiseNameError(`invalid attribute name '${name}'`, module, name);
    if (reads) defined.push(define(name, "", readerFor(name)));
    if (writes) defined.push(define(`${name}=`, "()", writerFor(name)));
  }
  return array(defined);
}

method(
  ModuleClass,
  "attr_reader",
  0,
  many,
  readingCaller((self, names) => defineAttributes(self, names, true, false), ["definee", "location"]),
);
method(
  ModuleClass,
  "attr_writer",
  0,
  many,
  readingCaller((self, names) => defineAttributes(self, names, false, true), ["definee", "location"]),
);
method(
  ModuleClass,
  "attr_accessor",
  0,
  many,
  readingCaller((self, names) => defineAttributes(self, names, true, true), ["definee", "location"]),
);

method(
  ModuleClass,
  "attr",
  0,
  many,
  readingCaller(
    (self, values) => {
      const [name, writes] = values;
      if (values.length !== 2 || typeof writes !== "boolean")
        return defineAttributes(self, values, true, false);
      const defined = defineAttributes(self, [name], true, writes);
      warnDeprecated("optional boolean argument is obsoleted");
      return defined;
    },
    ["definee", "location"],
  ),
);
