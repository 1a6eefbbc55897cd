// A module's name, and its place among others.
import { isKindOf, ModuleClass, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { overrideSelector } from "../../dispatch/dispatch.ts";
import { ancestorsOf } from "../../dispatch/lookup.ts";
import type { Value } from "../../dispatch/model.ts";
import { type RClass, RModule } from "../../dispatch/modules.ts";
import { toS, toStr } from "../../values/convert.ts";
import { usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, RuntimeErrorClass, TypeErrorClass } from "../../values/exception.ts";
import { freeze } from "../../values/frozen.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { isConstantName } from "./names.ts";

function nameString(text: string): RString {
  return new RString(text, /[^\0-\x7f]/.test(text) ? utf8 : usAscii);
}

const names = new WeakMap<RModule, RString>();

method(ModuleClass, "name", 0, 0, (self) => {
  if (self.name === undefined) return nil;
  if (names.get(self)?.text !== self.name) names.set(self, freeze(nameString(self.name)));
  return names.get(self)!;
});

const $inspect = overrideSelector("inspect");

function describe(module: RModule): string {
  const { attached } = module as RClass;
  if (!(attached instanceof RModule)) return moduleName(module);
  return `#<Class:${isUserDefined(attached[$inspect]) ? toS(attached[$inspect](null)).text : describe(attached)}>`;
}

method(ModuleClass, "to_s inspect", 0, 0, (self) => nameString(describe(self)));

function rename(module: RModule, name: string | undefined, renamed = new Set<RModule>()): void {
  module.name = name;
  renamed.add(module);
  for (const [inner, { value }] of module.constants) {
    if (value instanceof RModule && !value.hasPermanentName && !renamed.has(value))
      rename(value, name && `${name}::${inner}`, renamed);
  }
}

method(ModuleClass, "set_temporary_name", 1, 1, (self, given) => {
  if (self.hasPermanentName) raise(RuntimeErrorClass, "can't change permanent name");
  const name = given === nil ? undefined : toStr(given).text;
  if (name === "") raise(ArgumentErrorClass, "empty class/module name");
  if (name?.replace(/^::/, "").split("::").every(isConstantName)) {
    raise(ArgumentErrorClass, "the temporary name must not be a constant path to avoid confusion");
  }
  rename(self, name);
  return self;
});

method(ModuleClass, "singleton_class?", 0, 0, (self) => (self as RClass).attached !== undefined);
method(ModuleClass, "===", 1, 1, (self, value) => isKindOf(value, self));

/** Negative if `module` descends from `other`; nothing if they are unrelated. */
function relation(module: RModule, other: RModule): number | undefined {
  if (module === other) return 0;
  if (ancestorsOf(module).includes(other)) return -1;
  if (ancestorsOf(other).includes(module)) return 1;
}

function relates(module: RModule, other: Value, ...accepted: number[]): Value {
  if (!(other instanceof RModule)) raise(TypeErrorClass, "compared with non class/module");
  const found = relation(module, other);
  return found === undefined ? nil : accepted.includes(found);
}

method(ModuleClass, "<=>", 1, 1, (self, other) =>
  other instanceof RModule ? (relation(self, other) ?? nil) : nil,
);
method(ModuleClass, "<", 1, 1, (self, other) => relates(self, other, -1));
method(ModuleClass, "<=", 1, 1, (self, other) => relates(self, other, -1, 0));
method(ModuleClass, ">", 1, 1, (self, other) => relates(self, other, 1));
method(ModuleClass, ">=", 1, 1, (self, other) => relates(self, other, 1, 0));
