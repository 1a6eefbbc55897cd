// Encoding::Converter, without the methods that expose its buffers.
import { coreClass, ObjectClass } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { array } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { binary, EncodingClass, REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { unsupported } from "../../values/exception.ts";
import { toHash } from "../../values/hash.ts";
import { isInteger } from "../../values/integer.ts";
import { RString, string } from "../../values/string.ts";
import { fittingBytes, sequenceWidth, unitsToBytes } from "../../values/utf8.ts";
import { textAs } from "../string/text.ts";
import { type ConversionOptions, readConversionOptions } from "./options.ts";
import { findEncoding } from "./registry.ts";
import { checkConvertible, raiseNoConverter, transcode } from "./transcode.ts";

class RConverter extends RObject {
  source = utf8;
  target = utf8;
  options: ConversionOptions = {};
  /** The start of a character, whose other bytes are still to come. */
  unfinished = "";
}

const ConverterClass = coreClass("Converter", ObjectClass, RConverter, EncodingClass);

function nameOf(value: Value): string {
  return value instanceof REncoding ? value.name : toStr(value).text;
}

function endsOf(from: Value, to: Value): [source: REncoding, target: REncoding] {
  const names = [from, to].map(nameOf);
  const [source, target] = names.map(findEncoding);
  if (!source || !target || source === target)
    raiseNoConverter(source?.name ?? names[0], target?.name ?? names[1]);
  checkConvertible(source, target);
  return [source, target];
}

// Every conversion goes by way of UTF-8.
function pathBetween(source: REncoding, target: REncoding): Value {
  const legs = [array([source, utf8]), array([utf8, target])];
  return array(legs.filter(({ items }) => items[0] !== items[1]));
}

singletonMethod(ConverterClass, "search_convpath", 2, 2, (_self, from, to) =>
  pathBetween(...endsOf(from, to)),
);

privateMethod(ConverterClass, "initialize", 1, 3, (self, from, to, options) => {
  if (to === undefined || isInteger(options)) unsupported("An Encoding::Converter made from a path or flags");
  [self.source, self.target] = endsOf(from, to);
  self.options = readConversionOptions(options === undefined ? undefined : toHash(options));
  if (self.options.decorate || self.source.isDummy || self.target.isDummy)
    unsupported("An Encoding::Converter that keeps a state");
  return self;
});

function convertBytes({ source, target, options }: RConverter, bytes: string): RString {
  return transcode(new RString(textAs(new RString(bytes, binary), source), source), target, options);
}

/** How many of the last bytes begin a character that they do not complete. */
function unfinishedLength({ source }: RConverter, bytes: string): number {
  const { multibyte } = source;
  if (multibyte) {
    let offset = 0;
    while (offset < bytes.length) {
      const width = multibyte.widthAt(bytes, offset);
      if (width === 0 && bytes.length - offset < multibyte.unit * 2) break;
      offset += width || multibyte.unit;
    }
    return bytes.length - offset;
  }
  const tail = unitsToBytes(source === utf8 ? (/[\xc2-\xf4][\x80-\xbf]{0,2}$/.exec(bytes)?.[0] ?? "") : "");
  return tail.length < sequenceWidth(tail[0] ?? 0) && fittingBytes(tail, 0) === tail.length ? tail.length : 0;
}

method(ConverterClass, "convert", 1, 1, (self, given) => {
  const bytes = self.unfinished + textAs(toStr(given), binary);
  const end = bytes.length - unfinishedLength(self, bytes);
  self.unfinished = bytes.slice(end);
  return convertBytes(self, bytes.slice(0, end));
});

method(ConverterClass, "finish", 0, 0, (self) => {
  const bytes = self.unfinished;
  self.unfinished = "";
  return convertBytes(self, bytes);
});

method(ConverterClass, "source_encoding", 0, 0, (self) => self.source);
method(ConverterClass, "destination_encoding", 0, 0, (self) => self.target);
method(ConverterClass, "convpath", 0, 0, (self) => pathBetween(self.source, self.target));
method(ConverterClass, "inspect", 0, 0, (self) =>
  string(`#<${className(self)}: ${self.source.name} to ${self.target.name}>`),
);

method(ConverterClass, "replacement", 0, 0, ({ options: { replacement }, target }) => {
  if (replacement) return transcode(replacement, target.isAsciiCompatible ? target : utf8);
  return target.isUnicode ? string("\ufffd") : new RString("?", usAscii);
});

method(ConverterClass, "replacement=", 1, 1, (self, given) => {
  const replacement = toStr(given);
  transcode(replacement, self.target);
  return (self.options.replacement = replacement);
});

method(ConverterClass, "primitive_convert primitive_errinfo last_error putback insert_output", 0, many, () =>
  unsupported("Stepping an Encoding::Converter"),
);
