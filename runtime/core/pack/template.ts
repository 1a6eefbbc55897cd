// The template language that `pack` and `unpack` share.
import type { Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { ArgumentErrorClass, raise, RangeErrorClass, unsupported } from "../../values/exception.ts";
import { hexadecimal } from "../string/quoting.ts";

/** A number that takes a fixed count of bytes. */
export interface Layout {
  size: number;
  kind: "signed" | "unsigned" | "float";
  isLittleEndian: boolean;
}

export interface Directive {
  type: string;
  /** Nothing if there is no count, and Infinity for `*`. */
  count: number | undefined;
  layout: Layout | undefined;
}

// Native sizes and byte order are those of x86-64 Linux.
function layoutOf(type: string, modifiers: string): Layout | undefined {
  const isLittleEndian = !modifiers.includes(">") && !"nNgG".includes(type);
  if ("fFegdDEG".includes(type))
    return { size: "fFeg".includes(type) ? 4 : 8, kind: "float", isLittleEndian };
  const isLong = "lL".includes(type) && /[_!]/.test(modifiers);
  const exponent = isLong ? 3 : ["cC", "sSnv", "iIlLNV", "qQjJ"].findIndex((types) => types.includes(type));
  if (exponent < 0) return;
  return { size: 2 ** exponent, kind: "csilqj".includes(type) ? "signed" : "unsigned", isLittleEndian };
}

function escape(text: string, nul: string): string {
  return text.replace(/[^ -~]/g, (character) =>
    character === "\0" ? nul : `\\x${hexadecimal(character.charCodeAt(0), 2)}`,
  );
}

function readDirective(
  [, type, modifiers, count]: RegExpMatchArray,
  template: string,
  verb: string,
): Directive {
  if (modifiers && !"sSiIlLqQjJ".includes(type)) {
    raise(ArgumentErrorClass, `'${modifiers[0]}' allowed only after types sSiIlLqQjJ`);
  }
  if (/[<>].*[<>]/.test(modifiers)) raise(RangeErrorClass, "Can't use both '<' and '>'");
  if (Number(count) >= 2 ** 63) raise(RangeErrorClass, "pack length too big");
  if (type === "%") raise(ArgumentErrorClass, "% is not supported");
  if (type === "p" || type === "P") unsupported(`The pointer directive '${type}' of ${verb}`);
  const layout = layoutOf(type, modifiers);
  if (!layout && !"aAZbBhHUwmMuxX@".includes(type)) {
    raise(
      ArgumentErrorClass,
      `unknown ${verb} directive '${escape(type, "\\x00")}' in '${escape(template, "\\0")}'`,
    );
  }
  return { type, count: count === "*" ? Infinity : count ? Number(count) : undefined, layout };
}

const parsed = new Map<string, Directive[]>();

export function parseTemplate(value: Value, verb: "pack" | "unpack"): Directive[] {
  const template = toStr(value).text;
  let directives = parsed.get(template);
  if (!directives) {
    const matches = [...template.matchAll(/#[^\n]*|([^\t-\r ])([_!<>]*)(\*|\d*)/g)];
    directives = matches.filter(([, type]) => type).map((match) => readDirective(match, template, verb));
    if (parsed.size > 256) parsed.clear();
    parsed.set(template, directives);
  }
  return directives;
}
