// Objects that name their class, which then makes them with `json_create`.
import type { RHash } from "../../core/hash/hash.ts";
import { frozenString } from "../../core/string/literals.ts";
import { RString } from "../../core/string/string.ts";
import { ObjectClass } from "../../object/classes.ts";
import { findConstant } from "../../object/constants.ts";
import { overrideSelector } from "../../object/dispatch.ts";
import type { Value } from "../../object/model.ts";
import { RModule } from "../../object/modules.ts";
import { isUserDefined } from "../../object/send.ts";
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
