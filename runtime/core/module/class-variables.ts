import { ModuleClass, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import {
  classVariableAncestors,
  classVariableOwner,
  getClassVariable,
  setClassVariable,
} from "../../object/class-variables.ts";
import { array } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { NameErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { symbol } from "../../values/symbol.ts";
import { isIdentifier, raiseNameError } from "./names.ts";

function toVariableName(receiver: RModule, given: Value): string {
  const name = toName(given);
  if (name.startsWith("@@") && isIdentifier(name.slice(2))) return name;
  raise(NameErrorClass, `'${name}' is not allowed as a class variable name`, { name: given, receiver });
}

method(ModuleClass, "class_variable_get", 1, 1, (self, name) =>
  getClassVariable(self, toVariableName(self, name)),
);
method(ModuleClass, "class_variable_set", 2, 2, (self, name, value) =>
  setClassVariable(self, toVariableName(self, name), value),
);

method(ModuleClass, "class_variable_defined?", 1, 1, (self, given) => {
  const name = toVariableName(self, given);
  return classVariableAncestors(self).some(({ classVariables }) => classVariables?.has(name));
});

method(ModuleClass, "class_variables", 0, 1, (self, inherits = true) => {
  const modules = truthy(inherits) ? classVariableAncestors(self) : [self];
  return array(
    [...new Set(modules.flatMap(({ classVariables }) => [...(classVariables?.keys() ?? [])]))].map(symbol),
  );
});

method(ModuleClass, "remove_class_variable", 1, 1, (self, given) => {
  const name = toVariableName(self, given);
  checkMutable(self);
  const value = self.classVariables?.get(name);
  if (value === undefined) {
    const problem = classVariableOwner(self, name)
      ? `cannot remove ${name}`
      : `class variable ${name} not defined`;
    raiseNameError(`${problem} for ${moduleName(self)}`, self, name);
  }
  self.classVariables!.delete(name);
  return value;
});
