// ENV. What only reads the variables is answered by a Hash of them.
import { includeModule } from "../../dispatch/ancestry.ts";
import { Enumerable, nil, ObjectClass, singletonOf } from "../../dispatch/classes.ts";
import { constant, many, method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, RObject, Selector, Value } from "../../dispatch/model.ts";
import { $each, $inspect, $to_a } from "../../dispatch/selectors.ts";
import { environment } from "../../host/process.ts";
import { warn } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { inspect, toStr, tryStr } from "../../values/convert.ts";
import { ArgumentErrorClass, KeyErrorClass, raise, TypeErrorClass } from "../../values/exception.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { frozenString } from "../../values/interning.ts";
import { RString } from "../../values/string.ts";
import { enumeratorFor } from "../enumerator/enumerator.ts";
import { raiseErrno } from "../io/errno.ts";

const $assoc = selector("assoc");
const $delete_if = selector("delete_if");
const $each_key = selector("each_key");
const $each_value = selector("each_value");
const $except = selector("except");
const $invert = selector("invert");
const $keep_if = selector("keep_if");
const $key = selector("key");
const $rassoc = selector("rassoc");
const $reject = selector("reject");
const $select = selector("select");
const $to_h = selector("to_h");
const $selectInPlace = selector("select!");
const $rejectInPlace = selector("reject!");
const $hasValue = selector("value?");

const Environment = singletonOf(new ObjectClass.Instance!() as RObject);
includeModule(Environment, Enumerable);
constant(ObjectClass, "ENV", () => Environment.attached!);

function textOf(value: Value, role = "name"): string {
  const { text } = toStr(value);
  return text.includes("\0")
    ? raise(ArgumentErrorClass, `bad environment variable ${role}: contains null byte`)
    : text;
}

function lookUp(name: Value): Value {
  const text = environment[textOf(name)];
  // `process.env` inherits the likes of `constructor`.
  return typeof text === "string" ? Object.assign(new RString(text), { mutable: false }) : nil;
}

function store(given: Value, value: Value): Value {
  const name = textOf(given);
  if (value === nil) delete environment[name];
  else if (/^$|=/.test(name)) raiseErrno("EINVAL", ` - setenv(${name})`);
  else environment[name] = textOf(value, "value");
  return value;
}

function snapshot(): RHash {
  const hash = new RHash();
  for (const name of Object.keys(environment)) hash.set(frozenString(name), lookUp(new RString(name)));
  return hash;
}

method(Environment, "[]", 1, 1, (_self, name) => lookUp(name));
method(Environment, "[]= store", 2, 2, (_self, name, value) => store(name, value));
method(Environment, "key? has_key? include? member?", 1, 1, (_self, name) => lookUp(name) !== nil);
method(Environment, "values_at", 0, many, (_self, names) => new RArray(names.map(lookUp)));
method(Environment, "to_s", 0, 0, () => new RString("ENV"));
method(Environment, "to_hash", 0, 0, () => snapshot());
method(Environment, "size length", 0, 0, () => snapshot().size);
method(Environment, "empty?", 0, 0, () => snapshot().size === 0);
method(Environment, "keys", 0, 0, () => new RArray(snapshot().keys()));
method(Environment, "values", 0, 0, () => new RArray(snapshot().values()));

method(Environment, "fetch", 1, 2, (self, name, fallback, block) => {
  if (block && fallback !== undefined) warn("block supersedes default value argument");
  const value = lookUp(name);
  if (value !== nil) return value;
  return (
    block?.(name) ??
    fallback ??
    raise(KeyErrorClass, `key not found: ${inspect(name)}`, { receiver: self, key: name })
  );
});

method(Environment, "delete", 1, 1, (_self, given, block) => {
  const name = toStr(given);
  const value = lookUp(name);
  store(name, nil);
  return value === nil && block ? block(given) : value;
});

method(Environment, "shift", 0, 0, () => {
  const [name] = snapshot().keys();
  if (name === undefined) return nil;
  const value = lookUp(name);
  store(name, nil);
  return new RArray([name, value]);
});

method(Environment, "rehash", 0, 0, () => nil);
method(Environment, "freeze", 0, 0, () => raise(TypeErrorClass, "ENV cannot be frozen"));

