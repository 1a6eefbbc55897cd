import { Kernel, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { array } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { NameErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { symbol } from "../../values/symbol.ts";
import { isIdentifier } from "../module/names.ts";
import { instanceVariableNames, type VariableName } from "./copy.ts";

function toVariableName(receiver: Value, given: Value): VariableName {
  const name = toName(given);
  if (name[0] === "@" && isIdentifier(name.slice(1))) return name as VariableName;
  raise(NameErrorClass, `'${name}' is not allowed as an instance variable name`, { name: given, receiver });
}

method(Kernel, "instance_variables", 0, 0, (self) => array(instanceVariableNames(self).map(symbol)));
method(
  Kernel,
  "instance_variable_get",
  1,
  1,
  (self, name) => (self as RObject)[toVariableName(self, name)] ?? nil,
);
method(
  Kernel,
  "instance_variable_defined?",
  1,
  1,
  (self, name) => (self as RObject)[toVariableName(self, name)] !== undefined,
);

method(Kernel, "instance_variable_set", 2, 2, (self, given, value) => {
  const name = toVariableName(self, given);
  checkMutable(self);
  return ((self as RObject)[name] = value);
});

method(Kernel, "remove_instance_variable", 1, 1, (self, given) => {
  const name = toVariableName(self, given);
  checkMutable(self);
  const value =
    (self as RObject)[name] ??
    raise(NameErrorClass, `instance variable ${name} not defined`, { name: symbol(name), receiver: self });
  delete (self as RObject)[name];
  return value;
});
