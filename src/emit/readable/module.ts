// The module that `compile` gives, which people read: the user's code first, and all setup below it.
import type * as ES from "estree";
import type { Source } from "../../diagnostics/source.ts";
import * as js from "../../lower/builders.ts";
import type { Translation } from "../../translate.ts";
import { version } from "../../version.ts";
import { emitImports, emitLaunch, type Launch, launchHelpers } from "../boundary.ts";
import { quote } from "../escapes.ts";
import { concatenate, type Emitted } from "../formats.ts";
import { emitPlaces } from "../places.ts";
import { print } from "../print.ts";
import { withoutLeftovers, withoutResult } from "./leftovers.ts";
import { addRemarks } from "./remarks.ts";
import { isCallOf, isNamed, nodesIn, rewrite, soleDeclarator } from "./rewrite.ts";
import { withShorthands } from "./shorthands.ts";

/** These depend on nothing in the program, and cannot raise. */
function isSetUp(statement: ES.Statement): boolean {
  const value = soleDeclarator(statement)?.init;
  return ["selector", "publicSelector", "symbolNamed"].some(
    (helper) => isCallOf(value, helper) && value.arguments.every(({ type }) => type === "Literal"),
  );
}

/** The probe of places.ts, out of the way as a default value. */
function named(body: ES.FunctionExpression, name: string): ES.FunctionExpression {
  const probe = js.call(js.index(js.thisValue(), js.literal(0)));
  const params = body.params.with(0, js.defaulted(body.params[0] as ES.Identifier, probe));
  return { ...body, id: js.identifier(name), params };
}

/** Code with resumable forms is laid out in the same way, but not rewritten. */
export function emitModule(source: Source, translation: Translation, hasForms: boolean): Emitted {
  const launch: Launch = { role: "main", hasExports: true };
  const { body: whole, program, usage, awaits } = translation;
  const setUp = hasForms ? [] : whole.body.body.filter(isSetUp);
  const rest = {
    ...whole,
    body: js.block(whole.body.body.filter((statement) => !setUp.includes(statement))),
  };
  const shortened = hasForms ? undefined : withShorthands(rest, setUp);
  const tidy = shortened ? withoutLeftovers(withoutResult(shortened.body)) : rewrite(rest, (node) => node);
  const nodes = [tidy, ...setUp].flatMap((root) => nodesIn(root));
  const isFree = (name: string): boolean => !nodes.some((node) => isNamed(node, name));
  const name = isFree("program") ? "program" : "program$$";
  const helpers = [...usage.helpers].filter((helper) => helper !== "offerAccessor" || !isFree(helper));
  const imports = [...new Set([...helpers, "checkVersion", ...launchHelpers(translation, launch)])].sort();

  addRemarks(tidy, source, program.comments);
  const printed = print(named(tidy, name));
  const declarations = setUp.map((statement) => `${print(statement).code}\n`);
  const places = emitPlaces(printed, "table");
  return concatenate(
    { code: printed.code, regions: [{ offset: 0, source, marks: printed.marks }] },
    "\n\n// Setup. Above, a method takes its block first, and `?? undefined` keeps a caller in Safari's backtraces.\n",
    `import { ${imports.join(", ")} } from "rubellite/runtime";\n`,
    emitImports(translation),
    `checkVersion(${quote(version)});\n`,
    ...declarations,
    ...(shortened?.functions ?? []),
    emitLaunch(
      translation,
      launch,
      `{ file: ${quote(source.filename)}, ${awaits ? "awaits: true, " : ""}body: ${name}${places} }`,
    ),
  );
}
