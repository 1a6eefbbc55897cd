// The methods of Encoding.
import { nil } from "../../dispatch/classes.ts";
import { method, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { warnVerbose } from "../../object/warnings.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { describeEncoding, EncodingClass, REncoding, usAscii, utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { hash } from "../../values/hash.ts";
import { frozenString } from "../../values/interning.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { symbolString } from "../string/literals.ts";
import { commonEncoding, isAscii } from "../string/text.ts";
import { defaultEncodings, encodingRegistry, findEncoding, toEncoding } from "./registry.ts";

/** Names whose meaning can change. */
const roles = ["locale", "external", "filesystem", "internal"];

const nameString = (name: string): RString => frozenString(name, usAscii);

function namesOf(encoding: REncoding): string[] {
  return [
    ...encodingRegistry().names.get(encoding)!,
    ...roles.filter((role) => findEncoding(role) === encoding),
  ];
}

method(EncodingClass, "name to_s", 0, 0, (self) => nameString(self.name));
method(EncodingClass, "names", 0, 0, (self) => new RArray(namesOf(self).map(nameString)));
method(EncodingClass, "dummy?", 0, 0, (self) => self.isDummy);
method(EncodingClass, "ascii_compatible?", 0, 0, (self) => self.isAsciiCompatible);
method(
  EncodingClass,
  "inspect",
  0,
  0,
  (self) => new RString(`#<Encoding:${describeEncoding(self)}${self.isDummy ? " (dummy)" : ""}>`, usAscii),
);
method(EncodingClass, "_dump", 0, 1, (self) => nameString(self.name));
singletonMethod(EncodingClass, "_load", 1, 1, (_self, name) => name);

singletonMethod(EncodingClass, "list", 0, 0, () => new RArray([...encodingRegistry().names.keys()]));

singletonMethod(
  EncodingClass,
  "name_list",
  0,
  0,
  () => new RArray([...encodingRegistry().names.values(), roles].flat().map(nameString)),
);

singletonMethod(EncodingClass, "aliases", 0, 0, () =>
  hash(
    [...encodingRegistry().names.keys()].flatMap((encoding) =>
      namesOf(encoding)
        .slice(1)
        .flatMap((alias) => [nameString(alias), nameString(encoding.name)]),
    ),
  ),
);

singletonMethod(EncodingClass, "find", 1, 1, (_self, value) => {
  if (value instanceof REncoding) return value;
  const name = toStr(value);
  return name.text.toLowerCase() === "internal" ? (defaultEncodings.internal ?? nil) : toEncoding(name);
});

singletonMethod(EncodingClass, "default_external", 0, 0, () => defaultEncodings.external);
singletonMethod(EncodingClass, "default_internal", 0, 0, () => defaultEncodings.internal ?? nil);
singletonMethod(EncodingClass, "locale_charmap", 0, 0, () => new RString(utf8.name, usAscii));

singletonMethod(EncodingClass, "default_external=", 1, 1, (_self, value) => {
  warnVerbose("setting Encoding.default_external");
  if (value === nil) raise(ArgumentErrorClass, "default external can not be nil");
  defaultEncodings.external = toEncoding(value);
  return value;
});

singletonMethod(EncodingClass, "default_internal=", 1, 1, (_self, value) => {
  warnVerbose("setting Encoding.default_internal");
  defaultEncodings.internal = value === nil ? undefined : toEncoding(value);
  return value;
});

function encodingOf(value: Value): REncoding | undefined {
  if (value instanceof REncoding) return value;
  if (value instanceof RSymbol) return symbolString(value).encoding;
  // A String or a Regexp.
  return (value as { encoding?: REncoding }).encoding;
}

function compatible(left: Value, right: Value): REncoding | undefined {
  if (left instanceof RString && right instanceof RString) return commonEncoding(left, right);
  const [leftEncoding, rightEncoding] = [encodingOf(left), encodingOf(right)];
  if (!leftEncoding || !rightEncoding) return;
  if (leftEncoding === rightEncoding || (right instanceof RString && right.text === "")) return leftEncoding;
  if (!leftEncoding.isAsciiCompatible || !rightEncoding.isAsciiCompatible) return;
  if (rightEncoding === usAscii && !(right instanceof RString)) return leftEncoding;
  if (leftEncoding === usAscii && !(left instanceof RString)) return rightEncoding;
  // Ruby answers the second encoding whichever side the ASCII String is on.
  if ([left, right].some((value) => value instanceof RString && isAscii(value))) return rightEncoding;
}

singletonMethod(EncodingClass, "compatible?", 2, 2, (_self, left, right) => compatible(left, right) ?? nil);
