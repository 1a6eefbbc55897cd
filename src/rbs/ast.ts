// RBS, Ruby's language of types, as far as the boundary has a use for it.
import type { CompileError } from "../diagnostics/compile-error.ts";

/** A class, an interface, an alias or a type variable; or with the kind "singleton", a class itself. */
export interface NamedType {
  kind: "name" | "singleton";
  /** As it is written, but for a leading `::`. */
  name: string;
  /** The namespaces in which to look for it, innermost first. The top level is "". */
  scope: string[];
  arguments: Type[];
}

export interface BaseType {
  kind: "untyped" | "top" | "bot" | "void" | "nil" | "bool" | "self" | "instance" | "class";
}

export interface LiteralType {
  kind: "literal";
  value: string | number | boolean;
  isSymbol: boolean;
}

/** `T?` is a union with `nil`. */
export interface CompoundType {
  kind: "union" | "intersection" | "tuple";
  members: Type[];
}

/** A keyword parameter, or an entry of a record. */
export interface Field {
  name: string;
  type: Type;
  isOptional: boolean;
}

export interface RecordType {
  kind: "record";
  fields: (Field & { isSymbol: boolean })[];
}

export interface ProcType {
  kind: "proc";
  callable: Callable;
}

export type Type = NamedType | BaseType | LiteralType | CompoundType | RecordType | ProcType;

export interface Parameter {
  type: Type;
  name?: string;
}

export interface TypeParameter {
  name: string;
  bound?: Type;
}

/** One overload of a method, a block or a Proc. */
export interface Callable {
  typeParameters: TypeParameter[];
  required: Parameter[];
  optional: Parameter[];
  rest?: Parameter;
  trailing: Parameter[];
  keywords: Field[];
  keywordRest?: Type;
  block?: { callable: Callable; isOptional: boolean };
  /** Nothing where only the parameters are annotated. */
  result?: Type;
}

export const untyped: Type = { kind: "untyped" };

export function callableOf(parts: Partial<Callable>): Callable {
  return { typeParameters: [], required: [], optional: [], trailing: [], keywords: [], ...parts };
}

export type SideName = "instance" | "singleton";

/** A method with no overloads has the type of the one that it overrides. */
export type Methods = Map<string, Callable[]>;

/** A class, a module or an interface. */
export class ModuleTypes {
  typeParameters: TypeParameter[] = [];
  /** Its superclass and mixins, for the arguments that they are given. */
  readonly parents: NamedType[] = [];
  readonly instance: Methods = new Map();
  readonly singleton: Methods = new Map();
}

export interface Alias {
  typeParameters: TypeParameter[];
  type: Type;
}

/** What one file declares, by full name, such as "Shop::Cart". Methods of the top level are those of "Object". */
export class Signatures {
  readonly modules = new Map<string, ModuleTypes>();
  readonly constants = new Map<string, Type>();
  readonly aliases = new Map<string, Alias>();
  readonly warnings: CompileError[] = [];

  open(name: string): ModuleTypes {
    if (!this.modules.has(name)) this.modules.set(name, new ModuleTypes());
    return this.modules.get(name)!;
  }
}

export function qualified(namespace: string, name: string): string {
  return namespace ? `${namespace}::${name}` : name;
}
