// Run by the build: describes the compiled runtime for the model and for the linker.
import type { AnyNode, CallExpression, ObjectExpression, Property } from "acorn";
import type { RClass, RModule } from "../../../runtime/dispatch/modules.ts";
import type { CoreTable } from "../../model/core-table.ts";
import type { Landmarks, RuntimeDescription, StatementDescription } from "../runtime/description.ts";
import { calleeName, declaredNames, forEachNode, literalTexts } from "../runtime/syntax.ts";
import { findAbilities } from "./reach.ts";
import { Tables } from "./tables.ts";
import { type Effects, tryOut } from "./trial.ts";

export interface BuiltStatement {
  syntax: AnyNode;
  text: string;
  location: string;
}

/** `withoutAllocator(Foo)` undefines `new`, but that is not all that it is for. */
function spellsOut(syntax: AnyNode, { methods, constants, globals, features }: Effects): boolean {
  const lazy = constants.filter(([, , value]) => value === undefined).map(([, name]) => name);
  const offered = new Set([...methods.map(({ name }) => name), ...lazy, ...globals, ...features]);
  let isFound = false;
  const visit = (node: AnyNode): void => {
    isFound ||= literalTexts(node).some((text) => text.split(/\s+/).some((word) => offered.has(word)));
    if (!isFound) forEachNode(node, visit);
  };
  if (offered.size > 0 && declaredNames(syntax).length === 0) visit(syntax);
  return isFound;
}

function landmarksIn(statements: BuiltStatement[], variable: string): Landmarks {
  const { syntax } = statements.find((statement) => declaredNames(statement.syntax).includes(variable))!;
  const { properties } = (syntax as AnyNode & { type: "VariableDeclaration" }).declarations[0]
    .init as ObjectExpression;
  return Object.fromEntries(
    (properties as Property[]).map(({ key, value }) => [key, value].flatMap(declaredNames)),
  ) as Landmarks;
}

function requiredIn(node: AnyNode, landmarks: Landmarks): string[] {
  const names =
    calleeName(node) === landmarks.requireFeature ? literalTexts((node as CallExpression).arguments[0]) : [];
  forEachNode(node, (child) => names.push(...requiredIn(child, landmarks)));
  return names;
}

function unlessEmpty(names: string[]): string[] | undefined {
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** `exports` gives the top-level name behind each export. */
export function describeRuntime(
  statements: BuiltStatement[],
  exports: Record<string, string>,
): { core: CoreTable; runtime: RuntimeDescription } {
  const landmarks = landmarksIn(statements, exports.landmarks);
  const syntaxes = statements.map(({ syntax }) => syntax);
  const trial = tryOut(
    statements.map(({ text }) => text),
    syntaxes.flatMap(declaredNames),
    landmarks,
  );
  const { values } = trial;
  const tables = new Tables(
    trial,
    values.get(landmarks.RModule) as typeof RModule,
    values.get(landmarks.main) as { rubyClass: RClass },
  );
  const core = tables.core(findAbilities(syntaxes, landmarks));
  const names = new Map([...values].map(([name, value]) => [value, name]));
  const described = statements.map(({ syntax, location }, index): StatementDescription => {
    const effects = trial.effects[index];
    return {
      location,
      isByName: spellsOut(syntax, effects) || undefined,
      globals: unlessEmpty(effects.globals),
      features: unlessEmpty(effects.features),
      serves:
        effects.representation && effects.features.length === 0
          ? names.get(effects.representation)
          : undefined,
      // Defining a method on a plain object makes its selectors, but calls nothing.
      selectors: unlessEmpty(
        effects.features.length > 0
          ? []
          : effects.selectors.filter((name) => !effects.methods.some((entry) => entry.name === name)),
      ),
    };
  });
  // A `let`, such as the one behind `$!`, may come to hold anything. The syntax still has the bundler's `var`.
  const changing = new Set(
    statements.filter(({ text }) => text.startsWith("let ")).flatMap(({ syntax }) => declaredNames(syntax)),
  );
  const held = Object.fromEntries(
    [...values]
      .map(([name, value]) => [name, tables.held(value)] as const)
      .filter(([name, each]) => each && !changing.has(name)),
  );
  return {
    core,
    runtime: {
      statements: described,
      held: held as RuntimeDescription["held"],
      landmarks,
      libraries: syntaxes.flatMap((syntax) => requiredIn(syntax, landmarks)),
      exports,
    },
  };
}
