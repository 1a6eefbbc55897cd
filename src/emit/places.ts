// How a backtrace finds the Ruby behind a position in the engine's stack. runtime/values/frames.ts is the reader.
import type * as ES from "estree";
import * as js from "../lower/builders.ts";
import type { Helper } from "../lower/unit.ts";
import { quote } from "./escapes.ts";
import type { Mark, Printed } from "./print.ts";

/**
 * - `table`: offsets in the text. They cost no time, but hold only until the text is changed.
 * - `markers`: strings in the code, at its calls, which no minifier can drop or move.
 * - `none`: only `raise` knows its place.
 */
export type Places = "table" | "markers" | "none";

/** A parameter that is never passed, which a minifier cannot know. */
export const markerSwitch = "marked$$";

/** Called with no arguments, the body makes one call at once. A stack then shows where its text stands in the script. */
export function withProbe(body: ES.FunctionExpression, places: Places): ES.FunctionExpression {
  if (places === "none") return body;
  const probe = js.call(js.index(js.thisValue(), js.literal(0)));
  const first = js.statement(js.logical(body.params[0] as ES.Identifier, "||", probe));
  const params = places === "markers" ? [...body.params, js.identifier(markerSwitch)] : body.params;
  return { ...body, params, body: js.block([first, ...body.body.body]) };
}

/** The commonest helpers that neither raise nor call Ruby. One that is missing here only costs a marker. */
const inertHelpers = new Set<string>([
  ...["truthy", "isNil", "newFloat", "newString", "closure"],
  ...["savedError", "leaveRescue", "holdError", "releaseError"],
  ...["productModulo", "wideModulo"],
] as const satisfies Helper[]);

/** No backtrace passes through such a call, and a marker would slow the fast paths that are made of them. */
export function isInert(callee: ES.Node): boolean {
  if (callee.type === "Identifier") return inertHelpers.has(callee.name);
  if (callee.type !== "MemberExpression" || callee.computed) return false;
  const { object, property } = callee;
  const isOfJavaScript = object.type === "Identifier" && (object.name === "Math" || object.name === "Number");
  const { name } = property as ES.Identifier;
  return name === "peek" || name === "peekIn" || name === "push" || (isOfJavaScript && name !== "get");
}

export function markerText(labelIndex: number, line: number): string {
  return `"@~${labelIndex}:${line}"`;
}

/** For each change of place, how its offset, line and label differ from those of the one before. */
function tableOf(calls: Mark[], start: number): string {
  const rows: string[] = [];
  let last = { offset: start, line: 0, labelIndex: 0 };
  for (const { offset, origin, labelIndex } of calls) {
    const { line } = origin;
    if (line === last.line && labelIndex === last.labelIndex && rows.length > 0) continue;
    rows.push(`${offset - last.offset},${line - last.line},${labelIndex - last.labelIndex}`);
    last = { offset, line, labelIndex };
  }
  return rows.join(" ");
}

/** The properties that follow `body` in a compiled object. */
export function emitPlaces({ code, marks, labels }: Printed, places: Places): string {
  if (places === "none") return "";
  const names = `,\nlabels$$: ${quote(labels)}`;
  if (places === "markers") return names;
  const calls = marks.filter(({ isCall }) => isCall);
  // Offsets count from the probe's parenthesis, and the text ends before the body's closing brace.
  const start = calls[0].offset + "0]".length;
  return `${names}, length: ${code.length - 1 - start}, table: "${tableOf(calls, start)}"`;
}
