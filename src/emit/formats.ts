// The shapes in which compiled code leaves the compiler. runtime/loading/compiled.ts describes the object
// that all of them hold.
import type { Source } from "../diagnostics/source.ts";
import type { Translation } from "../translate.ts";
import { version } from "../version.ts";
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
  for (const mark of marks) {
    const last = changes.at(-1);
    if (mark.isCall && (mark.line !== last?.line || mark.label !== last.label)) changes.push(mark);
  }
  const labels = new Map<string, number>();
  const numbers: number[] = [];
  let next = { offset: end, line: 0 };
  for (const mark of changes.reverse()) {
    if (!labels.has(mark.label)) labels.set(mark.label, labels.size);
    numbers.push(next.offset - mark.offset, mark.line - next.line, labels.get(mark.label)!);
    next = mark;
  }
  return { lines: numbers.map((number) => number.toString(36)).join(" "), labels: [...labels.keys()] };
}

/** An object literal. `renamed` gives the text for helpers that are not in scope under their own names. */
export function emitCompiled(source: Source, { body }: Translation, renamed?: Map<string, string>): Emitted {
  const { code, marks } = print(body, renamed);
  const locate = ",\nlocate: (here) => ";
  const { lines, labels } = lineTable(marks, code.length + locate.length);
  return concatenate(
    `{ file: ${quote(source.filename)}, body: `,
    { code, regions: [{ offset: 0, source, marks }] },
    `${locate}here(), length: ${code.length}, lines: "${lines}", labels: ${quote(labels)} }`,
  );
}

/** A module that runs the source as a program, on the installed runtime. */
export function emitModule(source: Source, translation: Translation): Emitted {
  const names = [...translation.usage.helpers, "checkVersion", "runMain"].sort();
  return concatenate(
    `import { ${names.join(", ")} } from "rubellite/runtime";\n\ncheckVersion(${quote(version)});\n\nrunMain(`,
    emitCompiled(source, translation),
    ");\n",
  );
}

/**
 * A script whose value is a function from the runtime's exports to the compiled object. It reads
 * `liveHelpers`, whose values change, at each use.
 */
export function emitFunction(source: Source, translation: Translation, liveHelpers: string[]): string {
  const constants = [...translation.usage.helpers].filter((name) => !liveHelpers.includes(name)).join(", ");
  // No Ruby name is lowered to one that ends in "$$".
  const { code } = emitCompiled(
    source,
    translation,
    new Map(liveHelpers.map((name) => [name, `runtime$$.${name}`])),
  );
  return `(function (runtime$$) {\n"use strict";\nconst { ${constants} } = runtime$$;\nreturn ${code};\n})`;
}
