// The classes and modules of a program, as far as its text shows them.
import { attributeNames } from "../../analyze/calls.ts";
import { type AnyNode, contains, staticText } from "../../analyze/children.ts";
import { definedConstants, forEachDirect } from "../../analyze/exports.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { SideName } from "../../rbs/ast.ts";
import { isRecordClass } from "../../rbs/inline-reader.ts";
import { quote } from "../escapes.ts";
import { type Awaiting, type DeclaredFile, FileFacts } from "./file-facts.ts";

export interface Method {
  isPublic: boolean;
  /** Its definition, how many arguments it takes, or nothing if that is not known. */
  shape: Ruby.MethodDefinition | number | undefined;
  /** The TypeScript type of what a core method returns, or "self". */
  result?: string;
  /** The method that an alias or a module function was made from. */
  origin?: { name: string; side: SideName };
  documentation?: () => string;
  awaits?: () => Awaiting;
  /** The class or module that a constant means where the method is written. */
  resolve?: (node: Ruby.Node) => Outline | undefined;
}

/** The methods of a module's instances, or of the module itself. */
export class Side {
  readonly methods = new Map<string, Method>();
  readonly mixins: Outline[] = [];
  /** It may have methods that the text does not show. */
  isOpen = false;
  isEnumerable = false;

  constructor(
    readonly owner: Outline,
    readonly kind: SideName,
  ) {}
}

export class Outline {
  readonly instance: Side = new Side(this, "instance");
  readonly singleton: Side = new Side(this, "singleton");
  readonly constants = new Map<string, Outline | Ruby.Node | undefined>();
  superclass: Outline | undefined = undefined;
  readonly heirs: Outline[] = [];
  isException = false;
  /** It descends from a class of JavaScript's. */
  extendsScript = false;
  documentation: (() => string) | undefined = undefined;

  constructor(
    readonly isClass: boolean,
    readonly path: string[],
    readonly parent?: Outline,
  ) {}

  get name(): string {
    return this.path.join("::") || "Object";
  }
}

function namesIn(values: Ruby.Argument[]): string[] {
  return values.flatMap((value) => {
    if (value.type === "call") return attributeNames(value);
    return (value.type === "def" ? value.name : staticText(value)) ?? [];
  });
}

function definesMethods(node: AnyNode): boolean {
  return node.type === "call" && /^(define_method|attr_|alias_method|(class|module)_eval)/.test(node.name);
}

function isClassCreation(node: Ruby.Node | undefined): node is Ruby.Call {
  return (
    node?.type === "call" &&
    node.name === "new" &&
    node.receiver?.type === "constant" &&
    node.receiver.name === "Class"
  );
}

/** Reads one `class`, `module` or `class << self` body, or a file. */
class BodyReader {
  private mode = "public";
  /** `private def` names a method before it is defined. */
  private readonly afterwards: (() => void)[] = [];

  constructor(
    private readonly module: Outline,
    private readonly side: Side,
    private readonly file: FileFacts,
  ) {}

  read(body: Ruby.Node): void {
    forEachDirect(body, (node) => this.visit(node));
    for (const change of this.afterwards) change();
  }

  private visit(node: AnyNode): void {
    const { module } = this;
    if (node.type === "def" && !node.singleton) this.define(node.name, node, node);
    else if (node.type === "def")
      module.singleton.methods.set(node.name, {
        isPublic: true,
        shape: node,
        ...this.factsOf(node),
      });
    else if (node.type === "alias") this.alias(namesIn([node.newName, node.oldName]));
    else if (node.type === "singletonClass" && node.object.type === "self")
      new BodyReader(module, module.singleton, this.file).read(node.body);
    else if (node.type === "class" || node.type === "module") {
      const inner = this.open(node.path, node.type === "class", node.superclass);
      if (inner) inner.documentation ??= this.proseAbove(node);
      if (inner) new BodyReader(inner, inner.instance, this.file).read(node.body);
    } else if (node.type === "call" && !node.receiver) this.declare(node);
    else if (node.type === "call") this.side.isOpen ||= contains(node, definesMethods);
    else for (const constant of definedConstants(node)) this.assign(constant, node as Ruby.Assignment);
  }

  private proseAbove({ start }: AnyNode): () => string {
    return () => this.file.documentation(start);
  }

  private factsOf(node: AnyNode): Partial<Method> {
    return {
      documentation: this.proseAbove(node),
      awaits: () => (node.type === "def" ? this.file.awaits(node) : "never"),
      resolve: (constant) => this.resolve(constant),
    };
  }

  private define(name: string, shape: Method["shape"], node: AnyNode): void {
    this.side.methods.set(name, {
      isPublic: this.mode === "public",
      shape,
      ...this.factsOf(node),
    });
    if (this.mode === "module_function") this.copyToSingleton(name);
  }

  private copyToSingleton(name: string): void {
    const method: Omit<Method, "isPublic"> = { shape: undefined, ...this.side.methods.get(name) };
    this.module.singleton.methods.set(name, {
      ...method,
      isPublic: true,
      origin: { name: method.origin?.name ?? name, side: "instance" },
    });
  }

  private alias([name, original]: string[]): void {
    const { methods, kind } = this.side;
    const origin = { name: original, side: kind };
    if (name) methods.set(name, { isPublic: true, shape: undefined, origin, ...methods.get(original) });
  }

  private setPublic(side: Side, names: string[], isPublic: boolean): void {
    for (const name of names)
      side.methods.set(name, { shape: undefined, ...side.methods.get(name), isPublic });
  }

