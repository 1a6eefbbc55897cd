import type { SyntaxNode, SyntaxTree } from "./syntax-node.ts";

/** What the cursors of both tree-sitter bindings have in common. Each member is a costly native call. */
export interface Cursor {
  readonly nodeTypeId: number;
  readonly nodeType: string;
  readonly nodeIsNamed: boolean;
  readonly nodeIsMissing: boolean;
  readonly currentFieldId: number;
  readonly currentFieldName: string | null | undefined;
  readonly startIndex: number;
  readonly endIndex: number;
  gotoFirstChild(): boolean;
  gotoNextSibling(): boolean;
  gotoParent(): boolean;
}

const leafTypes = new Set(
  `identifier constant instance_variable class_variable global_variable integer float simple_symbol
  hash_key_symbol self super nil true false comment operator setter heredoc_beginning character`.split(/\s+/),
);

/** Literal text is read from the source, between the interpolations. */
const textTypes = new Set(["string_content", "heredoc_content", "escape_sequence", "empty_statement"]);

const typesWithOperator = new Set(["binary", "unary", "range", "operator_assignment", "call"]);

const typesWithoutFields = new Set(
  `program body_statement block_body then else do argument_list array hash string interpolation
  method_parameters parenthesized_statements string_array heredoc_body`.split(/\s+/),
);

interface Kind {
  type: string;
  leaf: boolean;
  text: boolean;
  hasOperator: boolean;
  hasFields: boolean;
}

/** Copies trees in one walk, remembering what each numeric id stands for so as to ask only once. */
export class TreeCopier {
  private readonly kinds = new Map<number, Kind>();
  private readonly fields: (string | undefined)[] = [];

  /** `offset` is added to every position. The walk does not recurse, so any depth is safe. */
  copy(cursor: Cursor, damaged: boolean, offset: number): SyntaxTree {
    const top: SyntaxNode = { type: "top", field: undefined, start: 0, end: 0, children: [] };
    const tree: SyntaxTree = { root: top, heredocBodies: [], comments: [], damaged };
    const parents = [top];
    const parentKinds = [this.kind(cursor)];
    for (;;) {
      const kind = this.kind(cursor);
      const parentKind = parentKinds[parentKinds.length - 1];
      const isToken = kind.type === "token";
      if (damaged || (isToken ? parentKind.hasOperator : !kind.text)) {
        const node: SyntaxNode = {
          type: damaged && cursor.nodeIsMissing ? "MISSING" : kind.type,
          field: parentKind.hasFields ? this.field(cursor) : undefined,
          start: cursor.startIndex + offset,
          end: cursor.endIndex + offset,
          children: [],
        };
        if (kind.type === "comment") tree.comments.push(node);
        else if (kind.type === "heredoc_body") tree.heredocBodies.push(node);
        else parents[parents.length - 1].children.push(node);
        if (!kind.leaf && cursor.gotoFirstChild()) {
          parents.push(node);
          parentKinds.push(kind);
          continue;
        }
      }
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) return { ...tree, root: top.children[0] };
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
        leaf: type === "token" || leafTypes.has(type),
        text: textTypes.has(type),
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
