import type { Value } from "../../dispatch/model.ts";
import { IndexErrorClass, NameErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import type { RStruct } from "./record.ts";

function toKey(key: Value): RSymbol | number {
  return key instanceof RSymbol ? key : key instanceof RString ? symbol(key.text) : toIndex(key);
}

/** The position of the member that a name or an offset stands for; negative if there is none. */
export function findMember({ members }: RStruct, given: Value): number {
  const key = toKey(given);
  if (typeof key !== "number") return members.indexOf(key);
  return key < 0 ? key + members.length : key < members.length ? key : -1;
}

export function memberIndex(self: RStruct, given: Value): number {
  const key = toKey(given);
  const index = findMember(self, key);
  if (index >= 0) return index;
  if (typeof key !== "number")
    raise(NameErrorClass, `no member '${key.name}' in struct`, { name: given, receiver: self });
  raise(
    IndexErrorClass,
    `offset ${key} too ${key < 0 ? "small" : "large"} for struct(size:${self.members.length})`,
  );
}