  private declare(call: Ruby.Call): void {
    const { module, side } = this;
    const { name, arguments: values } = call;
    const names = namesIn(values);
    if (/^(public|private|protected|module_function)$/.test(name)) {
      if (values.length === 0) this.mode = name;
      this.afterwards.push(() => {
        for (const each of name === "module_function" ? names : []) this.copyToSingleton(each);
        this.setPublic(side, names, name === "public");
      });
    } else if (name.startsWith("attr")) {
      for (const attribute of attributeNames(call)) {
        if (name !== "attr_writer") this.define(attribute, 0, call);
        if (/writer|accessor/.test(name)) this.define(`${attribute}=`, 1, call);
      }
    } else if (/^(include|prepend|extend)$/.test(name))
      for (const value of values) this.mixIn(name === "extend" ? module.singleton : side, value);
    else if (name === "private_class_method")
      this.afterwards.push(() => this.setPublic(module.singleton, names, false));
    else if (name === "private_constant") for (const each of names) module.constants.delete(each);
    else if (name === "alias_method") this.alias(names);
    else if (name === "define_method" && names.length > 0) this.define(names[0], undefined, call);
    // Any other call may define something.
    else if (!/^(require|require_relative)$/.test(name)) side.isOpen = module.singleton.isOpen = true;
  }

  private mixIn(side: Side, value: Ruby.Argument): void {
    const mixin = value.type === "self" ? this.module : this.resolve(value);
    if (mixin) side.mixins.push(mixin);
    else if (value.type !== "constant" || !/^(Enumerable|Comparable)$/.test(value.name)) side.isOpen = true;
    else side.isEnumerable ||= value.name === "Enumerable";
  }

  private assign(constant: Ruby.Constant, { target, value }: Ruby.Assignment): void {
    const known = target === constant ? value : undefined;
    const created = isRecordClass(known) ? known : isClassCreation(known) ? known : undefined;
    if (!created) return void this.ownerOf(constant)?.constants.set(constant.name, known);
    const inner = this.open(
      constant,
      true,
      isRecordClass(created) ? created : ((created as Ruby.Call).arguments[0] as Ruby.Node),
    );
    if (inner && created.block?.type === "block")
      new BodyReader(inner, inner.instance, this.file).read(created.block.body);
  }

  private open(
    path: Ruby.Constant,
    isClass: boolean,
    superclass: Ruby.Node | undefined,
  ): Outline | undefined {
    const owner = this.ownerOf(path);
    const earlier = owner?.constants.get(path.name);
    if (!owner || earlier instanceof Outline) return earlier as Outline | undefined;
    const outline = new Outline(isClass, [...owner.path, path.name], this.module);
    if (superclass) this.inherit(outline, superclass);
    owner.constants.set(path.name, outline);
    return outline;
  }

  private inherit(outline: Outline, superclass: Ruby.Node): void {
    const { instance, singleton } = outline;
    outline.superclass = this.resolve(superclass);
    outline.superclass?.heirs.push(outline);
    outline.extendsScript = outline.superclass?.extendsScript ?? this.comesFromScript(superclass);
    if (outline.superclass) return void (outline.isException = outline.superclass.isException);
    instance.methods.set("initialize", { isPublic: false, shape: undefined });
    if (superclass.type === "constant" && /(Error|^Exception)$/.test(superclass.name))
      outline.isException = true;
    else if (!isRecordClass(superclass)) instance.isOpen = singleton.isOpen = true;
    else {
      instance.isEnumerable = superclass.name === "new";
      const members = namesIn(superclass.arguments).map((name) => `${quote(name)}: any`);
      instance.methods.set("to_h", { isPublic: true, shape: 0, result: `{ ${members.join("; ")} }` });
      if (!instance.isEnumerable)
        instance.methods.set("with", { isPublic: true, shape: undefined, result: "self" });
      for (const name of namesIn(superclass.arguments)) {
        instance.methods.set(name, { isPublic: true, shape: 0 });
        if (superclass.name === "new") instance.methods.set(`${name}=`, { isPublic: true, shape: 1 });
      }
    }
  }

  /** Whether an expression starts from `JS`, by way of any constants. */
  private comesFromScript(node: Ruby.Node | undefined, depth = 0): boolean {
    if (node?.type === "call") return this.comesFromScript(node.receiver, depth);
    if (node?.type !== "constant" || depth > 8) return false;
    const value = this.valueOf(node);
    return node.name === "JS" || (!(value instanceof Outline) && this.comesFromScript(value, depth + 1));
  }

  private scopes(): Outline[] {
    const scopes = [this.module];
    for (const { parent } of scopes) if (parent) scopes.push(parent);
    return scopes;
  }

  private ownerOf({ parent }: Ruby.Constant): Outline | undefined {
    return parent === "top" ? this.scopes().at(-1) : parent ? this.resolve(parent) : this.module;
  }

  private valueOf(node: Ruby.Constant): Outline | Ruby.Node | undefined {
    const owners = node.parent ? [this.ownerOf(node)] : this.scopes();
    return owners.find((owner) => owner?.constants.has(node.name))?.constants.get(node.name);
  }

  private resolve(node: Ruby.Argument): Outline | undefined {
    const found = node.type === "constant" && this.valueOf(node);
    return found instanceof Outline ? found : undefined;
  }
}

/** The outline of Object, given files in the order that they run. */
export function outlineOf(files: DeclaredFile[]): Outline {
  const top = new Outline(false, []);
  for (const file of files)
    new BodyReader(top, top.instance, new FileFacts(file)).read(file.translation.program.body);
  return top;
}
