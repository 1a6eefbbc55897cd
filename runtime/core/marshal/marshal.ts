// Ruby's binary format for objects, version 4.8.
import { checkArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { coreModule, nil, truthy } from "../../dispatch/classes.ts";
import { constant, many, moduleFunction, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { tryStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { isInteger, toIndex } from "../../values/integer.ts";
import { respondsTo, tryCall } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { Dumper } from "./dumper.ts";
import { Loader } from "./loader.ts";
import { type ByteSource, streamSource, stringSource } from "./primitives.ts";

const $write = selector("write");
const $read = selector("read");
const $getbyte = selector("getbyte");
const $binmode = selector("binmode");

const Marshal = coreModule("Marshal");

constant(Marshal, "MAJOR_VERSION", () => 4);
constant(Marshal, "MINOR_VERSION", () => 8);

function binaryStream(stream: Value, isUsable: boolean): Value {
  if (!isUsable) raise(TypeErrorClass, "instance of IO needed");
  tryCall(stream, $binmode);
  return stream;
}

moduleFunction(Marshal, "dump", 1, 3, (_self, object, second, third) => {
  const [given, limit = nil] =
    third === undefined && isInteger(second) ? [undefined, second] : [second, third];
  const stream = given === undefined ? undefined : binaryStream(given, respondsTo(given, $write));
  const dumper = new Dumper(limit === nil ? -1 : toIndex(limit));
  dumper.write(object);
  const result = new RString(`\x04\x08${dumper.bytes}`, binary);
  stream?.[$write](null, result);
  return stream ?? result;
});

function sourceOf(input: Value): ByteSource {
  const text = tryStr(input);
  if (text) return stringSource(text);
  return streamSource(binaryStream(input, respondsTo(input, $getbyte) && respondsTo(input, $read)));
}

singletonMethod(
  Marshal,
  "load restore",
  0,
  many,
  withKeywords((_self, values) => {
    const [freezes = false] = bindKeywords(popKeywords(values), keywordNames("freeze"), 0);
    checkArity(values.length, 1, 2);
    const source = sourceOf(values[0]);
    const [major, minor] = [source(1).charCodeAt(0), source(1).charCodeAt(0)];
    if (major !== 4 || minor > 8) {
      raise(
        TypeErrorClass,
        `incompatible marshal file format (can't be read)\n\tformat version 4.8 required; ${major}.${minor} given`,
      );
    }
    return new Loader(source, values[1] ?? nil, truthy(freezes)).read();
  }),
);
