import type { SyntaxNode } from "./syntax-node.ts";

/** What the cursors of both tree-sitter bindings have in common. Each member is a costly native call. */
export interface Cursor {
  readonly nodeTypeId: number;
  readonly nodeType: string;
  readonly nodeIsNamed: boolean;
  readonly currentFieldId: number;
  readonly currentFieldName: string | null | undefined;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

const leafTypes = new Set(
  "token identifier constant instance_variable simple_symbol hash_key_symbol self super nil".split(" "),
);

const typesWithOperator = new Set(["binary", "unary", "range", "operator_assignment", "call"]);

const typesWithoutFields = new Set(
  `program body_statement block_body then else do argument_list array hash string interpolation
  method_parameters parenthesized_statements`.split(/\s+/),
);

interface Kind {
  type: string;
  leaf: boolean;
  hasOperator: boolean;
  hasFields: boolean;
}

/** Copies trees in one walk, remembering what each numeric id stands for so as to ask only once. */
export class TreeCopier {
  private readonly kinds = new Map<number, Kind>();
  private readonly fields: (string | undefined)[] = [];

  /** The walk does not recurse, so any depth is safe. A leaf spans only its token's first character. */
  copy(cursor: Cursor): SyntaxNode {
    const top: SyntaxNode = { type: "top", field: undefined, start: 0, end: 0, children: [] };
    const parents = [top];
    const parentKinds = [this.kind(cursor)];
    for (;;) {
      const kind = this.kind(cursor);
      const parentKind = parentKinds[parentKinds.length - 1];
      if (kind.type === "token" ? parentKind.hasOperator : kind.type !== "empty_statement") {
        const start = cursor.startIndex;
        const node: SyntaxNode = {
          type: kind.type,
          field: parentKind.hasFields ? this.field(cursor) : undefined,
          start,
          end: kind.leaf ? start + 1 : cursor.endIndex,
          children: [],
        };
        parents[parents.length - 1].children.push(node);
        if (!kind.leaf && cursor.gotoFirstChild()) {
          parents.push(node);
          parentKinds.push(kind);
          continue;
        }
      }
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return top.children[0];
        parents.pop();
        parentKinds.pop();
      }
    }
  }

  private kind(cursor: Cursor): Kind {
    const id = cursor.nodeTypeId;
    let kind = this.kinds.get(id);
    if (!kind) {
      const type = cursor.nodeIsNamed ? cursor.nodeType : "token";
      kind = {
        type,
        leaf: leafTypes.has(type),
        hasOperator: typesWithOperator.has(type),
        hasFields: !typesWithoutFields.has(type),
      };
      this.kinds.set(id, kind);
    }
    return kind;
  }

  private field(cursor: Cursor): string | undefined {
    const id = cursor.currentFieldId;
    return id ? (this.fields[id] ??= cursor.currentFieldName ?? undefined) : undefined;
  }
}
