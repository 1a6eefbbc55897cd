// The .d.ts file of a Ruby file's module. Ruby lets an override take other parameters, which TypeScript's
// `extends` would refuse, so each class is an interface with all that it inherits, and a constant.
import { isCallOn } from "../../analyze/calls.ts";
import { exportsOf, forEachDirect } from "../../analyze/exports.ts";
import type * as Ruby from "../../parse/ast.ts";
import { qualified } from "../../rbs/ast.ts";
import { Environment } from "../../rbs/environment.ts";
import { exportedNames } from "../boundary.ts";
import type { DeclaredFile } from "./file-facts.ts";
import { lineage, Members } from "./members.ts";
import { Outline, outlineOf } from "./outline.ts";
import { sharedTypes } from "./parameters.ts";
import { provenValue } from "./results.ts";
import { braced, documented, propertyName } from "./text.ts";
import { same, type TypeContext, TypeWriter } from "./types.ts";

/** These are properties of the JavaScript object, which hide Ruby methods. */
const errorProperties = ["name", "message", "stack", "cause"];
const objectProperties = ["constructor", "initialize"];

/** A class that extends one of JavaScript's has members that no Ruby file shows. */
const scriptClassType = "{\n  new (...values: any[]): any;\n  [name: string]: any;\n}";

function innerOutlines({ constants }: Outline): Outline[] {
  return [...constants.values()].filter((value) => value instanceof Outline);
}

function allOutlines(outline: Outline): Outline[] {
  return innerOutlines(outline).flatMap((inner) => [inner, ...allOutlines(inner)]);
}

class DeclarationWriter {
  readonly types: TypeWriter;

  constructor(
    private readonly top: Outline,
    environment: Environment,
  ) {
    this.types = new TypeWriter(
      environment,
      new Map(allOutlines(top).map((outline) => [outline.name, outline])),
    );
  }

  constantType(owner: Outline, name: string, value: Outline | Ruby.Node | undefined): string {
    if (value instanceof Outline) return this.moduleType(value);
    const declared = this.types.environment.constant(qualified(owner.path.join("::"), name));
    return declared ? this.types.type(declared, "out", { variables: new Map() }) : provenValue(value);
  }

  functions(name: string, variable: string): string[] {
    const members = new Members(this.types, this.top, "instance", { variables: new Map() });
    const prose = members.methods.get(name)?.documentation?.();
    return members
      .signatures(name)
      .map(({ generics, parameters, result }) =>
        documented(prose, `declare function ${variable}${generics}(${parameters}): ${result};`),
      );
  }

  /** The interfaces of the instances of a class, and of the classes within it. */
  instanceTypes(outline: Outline): string[] {
    const { isException, path } = outline;
    const [generics, context] = this.instanceContext(outline, outline, " = any");
    const hidden = isException ? [...objectProperties, ...errorProperties] : objectProperties;
    const heading = `export interface ${path.at(-1)}${generics}${isException ? " extends globalThis.Error" : ""}`;
    const members = outline.extendsScript
      ? ["[name: string]: any;"]
      : new Members(this.types, outline, "instance", context).lines(hidden);
    const inner = innerOutlines(outline).flatMap((each) => this.instanceTypes(each));
    return [
      documented(outline.documentation?.(), `${heading} ${braced(members)}`),
      ...(inner.length > 0 ? [`export namespace ${path.at(-1)} ${braced(inner)}`] : []),
    ];
  }

  private instanceContext(outline: Outline, within?: Outline, suffix = ""): [generics: string, TypeContext] {
    const { types } = this;
    const parameters = types.environment.typeParameters(outline.name);
    const [generics, context] = types.generics(parameters, { within, variables: new Map() }, suffix);
    const self = same(
      types.instanceType(
        outline,
        parameters.map(({ name }) => name),
        context,
      ),
    );
    return [
      generics,
      { within, variables: new Map([...context.variables, ["self", self], ["instance", self]]) },
    ];
  }

