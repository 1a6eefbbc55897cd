// The .d.ts file of a Ruby file's module. Ruby lets an override take other parameters, which TypeScript's
// `extends` would refuse, so each class is an interface with all that it inherits, and a constant.
import { exportsOf } from "../../analyze/exports.ts";
import type * as Ruby from "../../parse/ast.ts";
import { exportedName } from "../boundary.ts";
import { type Method, Outline, outlineOf, type Side } from "./outline.ts";
import { parametersOf, propertyName, sharedTypes } from "./signatures.ts";

const literalTypes: Partial<Record<Ruby.Node["type"], string>> = {
  float: "number",
  string: "string",
  symbol: "string",
  true: "boolean",
  false: "boolean",
  array: "any[]",
};

/** These are properties of the JavaScript object, which hide Ruby methods. */
const errorProperties = ["name", "message", "stack", "cause"];
const objectProperties = ["constructor", "initialize"];

function braced(lines: string[]): string {
  return `{\n${lines.map((line) => `${line.replace(/^/gm, "  ")}\n`).join("")}}`;
}

function lineage(outline: Outline): Outline[] {
  return [outline, ...(outline.superclass ? lineage(outline.superclass) : [])];
}

/** Where methods are looked for, nearest first. */
function sidesOf(outline: Outline, kind: "instance" | "singleton"): Side[] {
  const sides = new Set<Side>();
  function add(side: Side): void {
    if (sides.has(side)) return;
    sides.add(side);
    for (const mixin of side.mixins.toReversed()) add(mixin.instance);
  }
  for (const ancestor of lineage(outline)) add(ancestor[kind]);
  return [...sides];
}

function methodsOf(sides: Side[]): Map<string, Method> {
  return new Map(sides.toReversed().flatMap(({ methods }) => [...methods]));
}

function members(sides: Side[], hidden: string[]): string[] {
  const all = methodsOf(sides);
  const methods = new Map([...all].filter(([name, { isPublic }]) => isPublic && !hidden.includes(name)));
  const lines = [...methods].flatMap(([name, { shape }]) => {
    const parameters = parametersOf(shape);
    const attribute = /^(\w+)=$/.exec(name)?.[1];
    const setter =
      attribute && !hidden.includes(attribute) ? [`set ${propertyName(attribute)}(value: argument);`] : [];
    return /^\w+$/.test(name) && methods.has(`${name}=`)
      ? `get ${propertyName(name)}(): (${parameters}) => any;`
      : [...setter, `${propertyName(name)}(${parameters}): any;`];
  });
  if (!all.has("to_s")) lines.push("to_s(): string;");
  if (all.has("each") || sides.some(({ isEnumerable }) => isEnumerable))
    lines.push("[globalThis.Symbol.iterator](): globalThis.Iterator<any>;");
  if (all.has("method_missing") || sides.some(({ isOpen }) => isOpen)) lines.push("[name: string]: any;");
  return lines;
}

function typeOf(value: Outline | Ruby.Node | undefined): string {
  if (value instanceof Outline) return moduleType(value);
  if (value?.type === "integer") return Number.isSafeInteger(Number(value.value)) ? "number" : "bigint";
  if (value?.type === "call" && value.name === "freeze") return typeOf(value.receiver);
  return (value && literalTypes[value.type]) ?? "any";
}

function moduleType(outline: Outline): string {
  const sides = sidesOf(outline, "singleton");
  const own = methodsOf(sides).get("new");
  const { shape } = own ?? methodsOf(sidesOf(outline, "instance")).get("initialize") ?? { shape: 0 };
  const signature = `(${parametersOf(shape)}): ${outline.path.join(".")};`;
  const constructors = own?.isPublic === false ? [] : [`new ${signature}`, `"new"${signature}`];
  // An inherited class is not written out again: it may be this one's heir.
  const constants = new Map(
    lineage(outline)
      .toReversed()
      .flatMap((ancestor) =>
        [...ancestor.constants].map(
          ([name, value]) =>
            [name, ancestor === outline || !(value instanceof Outline) ? value : undefined] as const,
        ),
      ),
  );
  return braced([
    ...(outline.isClass ? [...constructors, `readonly prototype: ${outline.path.join(".")};`] : []),
    ...[...constants].map(([name, value]) => `readonly ${propertyName(name)}: ${typeOf(value)};`),
    ...members(sides, [...constants.keys(), ...(outline.isClass ? ["new", "name", "prototype"] : [])]),
  ]);
}

/** The interfaces of the instances of a class, and of the classes within it. */
function instanceTypes(outline: Outline): string[] {
  const { isClass, isException, path, constants } = outline;
  const hidden = isException ? [...objectProperties, ...errorProperties] : objectProperties;
  const heading = `export interface ${path.at(-1)}${isException ? " extends globalThis.Error" : ""}`;
  const inner = [...constants.values()].flatMap((value) =>
    value instanceof Outline ? instanceTypes(value) : [],
  );
  return [
    ...(isClass ? [`${heading} ${braced(members(sidesOf(outline, "instance"), hidden))}`] : []),
    ...(inner.length > 0 ? [`export namespace ${path.at(-1)} ${braced(inner)}`] : []),
  ];
}

/** `others` are the program's files as the linker found them, in which superclasses and mixins may be defined. */
export function emitDeclarations(program: Ruby.Program, others: Ruby.Program[] = []): string {
  const top = outlineOf([...others.filter((other) => other !== program).reverse(), program]);
  const declarations = exportsOf(program).flatMap(({ name, kind }, index) => {
    if (kind === "method") {
      const parameters = parametersOf(top.instance.methods.get(name)?.shape);
      return `declare function method${index}(${parameters}): any;\nexport { method${index} as ${exportedName(name)} };`;
    }
    const value = top.constants.get(name);
    return [
      ...(value instanceof Outline ? instanceTypes(value) : []),
      `export declare const ${name}: ${typeOf(value)};`,
    ];
  });
  return [sharedTypes, ...declarations.map((text) => `${text}\n`), "export {};\n"].join("\n");
}
