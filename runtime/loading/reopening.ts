// A program may open `module JSON` before it requires the library, which Ruby then reopens. Ours is made
// beforehand, so it takes over what the program has put in its own.
import { ObjectClass, singletonOf } from "../dispatch/classes.ts";
import { setMethod } from "../dispatch/dispatch.ts";
import { RModule } from "../dispatch/modules.ts";
import { invalidateConstant } from "../object/constants.ts";

function adoptMethods(owner: RModule, earlier: RModule): void {
  for (const [name, entry] of earlier.methods) if (!owner.methods.has(name)) setMethod({ ...entry, owner });
}

function adopt(module: RModule, earlier: RModule): void {
  for (const [name, entry] of module.constants) earlier.constants.set(name, entry);
  // The code that was written inside the earlier one still looks there.
  Object.assign(module, { constants: earlier.constants });
  adoptMethods(module, earlier);
  adoptMethods(singletonOf(module), singletonOf(earlier));
  for (const key of Object.keys(earlier) as `@${string}`[]) if (key[0] === "@") module[key] = earlier[key];
}

export function installReopening(install: () => void): void {
  const before = [...ObjectClass.constants];
  install();
  for (const [name, { value: earlier }] of before) {
    const module = ObjectClass.constants.get(name)?.value;
    if (module === earlier || !(module instanceof RModule && earlier instanceof RModule)) continue;
    adopt(module, earlier);
    invalidateConstant(name);
  }
}
