// Reads the declarations of an .rbs file, or of a `# @rbs!` comment.
import {
  type Callable,
  callableOf,
  type Methods,
  type ModuleTypes,
  qualified,
  type Signatures,
  type Type,
} from "./ast.ts";
import { type Cursor, tolerating } from "./cursor.ts";
import { identifier, typeName, TypeReader, withoutBackticks } from "./type-reader.ts";

const methodName = /`[^`\n]+`|[\p{L}_][\p{L}\w]*[?!=]?|\[\]=?|[-+*/%<>=!~&|^`]+@?/uy;

const keyword =
  /(?:class|module|interface|type|use|def|attr_(?:reader|writer|accessor)|include|prepend|extend|alias|public|private)\b/y;

/** Where reading goes on after a mistake: a line that starts a declaration, or ends one. */
const nextDeclaration = new RegExp(String.raw`\n[ \t]*(?=${keyword.source}(?!:)|end\b(?!:)|[A-Z]\w*: )`, "g");

/** Adds what `attr_reader`, `attr_writer` or `attr_accessor` defines. */
export function addAttribute(methods: Methods, definer: string, name: string, type: Type): void {
  if (definer !== "attr_writer") methods.set(name, [callableOf({ result: type })]);
  if (/writer|accessor/.test(definer))
    methods.set(`${name}=`, [callableOf({ required: [{ type, name: "value" }], result: type })]);
}

export class DeclarationReader {
  private readonly imported = new Map<string, string>();

  constructor(
    private readonly cursor: Cursor,
    private readonly signatures: Signatures,
    private scope = [""],
  ) {}

  read(): void {
    while (!this.cursor.isAtEnd()) this.tolerantly(() => this.declaration());
  }

  private get types(): TypeReader {
    return new TypeReader(this.cursor, this.scope, this.imported);
  }

  private get module(): ModuleTypes {
    return this.signatures.open(this.scope[0] || "Object");
  }

  /** A mistake costs only the declaration that it is in. */
  private tolerantly(read: () => void): void {
    const { cursor } = this;
    const start = cursor.tokenStart();
    if (tolerating(this.signatures.warnings, () => (read(), true))) return;
    nextDeclaration.lastIndex = start;
    cursor.position = nextDeclaration.test(cursor.text) ? nextDeclaration.lastIndex : cursor.text.length;
  }

  private declaration(): void {
    const { cursor } = this;
    const word = cursor.take(keyword);
    if (word === "class" || word === "module" || word === "interface") this.moduleDeclaration();
    else if (word === "type") this.typeAlias();
    else if (word === "use") this.use();
    else if (word === "def") this.method();
    else if (word === "alias") this.methodAlias();
    else if (word?.startsWith("attr_")) this.attribute(word);
    else if (word === "include" || word === "prepend" || word === "extend")
      this.module.parents.push(this.types.named());
    // Visibility is taken from the Ruby.
    else if (word === undefined) this.variable();
  }

  private declaredName(description: string): string {
    const name = this.cursor.expect(typeName, description);
    return name.startsWith("::") ? name.slice(2) : qualified(this.scope[0], name);
  }

  private moduleDeclaration(): void {
    const { cursor, scope } = this;
    const name = this.declaredName("a name");
    if (cursor.take("="))
      return void this.signatures.aliases.set(name, { typeParameters: [], type: this.types.named() });
    const module = this.signatures.open(name);
    this.scope = [name, ...scope];
    try {
      this.tolerantly(() => this.heading(module));
      while (!cursor.take(/end\b/y)) {
        if (cursor.isAtEnd()) cursor.fail(`expected the \`end\` of ${name}`);
        this.tolerantly(() => cursor.nested(() => this.declaration()));
      }
    } finally {
      this.scope = scope;
    }
  }

  private heading(module: ModuleTypes): void {
    const { cursor, types } = this;
    module.typeParameters = types.typeParameters();
    if (cursor.take("<")) module.parents.push(types.named());
    // What a module asks of the classes that include it.
    else for (let more = cursor.take(/:(?!:)/y); more; more = cursor.take(",")) types.named();
  }

  private typeAlias(): void {
    const name = this.declaredName("a name");
    const typeParameters = this.types.typeParameters();
    this.cursor.expect("=");
    this.signatures.aliases.set(name, { typeParameters, type: this.types.type() });
  }

  private use(): void {
    const { cursor } = this;
    do {
      const name = cursor.expect(typeName, "a name").replace(/^::/, "");
      if (cursor.take("::*")) this.scope = [...this.scope, name];
      else {
        const shortName = cursor.take(/as\b/y)
          ? cursor.expect(identifier, "a name")
          : name.split("::").at(-1)!;
        this.imported.set(shortName, `::${name}`);
      }
    } while (cursor.take(","));
  }

  /** A method's name, and the sides that `self.` or `self?.` before it means. */
  private member(): [name: string, sides: Methods[]] {
    const { instance, singleton } = this.module;
    const receiver = this.cursor.take(/self\??\./y);
    const name = withoutBackticks(this.cursor.expect(methodName, "the name of a method"));
    return [name, !receiver ? [instance] : receiver === "self." ? [singleton] : [singleton, instance]];
  }

  private method(): void {
    const [name, sides] = this.member();
    this.cursor.expect(":");
    const overloads: Callable[] = this.types.overloads();
    for (const side of sides) side.set(name, [...overloads, ...(side.get(name) ?? [])]);
  }

  private methodAlias(): void {
    const [name, [side]] = this.member();
    const original = side.get(this.member()[0]);
    if (original) side.set(name, original);
  }

  private attribute(definer: string): void {
    const [name, [side]] = this.member();
    this.cursor.take(/\(\s*(?:@\w+\s*)?\)/y);
    this.cursor.expect(":");
    addAttribute(side, definer, name, this.types.type());
  }

  /** A constant, or a variable that JavaScript cannot see. */
  private variable(): void {
    const { cursor } = this;
    const isHidden = cursor.take(/(?:self\.)?@@?\w+|\$\S[\w-]*/y);
    const name = isHidden ? undefined : this.declaredName("a declaration");
    cursor.expect(":");
    const type = this.types.type();
    if (name) this.signatures.constants.set(name, type);
  }
}