function refuseCopy(way: string): never {
  raise(TypeErrorClass, `Cannot ${way} ENV, use ENV.to_h to get a copy of ENV as a hash`);
}

method(Environment, "dup", 0, 0, () => refuseCopy("dup"));
method(Environment, "clone", 0, 1, () => refuseCopy("clone"));

method(Environment, "inspect", 0, many, (_self, values, block) => snapshot()[$inspect](block, ...values));
method(Environment, "to_a", 0, many, (_self, values, block) => snapshot()[$to_a](block, ...values));
method(Environment, "to_h", 0, many, (_self, values, block) => snapshot()[$to_h](block, ...values));
method(Environment, "select filter", 0, 0, (self, block) =>
  block ? snapshot()[$select](block) : iterate(self, $select, block),
);
method(Environment, "reject", 0, 0, (self, block) =>
  block ? snapshot()[$reject](block) : iterate(self, $reject, block),
);
method(Environment, "slice", 0, many, (_self, names) => {
  const result = new RHash();
  for (const name of names) {
    const value = lookUp(name);
    if (value !== nil) result.set(name, value);
  }
  return result;
});
method(Environment, "except", 0, many, (_self, values, block) =>
  snapshot()[$except](block, ...values.map(toStr)),
);
method(Environment, "invert", 0, many, (_self, values, block) => snapshot()[$invert](block, ...values));
method(Environment, "key", 0, many, (_self, values, block) => snapshot()[$key](block, ...values.map(toStr)));
method(Environment, "assoc", 0, many, (_self, values, block) =>
  snapshot()[$assoc](block, ...values.map(toStr)),
);

/** What cannot be a String is the value of no variable. */
function findValue(key: Selector, value: Value): Value {
  const text = tryStr(value);
  return text ? snapshot()[key](null, text) : nil;
}

method(Environment, "value? has_value?", 1, 1, (_self, value) => findValue($hasValue, value));
method(Environment, "rassoc", 1, 1, (_self, value) => findValue($rassoc, value));

function iterate(self: Value, key: Selector, block: MaybeBlock): Value {
  if (!block) return enumeratorFor(self, key, [], () => snapshot().size);
  snapshot()[key](block);
  return self;
}

method(Environment, "each each_pair", 0, 0, (self, block) => iterate(self, $each, block));
method(Environment, "each_key", 0, 0, (self, block) => iterate(self, $each_key, block));
method(Environment, "each_value", 0, 0, (self, block) => iterate(self, $each_value, block));

/** Makes the variables those of `hash`. */
function replace(self: Value, hash: RHash): Value {
  for (const name of hash.keys()) store(name, hash.get(name)!);
  for (const name of snapshot().keys()) if (hash.get(name) === undefined) store(name, nil);
  return self;
}

method(Environment, "replace", 1, 1, (self, other) => replace(self, toHash(other)));
method(Environment, "clear", 0, 0, (self) => replace(self, new RHash()));
method(Environment, "update merge!", 0, many, (self, others, block) => {
  for (const other of others) {
    toHash(other).forEach((name, value) => {
      const present = block ? lookUp(name) : nil;
      store(name, present === nil ? value : block!(name, present, value));
    });
  }
  return self;
});

/** Keeps the variables that `filter` lets through. Gives nil if that is all of them. */
function keep(self: Value, filter: Selector, block: Block): Value {
  const kept = toHash(snapshot()[filter](block));
  return kept.size === snapshot().size ? nil : replace(self, kept);
}

method(Environment, "select! filter!", 0, 0, (self, block) =>
  block ? keep(self, $select, block) : iterate(self, $selectInPlace, block),
);
method(Environment, "reject!", 0, 0, (self, block) =>
  block ? keep(self, $reject, block) : iterate(self, $rejectInPlace, block),
);
method(Environment, "keep_if", 0, 0, (self, block) =>
  block ? replace(self, toHash(snapshot()[$select](block))) : iterate(self, $keep_if, block),
);
method(Environment, "delete_if", 0, 0, (self, block) =>
  block ? replace(self, toHash(snapshot()[$reject](block))) : iterate(self, $delete_if, block),
);
