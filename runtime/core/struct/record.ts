// What Struct and Data share: a class with named members, and a value for each.
import { Keywords } from "../../control/keywords.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { checked } from "../../dispatch/arity.ts";
import { classOf, coreClass, createClass, Enumerable, nil, ObjectClass } from "../../dispatch/classes.ts";
import { singletonMethod } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { selector, setMethod } from "../../dispatch/dispatch.ts";
import { type MaybeBlock, type MethodFunction, RObject, type Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { checkInitializeCopy } from "../../object/copy.ts";
import { RArray } from "../../values/array.ts";
import { inspect, raiseWrongType, toNewMethodName } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { identityHash } from "../../values/hashing.ts";
import { visitOnce, type Visits } from "../../values/recursion.ts";
import { RString } from "../../values/string.ts";
import { type RSymbol, symbol } from "../../values/symbol.ts";
import { holdsNothing } from "../array/elements.ts";
import { storePair } from "../hash/pairs.ts";
import { hashElements } from "../hash/recursive-hashing.ts";

const $inherited = selector("inherited");

const inspecting: Visits = [];
const comparing: Visits = [];

export class RRecord extends RObject {
  override mutable = true;
  /** Lives on the prototype. */
  declare members: RSymbol[];
  values: Value[];

  constructor(values?: Value[]) {
    super();
    this.values = values ?? this.members.map(() => nil);
  }
}

export class RStruct extends RRecord {
  /** The `keyword_init` option, on the prototype: true, false or nil. */
  declare keywordInit: Value;
}

export class RData extends RRecord {}

export const StructClass = coreClass("Struct", ObjectClass, RStruct);
includeModule(StructClass, Enumerable);
StructClass.Instance = undefined;

export const DataClass = coreClass("Data", ObjectClass, RData);
DataClass.Instance = undefined;

export function toMembers(names: Value[]): RSymbol[] {
  const members = names.map((name) => symbol(toNewMethodName(name)));
  const repeated = members.find((member, index) => members.indexOf(member) < index);
  return repeated ? raise(ArgumentErrorClass, `duplicate member: ${repeated.name}`) : members;
}

function defineReader(owner: RClass, name: string, index: number): void {
  const body: MethodFunction = function () {
    return (this as RRecord).values[index];
  };
  body.arity = 0;
  setMethod({ name, owner, visibility: "public", isMember: true, body: checked(body, 0, 0) });
}

export function createRecordClass<Record extends RRecord>(
  superclass: RClass,
  members: RSymbol[],
): RClass<Record> {
  const rubyClass = createClass<Record>(superclass, class extends superclass.representation! {} as never);
  (rubyClass.prototype as RRecord).members = members;
  singletonMethod(rubyClass, "members", 0, 0, () => new RArray([...members]));
  members.forEach(({ name }, index) => defineReader(rubyClass, name, index));
  return rubyClass;
}

/** Announces the class to its superclass, and runs `body` in it. */
export function completeRecordClass(rubyClass: RClass, body: MaybeBlock): RClass {
  rubyClass.superclass![$inherited](null, rubyClass);
  body?.call({ boundSelf: rubyClass, boundDefinee: { module: rubyClass, visibility: "public" } }, rubyClass);
  return rubyClass;
}

/** The values of a call of `new` that gives every member in order, by position or by keyword. */
export function completeValues(
  members: RSymbol[],
  values: Value[],
  takesPositions: boolean,
  takesKeywords: boolean,
): Value[] | undefined {
  const last = values[values.length - 1];
  if (!(last instanceof Keywords))
    return takesPositions && values.length === members.length ? values : undefined;
  if (!takesKeywords || values.length > 1 || last.keys.length !== members.length) return;
  for (let index = 0; index < members.length; index++) if (last.keys[index] !== members[index]) return;
  return last.values.slice();
}

export function copyRecord<Record extends RRecord>(self: Record, original: Value): Record {
  if (checkInitializeCopy(self, original)) self.values = original.values.slice();
  return self;
}

export function hasSameValues(
  self: RRecord,
  other: Value,
  isSame: (left: Value, right: Value) => boolean,
): boolean {
  if (self === other) return true;
  if (classOf(self) !== classOf(other)) return false;
  const { values } = other as RRecord;
  // Plain values cannot lead back here, so they need no guard against cycles.
  let start = 0;
  for (; start < values.length && holdsNothing(self.values[start]) && holdsNothing(values[start]); start++)
    if (!isSame(self.values[start], values[start])) return false;
  if (start === values.length) return true;
  const compareRest = (): boolean =>
    self.values.every((value, index) => index < start || isSame(value, values[index]));
  return visitOnce(comparing, self, other, compareRest) ?? true;
}

export function hashRecord(self: RRecord): number {
  return hashElements(self, self.values, identityHash(classOf(self)));
}

export function inspectRecord(self: RRecord, kind: "struct" | "data"): RString {
  const name = moduleName(classOf(self));
  const describe = (): string => {
    const fields = self.members.map((member, index) => {
      const label = /^(?!\d)[\w\x80-\uffff]+$/.test(member.name) ? member.name : inspect(member);
      return `${label}=${inspect(self.values[index])}`;
    });
    return [name.startsWith("#") ? "" : name, fields.join(", ")].filter(Boolean).join(" ");
  };
  return new RString(`#<${kind} ${visitOnce(inspecting, self, undefined, describe) ?? `${name}:...`}>`);
}

export function recordToHash(self: RRecord, block?: MaybeBlock): RHash {
  const result = new RHash();
  self.members.forEach((member, index) => {
    if (block) storePair(result, block(member, self.values[index]));
    else result.set(member, self.values[index]);
  });
  return result;
}

/** `indexOf` gives a negative number for a key that is no member's. */
export function deconstructKeys(
  self: RRecord,
  keys: Value,
  indexOf: (key: Value) => [key: Value, index: number],
): RHash {
  if (keys === nil) return recordToHash(self);
  if (!(keys instanceof RArray)) raiseWrongType(keys, "Array or nil");
  const result = new RHash();
  if (keys.items.length > self.members.length) return result;
  for (const given of keys.items) {
    const [key, index] = indexOf(given);
    if (index < 0) break;
    result.set(key, self.values[index]);
  }
  return result;
}
