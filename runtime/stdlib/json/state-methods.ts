import { method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { toName } from "../../values/convert.ts";
import { generateTo } from "./generator.ts";
import { type RState, StateClass, stateFrom } from "./state.ts";

singletonMethod(StateClass, "from_state", 1, 1, (_self, options) => stateFrom(options));
privateMethod(StateClass, "initialize", 0, 1, (self, options) => self.configure(options));
privateMethod(StateClass, "initialize_copy", 1, 1, (self, other) =>
  Object.assign(self, stateFrom(other), { settings: { ...stateFrom(other).settings }, mutable: true }),
);
method(StateClass, "configure merge", 1, 1, (self, options) => self.configure(options));
method(StateClass, "to_h to_hash", 0, 0, (self) => self.toHash());
method(StateClass, "generate", 1, 2, (self, value, output) => generateTo(output, value, self.copy()));
singletonMethod(StateClass, "generate", 3, 3, (_self, value, options, output) =>
  generateTo(output, value, stateFrom(options)),
);
method(StateClass, "check_circular?", 0, 0, (self) => self.settings.max_nesting !== 0);
method(StateClass, "[]", 1, 1, (self, name) => self.get(toName(name)));
method(StateClass, "[]=", 2, 2, (self, name, value) => {
  self.set(toName(name), value);
  return value;
});

/** Each name is that of a setting, alone or followed by "?" or "=". */
function settingAccessors(owner: RClass<RState>, names: string): void {
  for (const name of names.split(" ")) {
    const setting = name.replace(/[?=]$/, "");
    if (!name.endsWith("=")) method(owner, name, 0, 0, (self) => self.get(setting));
    else {
      method(owner, name, 1, 1, (self, value) => {
        self.set(setting, value);
        return value;
      });
    }
  }
}

settingAccessors(StateClass, "indent indent= space space= space_before space_before=");
settingAccessors(StateClass, "object_nl object_nl= array_nl array_nl= max_nesting max_nesting= depth depth=");
settingAccessors(StateClass, "allow_nan? allow_nan= ascii_only? ascii_only= strict strict? strict=");
settingAccessors(
  StateClass,
  "script_safe script_safe? script_safe= buffer_initial_length buffer_initial_length=",
);
