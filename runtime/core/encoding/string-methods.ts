// The methods of String that concern its encoding.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { inspect, toS, toStr } from "../../values/convert.ts";
import { REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, CompatibilityErrorClass, raise } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RString, StringClass } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { codesOf, findCharacter, textOfCodes } from "../string/codes.ts";
import { replaceWith } from "../string/editing.ts";
import { forceEncoding, isAscii, isValid, raiseIncompatible, textAs } from "../string/text.ts";
import { replaceFaults } from "./invalid.ts";
import { readConversionOptions } from "./options.ts";
import { defaultEncodings, findEncoding, toEncoding } from "./registry.ts";
import { raiseNoConverter, transcode } from "./transcode.ts";

method(StringClass, "encoding", 0, 0, (self) => self.encoding);
method(StringClass, "ascii_only?", 0, 0, isAscii);
method(StringClass, "valid_encoding?", 0, 0, isValid);

method(StringClass, "force_encoding", 1, 1, (self, value) => {
  checkMutable(self);
  forceEncoding(self, toEncoding(value));
  return self;
});

function encode(self: RString, values: Value[]): RString {
  if (values.length === 1) {
    const [given] = values;
    const target = given instanceof RString ? findEncoding(given.text) : given;
    if (target instanceof REncoding) return transcode(self, target);
  }
  const options = readConversionOptions(popOptions(values));
  checkArity(values.length, 0, 2);
  if (values.length === 0) {
    const { internal } = defaultEncodings;
    if (internal) options.replacesInvalid = options.replacesUndefined = true;
    return transcode(self, internal ?? self.encoding, options);
  }
  const [targetName, sourceName = self.encoding.name] = values.map((value) =>
    value instanceof REncoding ? value.name : toStr(value).text,
  );
  const [target, source] = [targetName, sourceName].map(findEncoding);
  if (!target || !source) raiseNoConverter(sourceName, targetName);
  return transcode(
    source === self.encoding ? self : new RString(textAs(self, source), source),
    target,
    options,
  );
}

method(StringClass, "encode", 0, many, encode);

method(StringClass, "encode!", 0, many, (self, values) => {
  checkMutable(self);
  return replaceWith(self, encode(self, values));
});

function checkReplacement(value: Value, encoding: REncoding): string {
  const replacement = toStr(value);
  if (!isValid(replacement)) {
    raise(ArgumentErrorClass, `replacement must be valid byte sequence '${inspect(replacement)}'`);
  }
  const fits = replacement.encoding === encoding || (encoding.isAsciiCompatible && isAscii(replacement));
  return fits ? replacement.text : raiseIncompatible(encoding, replacement.encoding);
}

function scrub(self: RString, replacement: Value = nil, block: MaybeBlock): RString {
  const { encoding } = self;
  if (block && replacement !== nil) raise(ArgumentErrorClass, "both of block and replacement given");
  if (isValid(self)) return new RString(self.text, encoding);
  const standard = encoding.isUnicode ? findCharacter(0xfffd, encoding)! : "?";
  const fixed = replacement === nil ? standard : checkReplacement(replacement, encoding);
  const replace = (fault: string): string =>
    block ? checkReplacement(block(new RString(fault, encoding)), encoding) : fixed;
  return new RString(replaceFaults(new RString(self.text, encoding), replace), encoding);
}

method(StringClass, "scrub", 0, 1, scrub);

method(StringClass, "scrub!", 0, 1, (self, replacement, block) => {
  const result = scrub(self, replacement, block);
  return isValid(self) ? self : replaceWith(self, result);
});

function normalize(self: RString, form: Value | undefined): RString {
  const { encoding } = self;
  if (encoding === usAscii) return new RString(self.text, encoding);
  if (!encoding.isUnicode)
    raise(CompatibilityErrorClass, `Unicode Normalization not appropriate for ${encoding.name}`);
  const name = form === undefined ? "nfc" : form instanceof RSymbol ? form.name : "";
  if (!/^nfk?[cd]$/.test(name)) raise(ArgumentErrorClass, `Invalid normalization form ${toS(form!).text}.`);
  const normalized = new RString(textOfCodes(codesOf(self), utf8).normalize(name.toUpperCase()));
  return new RString(textOfCodes(codesOf(normalized), encoding), encoding);
}

method(StringClass, "unicode_normalize", 0, 1, normalize);
method(StringClass, "unicode_normalize!", 0, 1, (self, form) => replaceWith(self, normalize(self, form)));
method(StringClass, "unicode_normalized?", 0, 1, (self, form) => normalize(self, form).text === self.text);
