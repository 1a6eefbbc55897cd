// Classes and modules, which the format holds by name.
import { ObjectClass } from "../../dispatch/classes.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { findConstant } from "../../object/constants.ts";
import { toConstantName } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RString } from "../../values/string.ts";

export function moduleAt(path: string): RModule {
  let module: RModule = ObjectClass;
  const names = path.split("::");
  names.forEach((name, index) => {
    const found = findConstant(module, toConstantName(new RString(name)), false)?.entry.value;
    if (found === undefined) {
      const reached = names.slice(0, index + 1).join("::");
      raise(ArgumentErrorClass, `undefined class/module ${reached}${reached === path ? "" : "::"}`);
    }
    module =
      found instanceof RModule ? found : raise(TypeErrorClass, `${path} does not refer to class/module`);
  });
  return module;
}

export function classAt(path: string): RClass {
  const found = moduleAt(path);
  return found instanceof RClass ? found : raise(ArgumentErrorClass, `${path} does not refer to class`);
}

export function pathOf(module: RModule): string {
  if ((module as RClass).attached) raise(TypeErrorClass, "singleton class can't be dumped");
  const path = moduleName(module);
  if (path[0] === "#") {
    raise(TypeErrorClass, `can't dump anonymous ${module instanceof RClass ? "class" : "module"} ${path}`);
  }
  return moduleAt(path) === module ? path : raise(TypeErrorClass, `${path} can't be referred to`);
}