  private constructors(outline: Outline, statics: Members): string[] {
    const own = statics.methods.get("new");
    if (own?.isPublic === false) return [];
    const [classGenerics, context] = this.instanceContext(outline);
    const instances = new Members(this.types, outline, "instance", context);
    const initialize = instances.methods.get("initialize") ?? { isPublic: false, shape: 0 };
    const isOwn = own || this.types.environment.methods(outline.name, "singleton").has("new");
    const signatures = isOwn ? statics.signatures("new") : instances.signatures("initialize", initialize);
    const texts = signatures.map(({ generics, parameters }) =>
      isOwn
        ? `${generics}(${parameters}): ${outline.path.join(".")};`
        : `${(classGenerics + generics).replace("><", ", ")}(${parameters}): ${context.variables.get("self")!.out};`,
    );
    return [...texts.map((text) => `new ${text}`), ...texts.map((text) => `"new"${text}`)];
  }

  private moduleType(outline: Outline): string {
    if (outline.extendsScript) return scriptClassType;
    const instance = outline.path.join(".");
    const statics = new Members(this.types, outline, "singleton", {
      variables: new Map([["instance", same(instance)]]),
    });
    // An inherited class is not written out again: it may be this one's heir.
    const constants = new Map(
      lineage(outline)
        .toReversed()
        .flatMap((ancestor) =>
          [...ancestor.constants].map(([name, value]) => {
            const known = ancestor === outline || !(value instanceof Outline) ? value : undefined;
            return [name, this.constantType(ancestor, name, known)] as const;
          }),
        ),
    );
    return braced([
      ...(outline.isClass
        ? [...this.constructors(outline, statics), `readonly prototype: ${instance};`]
        : []),
      ...[...constants].map(([name, type]) => `readonly ${propertyName(name)}: ${type};`),
      ...statics.lines([...constants.keys(), ...(outline.isClass ? ["new", "name", "prototype"] : [])]),
    ]);
  }
}

/** The name in `JS.export_default Name`. */
function defaultConstant({ body }: Ruby.Program): string | undefined {
  let name: string | undefined;
  forEachDirect(body, (node) => {
    const [value] = isCallOn(node, "JS", "export_default") ? (node as Ruby.Call).arguments : [];
    if (value) name = value.type === "constant" && !value.parent ? value.name : undefined;
  });
  return name;
}

/** `others` are the program's files as the linker found them, in which superclasses, mixins and types may be defined. */
export function emitDeclarations(file: DeclaredFile, others: DeclaredFile[] = []): string {
  const files = [...others.filter(({ source }) => source !== file.source).reverse(), file];
  const top = outlineOf(files);
  const signatures = files.toReversed().map(({ translation }) => translation.signatures ?? []);
  const layers = [
    ...signatures.flatMap((each) => each.slice(0, 1)),
    ...signatures.flatMap((each) => each.slice(1)),
  ];
  const writer = new DeclarationWriter(top, new Environment([...new Set(layers)]));
  const { mentioned, definitions } = writer.types;

  const exports = exportsOf(file.translation.program);
  const values = exports.map((each, index) => {
    const { name, kind } = each;
    if (kind === "method") {
      const aliases = exportedNames(each, exports).map((exported) => `method${index} as ${exported}`);
      return [...writer.functions(name, `method${index}`), `export { ${aliases.join(", ")} };`].join("\n");
    }
    const value = top.constants.get(name);
    if (value instanceof Outline) mentioned.add(value);
    return `export declare const ${name}: ${writer.constantType(top, name, value)};`;
  });
  if (file.translation.usage.defaultExport) {
    const name = defaultConstant(file.translation.program);
    const isExported = exports.some((each) => each.name === name);
    values.push(
      `declare const default$: ${isExported ? `typeof ${name}` : "any"};\nexport default default$;`,
    );
  }
  // Writing one class may mention another, which this loop then reaches too.
  const interfaces: string[] = [];
  for (const outline of mentioned) interfaces.push(...writer.instanceTypes(outline));
  const declarations = [...definitions, ...interfaces, ...values];
  return [sharedTypes, ...declarations.map((text) => `${text}\n`), "export {};\n"].join("\n");
}
