// `Struct.new`, and making instances of the classes that it gives.
import { wrongArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { invoke, Keywords, keywordsToHash, popKeywords } from "../../control/keywords.ts";
import { checked } from "../../dispatch/arity.ts";
import { nil, singletonOf, truthy } from "../../dispatch/classes.ts";
import { many, privateMethod, rawMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { moduleName } from "../../dispatch/describe.ts";
import { setMethod } from "../../dispatch/dispatch.ts";
import type { MethodFunction, Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { $initializeNew } from "../../dispatch/selectors.ts";
import { invalidateConstant, setConstant } from "../../object/constants.ts";
import { warn } from "../../object/warnings.ts";
import { toS, toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, NameErrorClass, raise } from "../../values/exception.ts";
import { checkMutable, raiseFrozen } from "../../values/frozen.ts";
import { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import {
  completeRecordClass,
  completeValues,
  createRecordClass,
  type RStruct,
  StructClass,
  toMembers,
} from "./record.ts";
import { findMember } from "./struct-members.ts";

function assignByName(self: RStruct, keys: Value[], values: Value[]): void {
  const unknown: string[] = [];
  self.values.fill(nil);
  keys.forEach((key, position) => {
    const index = findMember(self, key);
    if (index < 0) unknown.push(toS(key).text);
    else self.values[index] = values[position];
  });
  if (unknown.length > 0) raise(ArgumentErrorClass, `unknown keywords: ${unknown.join(", ")}`);
}

function initialize(self: RStruct, values: Value[]): Value {
  checkMutable(self);
  const { members, keywordInit } = self;
  const last = values.at(-1);
  if (values.length === 1 && last instanceof Keywords && keywordInit !== false) {
    assignByName(self, last.keys, last.values);
  } else if (keywordInit === true && last !== undefined) {
    if (values.length > 1 || !(last instanceof RHash)) wrongArity(values.length, 0);
    assignByName(self, last.keys(), last.values());
  } else {
    if (values.length > members.length) raise(ArgumentErrorClass, "struct size differs");
    if (last instanceof Keywords) values[values.length - 1] = keywordsToHash(last);
    while (values.length < members.length) values.push(nil);
    self.values = values;
  }
  return nil;
}

privateMethod(StructClass, "initialize", 0, many, withKeywords(initialize));

/** `new`. Given a value for each member, it can skip the standard `initialize`. */
function constructorFor(members: RSymbol[], keywordInit: Value): MethodFunction {
  const standard = StructClass.prototype[$initializeNew];
  const isStandard = standard.arity !== undefined;
  return withKeywords<MethodFunction>(function (block, ...values) {
    const Instance = (this as RClass).Instance as new (values?: Value[]) => RStruct;
    const initializer = (this as RClass).prototype[$initializeNew];
    const complete =
      isStandard &&
      initializer === standard &&
      completeValues(members, values, keywordInit !== true, keywordInit !== false);
    if (complete) return new Instance(complete);
    const instance = new Instance();
    invoke(initializer, instance, block, values);
    return instance;
  });
}

function defineWriter(owner: RClass, name: string, index: number): void {
  const body: MethodFunction = function (_block, value) {
    if (!(this as RStruct).mutable) raiseFrozen(this);
    return ((this as RStruct).values[index] = value);
  };
  body.arity = 1;
  setMethod({ name: `${name}=`, owner, visibility: "public", isMember: true, body: checked(body, 1, 1) });
}

function nameClass(namespace: RClass, name: RString, rubyClass: RClass): void {
  if (!/^\p{Lu}[\w\x80-\uffff]*$/u.test(name.text))
    raise(NameErrorClass, `identifier ${name.text} needs to be constant`, { name, receiver: namespace });
  if (namespace.constants.delete(name.text)) {
    warn(`redefining constant ${moduleName(namespace)}::${name.text}`);
    invalidateConstant(name.text);
  }
  setConstant(namespace, name.text, rubyClass);
}

singletonMethod(
  StructClass,
  "new",
  0,
  many,
  withKeywords((self, names, body) => {
    const [option = nil] = bindKeywords(popKeywords(names), keywordNames("keyword_init"), 0);
    const keywordInit = option === nil ? nil : truthy(option);
    const name = names[0] instanceof RSymbol ? nil : (names.shift() ?? nil);
    const members = toMembers(names);
    const rubyClass = createRecordClass<RStruct>(self, members);
    if (name !== nil) nameClass(self, toStr(name), rubyClass);
    (rubyClass.prototype as RStruct).keywordInit = keywordInit;
    members.forEach((member, index) => defineWriter(rubyClass, member.name, index));
    rawMethod(singletonOf(rubyClass), "new []", -1, constructorFor(members, keywordInit));
    singletonMethod(rubyClass, "keyword_init?", 0, 0, () => keywordInit);
    const suffix = keywordInit === true ? "(keyword_init: true)" : "";
    singletonMethod(rubyClass, "inspect", 0, 0, (receiver) => new RString(moduleName(receiver) + suffix));
    return completeRecordClass(rubyClass, body);
  }),
);
