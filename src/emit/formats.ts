// The shapes in which compiled code leaves the compiler. runtime/values/compiled.ts describes the object
// that all of them hold.
import type { Source } from "../diagnostics/source.ts";
import { formLoader } from "../resumable/ruby.ts";
import type { Translation } from "../translate.ts";
import { quote } from "./escapes.ts";
import { type Mark, print } from "./print.ts";

/** JavaScript, with the stretches of it that come from Ruby sources. */
export interface Emitted {
  code: string;
  regions: { offset: number; source: Source; marks: Mark[] }[];
}

export function concatenate(...parts: (string | Emitted)[]): Emitted {
  const whole: Emitted = { code: "", regions: [] };
  for (const part of parts) {
    const { code, regions } = typeof part === "string" ? { code: part, regions: [] } : part;
    for (const region of regions)
      whole.regions.push({ ...region, offset: region.offset + whole.code.length });
    whole.code += code;
  }
  return whole;
}

function lineTable(marks: Mark[], end: number): { lines: string; labels: string[] } {
  const changes: Mark[] = [];
  let last: Mark | undefined;
  for (const mark of marks) {
    if (mark.isCall && (mark.origin.line !== last?.origin.line || mark.label !== last.label))
      changes.push((last = mark));
  }
  const labels = new Map<string, number>();
  const numbers: number[] = [];
  let nextOffset = end;
  let nextLine = 0;
  for (const { offset, origin, label } of changes.reverse()) {
    if (!labels.has(label)) labels.set(label, labels.size);
    numbers.push(nextOffset - offset, origin.line - nextLine, labels.get(label)!);
    nextOffset = offset;
    nextLine = origin.line;
  }
  return { lines: numbers.map((number) => number.toString(36)).join(" "), labels: [...labels.keys()] };
}

/**
 * An object literal. `renamed` gives the text for helpers that are not in scope under their own names.
 * Code that will be minified gets no table of lines.
 */
export function emitCompiled(
  source: Source,
  { body, awaits }: Translation,
  renamed?: Map<string, string>,
  isMinified = false,
): Emitted {
  const { code, marks } = print(body, renamed);
  const locate = ",\nlocate: (here) => ";
  const { lines, labels } = lineTable(marks, code.length + locate.length);
  return concatenate(
    `{ file: ${quote(source.filename)}, ${awaits ? "awaits: true, " : ""}body: `,
    { code, regions: [{ offset: 0, source, marks }] },
    isMinified
      ? " }"
      : `${locate}here(), length: ${code.length}, lines: "${lines}", labels: ${quote(labels)} }`,
  );
}

/**
 * For code that has the runtime's exports in the variable `runtime$$`, which no Ruby name is lowered to: a statement that
 * takes the helpers from there, and the compiled object. That reads `liveHelpers`, whose values change, at each use.
 */
export function emitOnRuntime(
  source: Source,
  translation: Translation,
  liveHelpers: string[],
): { helpers: string; compiled: Emitted } {
  const constants = [...translation.usage.helpers].filter((name) => !liveHelpers.includes(name));
  const renamed = new Map(liveHelpers.map((name) => [name, `runtime$$.${name}`]));
  return {
    helpers: `const { ${constants.join(", ")} } = runtime$$;\n`,
    compiled: emitCompiled(source, translation, renamed),
  };
}

/** A script whose value is a function from the runtime's exports, and loaders for `JS.import` and for forms, to the compiled object. */
export function emitFunction(source: Source, translation: Translation, liveHelpers: string[]): string {
  const { helpers, compiled } = emitOnRuntime(source, translation, liveHelpers);
  const imports = [...translation.usage.imports].map(
    ([specifier, variable]) => `const ${variable} = load$$(${quote(specifier)});\n`,
  );
  return `(function (runtime$$, load$$, ${formLoader}) {\n"use strict";\n${helpers}${imports.join("")}return ${compiled.code};\n})`;
}
