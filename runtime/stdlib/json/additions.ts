// Objects that name their class, which then makes them with `json_create`.
import { ObjectClass } from "../../dispatch/classes.ts";
import { overrideSelector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { findConstant } from "../../object/constants.ts";
import type { RHash } from "../../values/hash.ts";
import { frozenString } from "../../values/interning.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { Json } from "./json.ts";

const $json_create = overrideSelector("json_create");

export function createId(): Value {
  return Json["@create_id"] ?? frozenString("json_class");
}

/** Only a class that the program has given `json_create` counts, so the linker need keep no other for this. */
export function create(hash: RHash, id: Value): Value | undefined {
  const name = hash.get(id);
  if (!(name instanceof RString)) return undefined;
  let found: Value | undefined = ObjectClass;
  for (const part of name.text.split("::"))
    found = found instanceof RModule ? findConstant(found, part, true)?.entry.value : undefined;
  return found && isUserDefined(found[$json_create]) ? found[$json_create](null, hash) : undefined;
}
