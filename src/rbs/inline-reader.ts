// Gives the annotations in a Ruby file's comments to the definitions that they stand by.
import { attributeNames, isCallOn } from "../analyze/calls.ts";
import { type AnyNode, forEachChild, staticText } from "../analyze/children.ts";
import { takesBlock } from "../analyze/exports.ts";
import type * as Ruby from "../parse/ast.ts";
import type { Annotation, Comments } from "./annotations.ts";
import {
  type Callable,
  callableOf,
  type ModuleTypes,
  qualified,
  type SideName,
  Signatures,
  type Type,
  untyped,
} from "./ast.ts";
import { tolerating } from "./cursor.ts";
import { addAttribute, DeclarationReader } from "./declaration-reader.ts";
import { TypeReader } from "./type-reader.ts";

/** `name:`, `*name:`, `**name:`, `&name:` or `return:`, of which the marked ones may lack the name. */
const parameterTag = /(?:(?:\*\*?|&)[\p{L}\w]*|[\p{L}_][\p{L}\w]*)\s*:(?!:\w+::)/uy;

/** The members of a class that `Struct.new` or `Data.define` makes. */
export interface RecordClass {
  isData: boolean;
  members: string[];
}

export class InlineSignatures extends Signatures {
  /** The classes and modules in which the file may define methods, each with those that `def` gives its instances. */
  readonly opened = new Map<string, Set<string>>();
  readonly records = new Map<string, RecordClass>();
}

interface Place {
  scope: string[];
  /** Whose methods `def` defines. In the block of `Struct.new` that is not `scope[0]`. */
  owner: string;
  side: SideName;
}

export function isRecordClass(node: AnyNode | undefined): node is Ruby.Call {
  return !!node && (isCallOn(node, "Struct", "new") || isCallOn(node, "Data", "define"));
}

function partsOf({ parent, name }: Ruby.Constant): string[] {
  if (typeof parent !== "object") return parent ? ["", name] : [name];
  return [...(parent.type === "constant" ? partsOf(parent) : []), name];
}

/** The type of a method from those of single parameters. `tagged` has them by name, and by their marks. */
function assemble(
  method: Ruby.MethodDefinition,
  tagged: Map<string, Type>,
  block: Callable["block"],
): Callable {
  const { required, optional, rest, post, keywords, keywordRest, forwarding } = method.parameters;
  const anyBlock = { isOptional: true, callable: callableOf({ rest: { type: untyped }, result: untyped }) };
  const typeOf = (name: string | undefined): Type => tagged.get(name ?? "") ?? untyped;
  const positional = (list: (Ruby.MultipleTarget | { name: string })[]): Callable["required"] =>
    list.map((parameter) => ({ type: typeOf("name" in parameter ? parameter.name : undefined) }));
  return callableOf({
    required: positional(required),
    optional: positional(optional),
    rest: rest !== undefined || forwarding ? { type: typeOf("*") } : undefined,
    trailing: positional(post),
    keywords: keywords.map(({ name, value }) => ({ name, type: typeOf(name), isOptional: !!value })),
    keywordRest: keywordRest ? typeOf("**") : undefined,
    block: block ?? (takesBlock(method) ? anyBlock : undefined),
    result: tagged.get("return"),
  });
}

export class InlineReader {
  private readonly signatures = new InlineSignatures();
  private readonly unread: Set<Annotation>;
  /** Each class and module, innermost first. */
  private readonly bodies: { node: AnyNode; scope: string[] }[] = [];

  constructor(private readonly comments: Comments) {
    this.unread = new Set(comments.annotations);
  }

