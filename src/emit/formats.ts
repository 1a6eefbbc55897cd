// The shapes in which compiled code leaves the compiler. runtime/values/compiled.ts describes the object
// that all of them hold.
import { hasTailCalls } from "../../runtime/host/overflow.ts";
import type { Source } from "../diagnostics/source.ts";
import { formLoader } from "../resumable/ruby.ts";
import type { Translation } from "../translate.ts";
import { quote } from "./escapes.ts";
import { emitPlaces, type Places, withProbe } from "./places.ts";
import { type Mark, print, type PrintOptions } from "./print.ts";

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

export interface EmitOptions extends Omit<PrintOptions, "isMarked"> {
  places?: Places;
}

/** An object literal. */
export function emitCompiled(
  source: Source,
  { body, awaits }: Translation,
  { places = "table", ...options }: EmitOptions = {},
): Emitted {
  const printed = print(withProbe(body, places), { ...options, isMarked: places === "markers" });
  return concatenate(
    `{ file: ${quote(source.filename)}, ${awaits ? "awaits: true, " : ""}body: `,
    { code: printed.code, regions: [{ offset: 0, source, marks: printed.marks }] },
    `${emitPlaces(printed, places)} }`,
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
  options?: EmitOptions,
): { helpers: string; compiled: Emitted } {
  const constants = [...translation.usage.helpers].filter((name) => !liveHelpers.includes(name));
  const renamed = new Map(liveHelpers.map((name) => [name, `runtime$$.${name}`]));
  return {
    helpers: `var { ${constants.join(", ")} } = runtime$$;\n`,
    compiled: emitCompiled(source, translation, { ...options, renamed }),
  };
}

/** A script whose value is a function from the runtime's exports, and loaders for `JS.import` and for forms, to the compiled object. */
export function emitFunction(source: Source, translation: Translation, liveHelpers: string[]): string {
  const { helpers, compiled } = emitOnRuntime(source, translation, liveHelpers, {
    // It runs on the engine that compiles it.
    allowsTailCalls: !hasTailCalls,
  });
  const imports = [...translation.usage.imports].map(
    ([specifier, variable]) => `const ${variable} = load$$(${quote(specifier)});\n`,
  );
  return `(function (runtime$$, load$$, ${formLoader}) {\n"use strict";\n${helpers}${imports.join("")}return ${compiled.code};\n})`;
}
