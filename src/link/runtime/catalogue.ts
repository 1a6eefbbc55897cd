// The compiled runtime as top-level statements, with what can be known of each before any program is.
import { type AnyNode, type CallExpression, type Function as FunctionNode, parse } from "acorn";
import { Groups } from "../../analyze/groups.ts";
import type { Held, Landmarks, RuntimeDescription, StatementDescription } from "./description.ts";
import { findNameParameters, type NameParameters } from "./name-parameters.ts";
import { calleeName, declaredNames, initializerOf, literalTexts, ownerOf } from "./syntax.ts";

/** How a core method's function takes its receiver, its arguments and its block. */
export type Convention = { kind: "adapted"; maximum: number } | { kind: "direct" } | { kind: "constant" };

/** A statement that only defines a method or a constant by one function. */
export interface Definer {
  /** The argument that gives the function. */
  given: AnyNode;
  /** Nothing if that is not plain to see. */
  written: FunctionNode | undefined;
  convention: Convention;
}

export interface Statement extends StatementDescription {
  index: number;
  syntax: AnyNode;
  names: string[];
  definer: Definer | undefined;
}

export interface Selector {
  name: string;
  maker: string;
}

export class Catalogue {
  readonly statements: Statement[];
  readonly declarations = new Map<string, Statement>();
  /** The statements that are needed whenever a variable is. Those under "" always are. */
  readonly dependents = new Groups<string, Statement>();
  readonly selectors = new Map<string, Selector>();
  /** The functions whose calls can be followed, by the variables that hold them. */
  readonly functions = new Map<string, FunctionNode>();
  readonly homes = new Map<FunctionNode, Statement>();
  readonly exports: Map<string, string>;
  readonly held: Map<string, Held>;
  readonly landmarks: Landmarks;
  readonly libraries: string[];
  readonly nameParameters: NameParameters;

  constructor(
    readonly code: string,
    description: RuntimeDescription,
  ) {
    const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    this.landmarks = description.landmarks;
    this.libraries = description.libraries;
    this.exports = new Map(Object.entries(description.exports));
    this.held = new Map(Object.entries(description.held));
    this.statements = description.statements.map((described, index) => ({
      ...described,
      index,
      syntax: body[index],
      names: declaredNames(body[index]),
      definer: undefined,
    }));
    for (const statement of this.statements) this.addDeclaration(statement);
    for (const statement of this.statements) this.addUse(statement);
    const functions = body.filter((syntax) => syntax.type === "FunctionDeclaration");
    this.nameParameters = findNameParameters(functions, this.landmarks);
  }

  textOf({ syntax }: Statement): string {
    return this.code.slice(syntax.start, syntax.end);
  }

  /** What a call such as `selector("name")` makes. */
  selectorOf(node: AnyNode | undefined): Selector | undefined {
    const { selector, publicSelector, overrideSelector, iteratorSelector, followedSelector } = this.landmarks;
    const maker = calleeName(node);
    if (
      !maker ||
      ![selector, publicSelector, overrideSelector, iteratorSelector, followedSelector].includes(maker)
    )
      return undefined;
    const [name, ...others] = literalTexts((node as CallExpression).arguments[0]);
    return name !== undefined && others.length === 0 ? { name, maker } : undefined;
  }

  /** The function inside the wrappers that only mark it. */
  private unwrapped(node: AnyNode | undefined): AnyNode | undefined {
    const { stoppable, withKeywords, readingCaller } = this.landmarks;
    const isMarked = [stoppable, withKeywords, readingCaller].includes(calleeName(node)!);
    return isMarked ? this.unwrapped((node as CallExpression).arguments[0]) : node;
  }

  private addDeclaration(statement: Statement): void {
    const { syntax, names } = statement;
    for (const name of names) this.declarations.set(name, statement);
    const selector = this.selectorOf(initializerOf(syntax));
    if (selector) this.selectors.set(names[0], selector);
    const written = syntax.type === "FunctionDeclaration" ? syntax : this.unwrapped(initializerOf(syntax));
    if (!isPlainFunction(written)) return;
    this.functions.set(names[0], written);
    this.homes.set(written, statement);
  }

  private addUse(statement: Statement): void {
    const { syntax, names, isByName, serves } = statement;
    if (serves) this.dependents.add(serves, statement);
    if (names.length === 0 && !isByName)
      this.dependents.add(ownerOf(syntax, (name) => this.declarations.has(name)) ?? "", statement);
    if (!isByName || syntax.type !== "ExpressionStatement") return;
    const [position, convention] = this.conventionOf(syntax.expression) ?? [];
    if (!convention) return;
    const given = (syntax.expression as CallExpression).arguments[position!];
    const inner = this.unwrapped(given);
    const written =
      inner?.type === "Identifier"
        ? this.functions.get(inner.name)
        : isPlainFunction(inner)
          ? inner
          : undefined;
    if (written && !this.homes.has(written)) this.homes.set(written, statement);
    statement.definer = { given, written, convention };
  }

  private conventionOf(call: AnyNode): [position: number, Convention] | undefined {
    const { method, privateMethod, singletonMethod, moduleFunction, rawMethod, directMethod, constant } =
      this.landmarks;
    const name = calleeName(call);
    if (name === constant) return [2, { kind: "constant" }];
    if (name === rawMethod || name === directMethod) return [3, { kind: "direct" }];
    if (![method, privateMethod, singletonMethod, moduleFunction].includes(name!)) return undefined;
    const maximum = (call as CallExpression).arguments[3];
    // Anything but a number is `many`, which comes as one array.
    return [4, { kind: "adapted", maximum: maximum.type === "Literal" ? Number(maximum.value) : -1 }];
  }
}

function isPlainFunction(node: AnyNode | undefined): node is AnyNode & FunctionNode {
  const isFunction =
    node?.type === "FunctionDeclaration" ||
    node?.type === "FunctionExpression" ||
    node?.type === "ArrowFunctionExpression";
  // One that has a name of its own may call itself by that.
  return isFunction && !node.generator && !node.async && (node.type === "FunctionDeclaration" || !node.id);
}
