// Reads the compiled runtime into statements, each with the conditions under which a program needs it.
import { type AnyNode, type ObjectExpression, parse, type Statement as Syntax } from "acorn";
import { simple } from "acorn-walk";
import { type Parameter, parametersOf, selectorName } from "./call-shapes.ts";
import { type Fact, type Landmarks, nameOf } from "./facts.ts";
import { heirConditions, instanceConditions } from "./inheritance.ts";
import { findNameParameters, type NameParameters } from "./name-parameters.ts";
import { tryOut } from "./trial.ts";

export interface Statement {
  syntax: Syntax;
  /** It is needed if any of these holds. */
  serves: Fact[];
  /** It is also needed if each of these lists has a fact that holds. Declarations have none. */
  conditions: Fact[][] | undefined;
  /** What holds once it has run. */
  implies: Fact[];
  /** The Ruby methods that it defines. */
  methods: string[];
  parameters: Map<string, Parameter>;
  /** Set if all that it does is declare the selector of this name. */
  selects: string | undefined;
}

export interface RuntimeCatalogue {
  code: string;
  statements: Statement[];
  /** The statement that declares each top-level name. */
  declarations: Map<string, Statement>;
  /** The top-level name behind each export. */
  exports: Map<string, string>;
  /** Every method, constant, global and library that the runtime defines. */
  definitions: Set<Fact>;
  /** The variables that hold classes and modules. */
  modules: Set<string>;
  landmarks: Landmarks;
  nameParameters: NameParameters;
}

function declaredNames(node: AnyNode | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "VariableDeclarator":
      return declaredNames(node.id);
    case "VariableDeclaration":
      return node.declarations.flatMap(declaredNames);
    case "ArrayPattern":
      return node.elements.flatMap(declaredNames);
    case "ObjectPattern":
      return node.properties.flatMap((part) => declaredNames(part.type === "Property" ? part.value : part));
    case "RestElement":
      return declaredNames(node.argument);
    case "AssignmentPattern":
      return declaredNames(node.left);
    default:
      return [];
  }
}

/** The variable that a statement adds to: the object that it assigns to or calls, or else its first argument. */
function ownerOf(node: AnyNode | undefined, variables: Set<string>): string | undefined {
  switch (node?.type) {
    case "Identifier":
      return variables.has(node.name) ? node.name : undefined;
    case "ExpressionStatement":
      return ownerOf(node.expression, variables);
    case "AssignmentExpression":
      return ownerOf(node.left, variables);
    case "MemberExpression":
      return ownerOf(node.object, variables);
    case "CallExpression": {
      const receiver = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
      return ownerOf(receiver, variables) ?? ownerOf(node.arguments[0], variables);
    }
  }
}

/** `withoutAllocator(Foo)` undefines `new`, but that is not all that it is for. */
function spellsOut(syntax: Syntax, offers: Fact[]): boolean {
  const words = new Set<string>();
  simple(syntax, { Literal: ({ value }) => `${value}`.split(" ").forEach((word) => words.add(word)) });
  return offers.some((fact) => words.has(nameOf(fact)));
}

function initializerOf(syntax: Syntax | undefined): AnyNode | null | undefined {
  return syntax?.type === "VariableDeclaration" ? syntax.declarations[0].init : undefined;
}

export function catalogueRuntime(code: string): RuntimeCatalogue {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const syntaxes = body.filter(({ type }) => type !== "ExportNamedDeclaration") as Syntax[];
  const declared = new Map(syntaxes.flatMap((syntax) => declaredNames(syntax).map((name) => [name, syntax])));
  const variables = new Set(declared.keys());

  const exports = new Map<string, string>();
  for (const syntax of body) {
    if (syntax.type !== "ExportNamedDeclaration") continue;
    for (const { local, exported } of syntax.specifiers) {
      if (local.type !== "Identifier" || exported.type !== "Identifier") continue;
      // The build exports a constant through a copy.
      const original = local.name.endsWith("$$") ? initializerOf(declared.get(local.name)) : local;
      exports.set(exported.name, (original as typeof local).name);
    }
  }
  const { properties } = initializerOf(declared.get(exports.get("landmarks")!)) as ObjectExpression;
  const landmarks = Object.fromEntries(
    properties
      .map((property) => code.slice(property.start, property.end).split(": "))
      .map((pair) => [pair[0], pair.at(-1)]),
  ) as Landmarks;

  const texts = syntaxes.map(({ start, end }) => code.slice(start, end));
  const { effects, modules } = tryOut(texts, [...variables], landmarks);
  const declarations = new Map<string, Statement>();
  const statements = syntaxes.map((syntax, index) => {
    const { offers, serves, calls, methods: entries } = effects[index];
    const names = declaredNames(syntax);
    const methods = entries.map(({ name }) => name);
    const selects = selectorName(syntax, [landmarks.selector, landmarks.publicSelector]);
    const owner = ownerOf(syntax, variables);
    const conditions: Fact[][] = owner ? [[`variable ${owner}`]] : [];
    if (names.length === 0 && spellsOut(syntax, offers)) {
      const heirs = heirConditions(entries, modules);
      conditions.push(...(heirs ? [heirs] : []), [...offers, ...methods.map((name): Fact => `call ${name}`)]);
    }
    const instances =
      texts[index].startsWith(`${landmarks.needsMethod}(`) && instanceConditions(owner, modules);
    if (instances) conditions.push(instances);
    const own = names.map((name): Fact => `variable ${name}`);
    const statement: Statement = {
      syntax,
      serves: [...own, ...serves],
      conditions: names.length > 0 ? undefined : conditions,
      // Defining a method on a plain object makes its selectors, but calls nothing.
      implies: selects ? own : [...own, ...calls.filter((fact) => !offers.includes(fact))],
      methods,
      parameters: parametersOf(syntax, methods, landmarks),
      selects,
    };
    for (const name of names) declarations.set(name, statement);
    return statement;
  });

  const functions = syntaxes.filter((syntax) => syntax.type === "FunctionDeclaration");
  return {
    code,
    statements,
    declarations,
    exports,
    definitions: new Set(effects.flatMap(({ offers, serves }) => [...offers, ...serves])),
    modules: new Set(modules.map(({ variable }) => variable)),
    landmarks,
    nameParameters: findNameParameters(functions, landmarks),
  };
}
