// String, Symbol, Regexp and command literals.
import { PatternError, translatePattern } from "../../runtime/core/regexp/translate.ts";
import { staticText } from "../analyze/children.ts";
import { catalogue } from "../diagnostics/catalogue.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { selfOf } from "./implicits.ts";
import { lowerValue } from "./lower.ts";
import { isRefined, send } from "./send.ts";

const nonAscii = /[^\0-\x7f]/;

function encodingOf({ unit }: Context, text: string, forcesUtf8: boolean | undefined): string {
  const { encoding } = unit.program;
  if (forcesUtf8) return "UTF-8";
  return encoding === "US-ASCII" && nonAscii.test(text) ? "ASCII-8BIT" : encoding;
}

function newText(context: Context, text: string, encoding: string): js.Expression {
  return encoding === "UTF-8"
    ? context.call("newString", js.literal(text))
    : context.unit.encodedText(text, encoding);
}

export function frozenText(context: Context, text: string, encoding: string): js.Expression {
  return context.unit.hoist(`text ${encoding} ${text}`, "text", () => {
    if (encoding === "UTF-8") return context.call("frozenString", js.literal(text));
    return encoding === "US-ASCII"
      ? context.call("frozenString", js.literal(text), context.unit.helper("usAscii"))
      : context.call("internString", newText(context, text, encoding));
  });
}

/** For places where Ruby does not copy a String literal, such as a Hash key or a `when`. */
export function frozenOrValue(context: Context, node: Ruby.Node): js.Expression {
  const text = node.type === "string" ? staticText(node) : undefined;
  if (text === undefined) return lowerValue(context, node);
  return frozenText(context, text, encodingOf(context, text, (node as Ruby.StringLiteral).forcesUtf8));
}

function runsNoCode(part: Ruby.Part): boolean {
  if (typeof part === "string") return true;
  return part.type === "sequence"
    ? part.statements.every(runsNoCode)
    : part.type === "local" || part.type === "instanceVariable";
}

function lowerParts(context: Context, parts: Ruby.Part[], forcesUtf8?: boolean): js.Expression[] {
  const lastActive = parts.findLastIndex((part) => !runsNoCode(part));
  return context.inOrder(
    parts.map((part, position) => () => {
      if (typeof part === "string") {
        const encoding = encodingOf(context, part, forcesUtf8);
        return encoding === "UTF-8" ? js.literal(part) : newText(context, part, encoding);
      }
      const value = lowerValue(context, part);
      if (isRefined(context, part.start))
        return send(context, value, "to_s", [], { isOwn: true, offset: part.start });
      // Later code could change the object, so its text is taken first.
      return position < lastActive ? context.call("toS", value) : value;
    }),
  );
}

export function stringLiteral(context: Context, node: Ruby.StringLiteral): js.Expression {
  const { encoding, frozenStringLiterals } = context.unit.program;
  const text = staticText(node);
  if (text !== undefined)
    return frozenStringLiterals
      ? frozenOrValue(context, node)
      : newText(context, text, encodingOf(context, text, node.forcesUtf8));
  const parts = lowerParts(context, node.parts, node.forcesUtf8);
  if (encoding !== "UTF-8" && parts.length === 1) parts.unshift(newText(context, "", encoding));
  return context.call("interpolate", ...parts);
}

export function symbolLiteral(context: Context, node: Ruby.StringLiteral): js.Expression {
  const text = staticText(node);
  const isPlain =
    text !== undefined &&
    (!nonAscii.test(text) ||
      ((context.unit.source.savedAs
        ? !node.forcesUtf8
        : encodingOf(context, text, node.forcesUtf8) === "UTF-8") &&
        !/\p{Cs}/u.test(text)));
  return isPlain
    ? context.unit.symbol(text)
    : context.call("toSymbol", stringLiteral(context, { ...node, type: "string" }));
}

export function command(context: Context, node: Ruby.StringLiteral): js.Expression {
  return send(context, selfOf(context), "`", [frozenOrValue(context, { ...node, type: "string" })], {
    isOwn: true,
    offset: node.start,
  });
}

const flagEncodings: Record<string, string> = { e: "EUC-JP", s: "Windows-31J" };

function staticRegexp(
  context: Context,
  node: Ruby.RegexpLiteral,
  source: string,
  flags: string,
): js.Expression {
  try {
    const translation = translatePattern(source, flags);
    return context.call(
      translation.tree ? "backtrackingRegexp" : "regexpLiteral",
      js.literal(source),
      js.literal(flags),
      js.data(translation),
    );
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    return context.unit.fail(node, catalogue.invalidRegexp(error.message, source));
  }
}

export function regexpLiteral(context: Context, node: Ruby.RegexpLiteral): js.Expression {
  const { unit } = context;
  const flags = node.flags.replaceAll("o", "");
  const encoding = flagEncodings[/[es]/.exec(flags)?.[0] ?? ""];
  const startsAs = /[nu]/.test(flags) ? "UTF-8" : (encoding ?? encodingOf(context, "\xff", false));
  const build = (): js.Expression =>
    context.call(
      "dynamicRegexp",
      js.array(lowerParts(context, node.parts)),
      js.literal(flags),
      ...(startsAs === "UTF-8" ? [] : [context.call("encodingNamed", js.literal(startsAs))]),
    );

  const isStatic = node.parts.every((part) => typeof part === "string");
  const source = isStatic ? node.parts.join("") : "";
  if (
    isStatic &&
    !encoding &&
    (unit.program.encoding === "UTF-8" || !/[^\0-\x7f]|\\x[89a-f]|\\[23]\d\d/i.test(source))
  ) {
    return unit.hoist(`regexp ${node.start}`, "pattern", () => staticRegexp(context, node, source, flags));
  }
  if (!isStatic && !node.flags.includes("o")) return build();
  const once = unit.names.unique("pattern");
  unit.preamble.push(js.declare("let", once));
  return context.choose(
    once,
    () => once,
    () => js.assign(once, build()),
  );
}

export function sourceFile(context: Context): js.Expression {
  const { source, program } = context.unit;
  return program.frozenStringLiterals
    ? frozenText(context, source.filename, "UTF-8")
    : newText(context, source.filename, "UTF-8");
}

export function sourceEncoding(context: Context): js.Expression {
  return context.call("encodingNamed", js.literal(context.unit.program.encoding));
}
