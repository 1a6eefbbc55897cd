import { bytesAsText } from "../../src/parse/literals/bytes.ts";

/** A Prism node, read loosely: its fields by name and its flags by their predicates. */
export class PrismNode {
  readonly kind: string;
  private readonly fields: Record<string, unknown>;

  constructor(node: object) {
    this.kind = node.constructor.name.replace(/Node$/, "");
    this.fields = node as Record<string, unknown>;
  }

  get startOffset(): number {
    return (this.fields.location as { startOffset: number }).startOffset;
  }

  get name(): string {
    return this.value("name");
  }

  value<Value>(field: string): Value {
    return this.fields[field] as Value;
  }

  flag(name: string): boolean {
    return (this.fields[`is${name}`] as () => boolean).call(this.fields);
  }

  optional(field: string): PrismNode | undefined {
    const child = this.fields[field];
    return child ? new PrismNode(child) : undefined;
  }

  child(field: string): PrismNode {
    return new PrismNode(this.fields[field] as object);
  }

  list(field: string): PrismNode[] {
    return (this.fields[field] as object[]).map((child) => new PrismNode(child));
  }

  /** The text of a literal. Prism's binding decodes what is not UTF-8 a byte at a time, which is undone here. */
  get text(): string {
    const { value, encoding, validEncoding } = this.value<{
      value: string;
      encoding: string;
      validEncoding: boolean;
    }>("unescaped");
    if (encoding === "utf-8" && validEncoding) return value;
    return bytesAsText(Uint8Array.from(value, (character) => singleByteCharacters.indexOf(character)));
  }
}

const singleByteCharacters = new TextDecoder("ascii").decode(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);
