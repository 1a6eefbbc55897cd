import { wrongArity } from "../../control/arguments.ts";
import { bindKeywords } from "../../control/keyword-parameters.ts";
import { invoke, Keywords, popKeywords } from "../../control/keywords.ts";
import { classOf, nil, singletonOf } from "../../dispatch/classes.ts";
import {
  many,
  method,
  privateMethod,
  rawMethod,
  singletonMethod,
  undefineMethod,
  withKeywords,
} from "../../dispatch/define.ts";
import type { MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { $initializeNew } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { isEql, isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { checkMutable, freeze } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import {
  completeRecordClass,
  completeValues,
  copyRecord,
  createRecordClass,
  DataClass,
  deconstructKeys,
  hashRecord,
  hasSameValues,
  inspectRecord,
  type RData,
  recordToHash,
  toMembers,
} from "./record.ts";

/** The Symbol or String that `key` stands for, and the position of that member; negative if there is none. */
function findMember({ members }: RData, key: Value): [key: Value, index: number] {
  if (key instanceof RSymbol) return [key, members.indexOf(key)];
  const name = toName(key);
  return [key instanceof RString ? key : new RString(name), members.indexOf(symbol(name))];
}

function valuesByName(self: RData, { keys, values }: Keywords): Value[] {
  const { members } = self;
  if (keys.length === members.length && members.every((member, index) => member === keys[index]))
    return values;
  const names = keys.map((given) => {
    const [key, index] = findMember(self, given);
    return members[index] ?? key;
  });
  // With enough keywords, an unknown one is the likelier mistake.
  if (keys.length >= members.length) bindKeywords(new Keywords(names, values), members, 0);
  return bindKeywords(new Keywords(names, values), members, members.length) as Value[];
}

privateMethod(
  DataClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => {
    checkMutable(self);
    const [given = new Keywords([], [])] = values;
    const keywords = given instanceof RHash ? new Keywords(given.keys(), given.values()) : given;
    if (values.length > 1 || !(keywords instanceof Keywords)) wrongArity(values.length, 0);
    self.values = valuesByName(self, keywords);
    freeze(self);
    return nil;
  }),
);

function construct(rubyClass: RClass, block: MaybeBlock, values: Value[]): RData {
  const instance = new rubyClass.Instance!() as RData;
  invoke(instance[$initializeNew], instance, block, values);
  return instance;
}

/** `new`. `initialize` always gets keywords, but the standard one can be skipped. */
function constructorFor(members: RSymbol[]): MethodFunction {
  const standard = DataClass.prototype[$initializeNew];
  const isStandard = standard.arity !== undefined;
  return withKeywords<MethodFunction>(function (block, ...values) {
    const rubyClass = this as RClass;
    const complete =
      isStandard &&
      rubyClass.prototype[$initializeNew] === standard &&
      completeValues(members, values, true, true);
    if (complete) {
      const instance = new (rubyClass.Instance as new (values?: Value[]) => RData)(complete);
      instance.mutable = false;
      return instance;
    }
    const count = values.length;
    if (count === 0 || values[count - 1] instanceof Keywords)
      return count > 1 ? wrongArity(count, 0) : construct(rubyClass, block, values);
    if (count > members.length) wrongArity(count, 0, members.length);
    return construct(rubyClass, block, [new Keywords(members.slice(0, count), values)]);
  });
}

undefineMethod(singletonOf(DataClass), "new");

singletonMethod(DataClass, "define", 0, many, (self, names, body) => {
  const members = toMembers(names);
  const writer = members.find(({ name }) => /[\w\x80-\uffff\]]=$/.test(name));
  if (writer) raise(ArgumentErrorClass, `invalid data member: ${writer.name}`);
  const rubyClass = createRecordClass<RData>(self, members);
  rawMethod(singletonOf(rubyClass), "new []", -1, constructorFor(members));
  undefineMethod(singletonOf(rubyClass), "define");
  return completeRecordClass(rubyClass, body);
});

privateMethod(DataClass, "initialize_copy", 1, 1, (self, original) => freeze(copyRecord(self, original)));

method(DataClass, "==", 1, 1, (self, other) => hasSameValues(self, other, isEqual));
method(DataClass, "eql?", 1, 1, (self, other) => hasSameValues(self, other, isEql));
method(DataClass, "hash", 0, 0, hashRecord);
method(DataClass, "inspect to_s", 0, 0, (self) => inspectRecord(self, "data"));
method(DataClass, "members", 0, 0, (self) => new RArray([...self.members]));
method(DataClass, "deconstruct", 0, 0, (self) => new RArray(self.values.slice()));
method(DataClass, "to_h", 0, 0, recordToHash);

method(DataClass, "deconstruct_keys", 1, 1, (self, keys) =>
  deconstructKeys(self, keys, (key) => findMember(self, key)),
);

method(
  DataClass,
  "with",
  0,
  many,
  withKeywords((self, values) => {
    const changes = popKeywords(values);
    if (values.length > 0) wrongArity(values.length, 0);
    if (!changes) return self;
    const merged = recordToHash(self);
    changes.keys.forEach((key, index) => merged.set(key, changes.values[index]));
    return construct(classOf(self), null, [new Keywords(merged.keys(), merged.values())]);
  }),
);
