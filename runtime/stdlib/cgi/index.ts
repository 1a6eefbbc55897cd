// CGI's escaping of HTML and URLs, which is all of it that Ruby 4.0 ships.
import { toEncoding } from "../../core/encoding/registry.ts";
import { findCharacter } from "../../core/string/codes.ts";
import { hexadecimal } from "../../core/string/quoting.ts";
import { isValid, textAs } from "../../core/string/text.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { createClass, expose, ObjectClass, singletonOf } from "../../dispatch/classes.ts";
import { many, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { feature } from "../../loading/features.ts";
import { RArray } from "../../values/array.ts";
import { toS, toStr } from "../../values/convert.ts";
import { binary, utf8 } from "../../values/encoding.ts";
import { RString } from "../../values/string.ts";

const Escape = new RModule();

const entities: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const namedSigns: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function escapeHtml({ text, encoding }: RString): RString {
  // Replacing with a function is slow to start, even if nothing matches.
  const isPlain = !/[&<>"']/.test(text);
  return new RString(isPlain ? text : text.replace(/[&<>"']/g, (sign) => entities[sign]), encoding);
}

function unescapeHtml({ text, encoding }: RString): RString {
  const limit = encoding === utf8 ? Infinity : encoding.name === "ISO-8859-1" ? 0xff : 0x7f;
  const unescape = (reference: string, name: string | undefined, number: string): string => {
    if (name) return namedSigns[name];
    const code = Number(`0${number}`);
    return (code <= limit && findCharacter(code, encoding)) || reference;
  };
  return new RString(text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|[xX][\da-fA-F]+));/g, unescape), encoding);
}

function escapeUrl(value: Value, space: string): RString {
  const string = toStr(value);
  const escape = (byte: string): string => (byte === " " ? space : `%${hexadecimal(byte.charCodeAt(0), 2)}`);
  return new RString(textAs(string, binary).replace(/[^\w.~-]/g, escape), string.encoding);
}

function unescapeUrl(value: Value, encodingName: Value | undefined, plus: string): RString {
  const string = toStr(value);
  const unescape = (escape: string): string =>
    escape === "+" ? plus : String.fromCharCode(parseInt(escape.slice(1), 16));
  const bytes = new RString(textAs(string, binary).replace(/\+|%[\da-f]{2}/gi, unescape), binary);
  const encoding = encodingName === undefined ? utf8 : toEncoding(encodingName);
  const result = new RString(textAs(bytes, encoding), encoding);
  return isValid(result) ? result : new RString(textAs(bytes, string.encoding), string.encoding);
}

/** Converts the tags, between `open` and `close`, of the elements named. */
function convertTags(
  [source, ...rest]: Value[],
  open: string,
  close: string,
  convert: (tag: RString) => RString,
): RString {
  const { text, encoding } = toStr(source);
  const names = (rest[0] instanceof RArray ? rest[0].items : rest).map((name) =>
    toS(name).text.replace(/\W/g, "\\$&"),
  );
  if (names.length === 0) return new RString(text, encoding);
  const tags = new RegExp(
    `${open}/?(?:${names.join("|")})\\b(?:(?!${open}|${close})[^])*(?:${close})?`,
    "gi",
  );
  return new RString(
    text.replace(tags, (tag) => convert(new RString(tag, encoding)).text),
    encoding,
  );
}

method(Escape, "escapeHTML escape_html h", 1, 1, (_self, value) => escapeHtml(toStr(value)));
method(Escape, "unescapeHTML unescape_html", 1, 1, (_self, value) => unescapeHtml(toStr(value)));
method(Escape, "escape", 1, 1, (_self, value) => escapeUrl(value, "+"));
method(Escape, "unescape", 1, 2, (_self, value, encoding) => unescapeUrl(value, encoding, " "));
method(Escape, "escapeURIComponent escape_uri_component", 1, 1, (_self, value) => escapeUrl(value, "%20"));
method(Escape, "unescapeURIComponent unescape_uri_component", 1, 2, (_self, value, encoding) =>
  unescapeUrl(value, encoding, "+"),
);
method(Escape, "escapeElement escape_element", 1, many, (_self, values) =>
  convertTags(values, "<", ">", escapeHtml),
);
method(Escape, "unescapeElement unescape_element", 1, many, (_self, values) =>
  convertTags(values, "&lt;", "&gt;", unescapeHtml),
);

feature("cgi cgi/escape cgi/util", () => {
  const cgi = expose(createClass(ObjectClass), "CGI");
  // Util is its name before Ruby 4.0, which gems still include.
  cgi.constants.set("Util", { value: expose(Escape, "Escape", cgi) });
  includeModule(cgi, Escape);
  includeModule(singletonOf(cgi), Escape);
});