  read(program: Ruby.Program): InlineSignatures {
    this.visit(program.body, { scope: [""], owner: "Object", side: "instance" });
    for (const annotation of this.unread) {
      const { kind, start, cursor } = annotation;
      if (kind !== "declarations" && !cursor.peek(/type\s+\w+\s*[=[]/y)) continue;
      const body = this.bodies.find(({ node }) => node.start < start && start < node.end);
      new DeclarationReader(cursor, this.signatures, body?.scope).read();
    }
    this.signatures.warnings.sort((first, second) => first.line - second.line);
    return this.signatures;
  }

  private visit(node: AnyNode, place: Place): void {
    if (node.type === "def") this.method(node, place);
    else if (node.type === "class" || node.type === "module") this.module(node, place);
    else if (node.type === "singletonClass" && node.object.type === "self")
      this.visit(node.body, { ...place, side: "singleton" });
    else if (node.type === "assignment" && node.target.type === "constant")
      this.constant(node, this.fullName(node.target, place), place);
    else if (!("locals" in node)) {
      if (node.type === "call" && !node.receiver) this.call(node, place);
      forEachChild(node, (child) => this.visit(child, place));
    }
  }

  /** One file cannot tell where the `A` of `class A::B` is, unless it has opened it. */
  private fullName(path: Ruby.Constant, { scope }: Place): string {
    const parts = partsOf(path);
    const namespace =
      parts.length === 1
        ? scope[0]
        : scope.find((each) => this.signatures.modules.has(qualified(each, parts[0])));
    return qualified(namespace ?? "", parts.filter(Boolean).join("::"));
  }

  /** Reads an annotation once, and all of it but for a description after `--`. */
  private parse<Result>(
    annotation: Annotation | undefined,
    { scope }: Place,
    read: (types: TypeReader) => Result,
  ): Result | undefined {
    if (!annotation || !this.unread.delete(annotation)) return;
    const { cursor } = annotation;
    return tolerating(this.signatures.warnings, () => {
      const result = read(new TypeReader(cursor, scope));
      return cursor.isAtEnd() || cursor.take("--") ? result : cursor.fail("expected the end of the type");
    });
  }

  /** The type of an attribute or a constant: after its last line or its first, or else above it. */
  private typeBeside({ start, end }: AnyNode, place: Place): Type | undefined {
    const { comments } = this;
    const annotation = [comments.after(end), comments.after(start), comments.above(start).at(-1)].find(
      (each) => each?.kind === "type" && !each.cursor.peek(/type\s+\w/y),
    );
    return this.parse(annotation, place, (types) => (types.cursor.take(/as\s/y), types.type()));
  }

  private ownerAt({ owner }: Place): ModuleTypes {
    if (!this.signatures.opened.has(owner)) this.signatures.opened.set(owner, new Set());
    return this.signatures.open(owner);
  }

  private module(node: Ruby.ModuleDefinition, outer: Place): void {
    const owner = this.fullName(node.path, outer);
    const place: Place = { scope: [owner, ...outer.scope], owner, side: "instance" };
    const module = this.signatures.open(owner);
    for (const annotation of this.comments.above(node.start)) {
      const { kind, cursor } = annotation;
      if (kind === "type" && cursor.peek(/\[/y))
        module.typeParameters = this.parse(annotation, place, (types) => types.typeParameters()) ?? [];
      else if (kind === "tag" && cursor.take(/generic\b/y))
        module.typeParameters.push(
          ...(this.parse(annotation, place, (types) => [types.typeParameter()]) ?? []),
        );
      else if (kind === "tag" && cursor.take(/inherits\b/y))
        module.parents.push(...(this.parse(annotation, place, (types) => [types.named()]) ?? []));
    }
    if (node.superclass) this.ownerAt(place);
    if (isRecordClass(node.superclass)) this.record(node.superclass, place);
    else if (node.superclass) this.parent(node.superclass, place);
    this.visit(node.body, place);
    this.bodies.push({ node, scope: place.scope });
  }

  /** `< Box #[String]`, or `include Box #[String]` */
  private parent(node: Ruby.Argument, place: Place): void {
    const annotation = this.comments.after(node.end);
    if (node.type !== "constant" || annotation?.kind !== "arguments") return;
    const name = partsOf(node).filter(Boolean).join("::");
    const given = this.parse(annotation, place, (types) => types.typeArguments());
    if (given) this.ownerAt(place).parents.push({ kind: "name", name, scope: place.scope, arguments: given });
  }

  private record(call: Ruby.Call, place: Place): void {
    const isData = call.name === "define";
    const { instance } = this.ownerAt(place);
    const members = call.arguments.filter((value) => value.type === "symbol");
    this.signatures.records.set(place.owner, {
      isData,
      members: members.flatMap((member) => staticText(member) ?? []),
    });
    for (const member of members) {
      const type = this.parse(this.comments.after(member.end), place, (types) => types.type());
      if (type)
        addAttribute(instance, isData ? "attr_reader" : "attr_accessor", staticText(member) ?? "", type);
    }
    if (call.block?.type === "block") this.visit(call.block.body, place);
  }

  private constant(node: Ruby.Assignment, name: string, place: Place): void {
    const { value } = node;
    const inner: Place = { ...place, owner: name, side: "instance" };
    const block = value.type === "call" ? value.block : undefined;
    if (isRecordClass(value)) return this.record(value, inner);
    if (block?.type === "block" && (isCallOn(value, "Class", "new") || isCallOn(value, "Module", "new")))
      return this.visit(block.body, inner);
    const type = this.typeBeside(node, place);
    if (type) this.signatures.constants.set(name, type);
  }

  private call(call: Ruby.Call, place: Place): void {
    // At the top level these are calls of `require` and its like, which define nothing.
    if (place.owner === "Object" && !place.scope[0]) return;
    const module = this.ownerAt(place);
    const attributes = attributeNames(call);
    const type = attributes.length > 0 ? this.typeBeside(call, place) : undefined;
    if (type) for (const name of attributes) addAttribute(module[place.side], call.name, name, type);
    if (/^(include|prepend|extend)$/.test(call.name) && call.arguments[0])
      this.parent(call.arguments[0], place);
  }

  private method(node: Ruby.MethodDefinition, place: Place): void {
    const methods = this.ownerAt(place)[node.singleton ? "singleton" : place.side];
    const { warnings, opened } = this.signatures;
    if (!node.singleton && place.side === "instance") opened.get(place.owner)!.add(node.name);
    const earlierWarnings = warnings.length;
    const overloads: Callable[] = [];
    const tagged = new Map<string, Type>();
    let block: Callable["block"];
    let isOverride = false;

    function readTag(types: TypeReader): void {
      const { cursor } = types;
      const name = cursor.expect(parameterTag, "the name of a parameter").replace(/\s*:$/, "");
      if (name[0] !== "&") tagged.set(/^\*+/.exec(name)?.[0] ?? name, types.type());
      else block = { isOptional: cursor.take("?") !== undefined, callable: types.callable() };
    }

    for (const annotation of this.comments.above(node.start)) {
      const { kind, cursor } = annotation;
      if (kind === "declarations" || kind === "arguments" || cursor.peek(/type\s+\w|(?:self\.)?@/y)) continue;
      if (cursor.peek(/(?:skip|override)\s*(?:$|--)/y)) isOverride ||= !!cursor.take("override");
      else if (kind === "tag" && cursor.peek(/[^-([{?]/y)) this.parse(annotation, place, readTag);
      else overloads.push(...(this.parse(annotation, place, (types) => types.overloads()) ?? []));
    }
    const trailing = this.comments.after(node.start);
    const result = trailing?.kind === "type" && this.parse(trailing, place, (types) => types.type());
    if (result) tagged.set("return", result);

    // The overloads that could be read would refuse calls that the others allow.
    if (overloads.length > 0 && warnings.length > earlierWarnings) return;
    if (overloads.length > 0) methods.set(node.name, overloads);
    else if (tagged.size > 0 || block) methods.set(node.name, [assemble(node, tagged, block)]);
    else if (isOverride) methods.set(node.name, []);
  }
}
