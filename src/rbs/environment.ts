// Answers questions from the signatures of several files.
import {
  type Alias,
  type Callable,
  callableOf,
  type Methods,
  type ModuleTypes,
  type NamedType,
  qualified,
  type SideName,
  type Signatures,
  type Type,
  type TypeParameter,
  untyped,
} from "./ast.ts";
import { InlineSignatures, type RecordClass } from "./inline-reader.ts";

/** The full names that a name may stand for, nearest first. */
export function candidatesFor({ name, scope }: NamedType): string[] {
  return scope.map((namespace) => qualified(namespace, name));
}

export function isInterfaceName(name: string): boolean {
  return /(^|::)_[^:]*$/.test(name);
}

/** What Struct and Data give a class, in terms of the types of its members. */
function recordMethods({ isData, members }: RecordClass, declared: Methods): Methods {
  if (!members.some((name) => declared.has(name))) return new Map();
  const fields = (isOptional: boolean): Callable["keywords"] =>
    members.map((name) => ({ name, type: declared.get(name)?.[0]?.result ?? untyped, isOptional }));
  const result: Type = {
    kind: "record",
    fields: fields(false).map((field) => ({ ...field, isSymbol: true })),
  };
  const byPosition = callableOf({ [isData ? "required" : "optional"]: fields(false) });
  const methods: Methods = new Map([
    ["initialize", [callableOf({ keywords: fields(!isData) }), byPosition]],
    ["to_h", [callableOf({ result })]],
  ]);
  if (isData) methods.set("with", [callableOf({ keywords: fields(true), result: { kind: "self" } })]);
  return methods;
}

export class Environment {
  private readonly known = new Map<string, Methods>();

  /** Where two of them declare the same thing, the first wins. */
  constructor(readonly layers: Signatures[]) {}

  private modules(name: string): ModuleTypes[] {
    return this.layers.flatMap(({ modules }) => modules.get(name) ?? []);
  }

  hasModule(name: string): boolean {
    return this.layers.some(({ modules }) => modules.has(name));
  }

  alias(name: string): Alias | undefined {
    return this.layers.find(({ aliases }) => aliases.has(name))?.aliases.get(name);
  }

  constant(name: string): Type | undefined {
    return this.layers.find(({ constants }) => constants.has(name))?.constants.get(name);
  }

  typeParameters(name: string): TypeParameter[] {
    return this.modules(name).find(({ typeParameters }) => typeParameters.length > 0)?.typeParameters ?? [];
  }

  parents(name: string): NamedType[] {
    return this.modules(name).flatMap(({ parents }) => parents);
  }

  /** The full name of the class, interface or alias that `type` means, if it is declared. */
  resolve(type: NamedType): string | undefined {
    return candidatesFor(type).find((name) => this.hasModule(name) || this.alias(name));
  }

  /** The methods that are declared in a module itself, or in the interfaces that it includes. */
  methods(name: string, side: SideName): Methods {
    const key = `${side} ${name}`;
    if (!this.known.has(key)) this.known.set(key, this.gather(name, side));
    return this.known.get(key)!;
  }

  private gather(name: string, side: SideName): Methods {
    const interfaces = (side === "instance" ? this.parents(name) : [])
      .flatMap((parent) => this.resolve(parent) ?? [])
      .filter(isInterfaceName);
    const modules = [name, ...interfaces].flatMap((each) => this.modules(each));
    const declared: Methods = new Map(modules.reverse().flatMap((module) => [...module[side]]));
    const record = this.layers
      .map((layer) => layer instanceof InlineSignatures && layer.records.get(name))
      .find(Boolean);
    return record && side === "instance"
      ? new Map([...recordMethods(record, declared), ...declared])
      : declared;
  }
}
