// Of Encoding::Converter, only the question whether a conversion exists.
import { coreClass, ObjectClass } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { many, singletonMethod } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { array } from "../array/array.ts";
import { unsupported } from "../exception/exception.ts";
import { EncodingClass, REncoding, utf8 } from "../string/encoding.ts";
import { findEncoding } from "./registry.ts";
import { checkConvertible, raiseNoConverter } from "./transcode.ts";

const ConverterClass = coreClass("Converter", ObjectClass, undefined, EncodingClass);

function nameOf(value: Value): string {
  return value instanceof REncoding ? value.name : toStr(value).text;
}

singletonMethod(ConverterClass, "new", 0, many, () => unsupported("Encoding::Converter"));

// Every conversion goes by way of UTF-8.
singletonMethod(ConverterClass, "search_convpath", 2, 2, (_self, from, to) => {
  const [source, target] = [from, to].map(nameOf).map(findEncoding);
  if (!source || !target || source === target)
    raiseNoConverter(source?.name ?? nameOf(from), target?.name ?? nameOf(to));
  checkConvertible(source, target);
  const legs = [array([source, utf8]), array([utf8, target])];
  return array(legs.filter(({ items }) => items[0] !== items[1]));
});
