import type { SyntaxNode } from "./syntax-node.ts";

/** What the cursors of both tree-sitter bindings have in common. Each member is a costly native call. */
export interface Cursor {
  readonly nodeTypeId: number;
  readonly nodeType: string;
  readonly nodeIsNamed: boolean;
  readonly currentFieldId: number;
  readonly currentFieldName: string | null | undefined;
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

const noChildren: SyntaxNode[] = [];

interface Kind {
  type: string;
  leaf: boolean;
  hasOperator: boolean;
  hasFields: boolean;
}

interface OpenNode {
  index: number;
  kind: Kind;
}

/** The engine compares a text that has been a property's name by identity, and any other by its characters. */
function interned(text: string): string {
  return Object.keys({ [text]: true })[0];
}

/** Copies trees in one walk, remembering what each numeric id stands for so as to ask only once. */
export class TreeCopier {
  private readonly kinds: Kind[] = [];
  private readonly fields: (string | undefined)[] = [];

  /**
   * Spans count tokens, not characters, which saves asking for them. The walk does not recurse, so any
   * depth is safe.
   */
  copy(cursor: Cursor): SyntaxNode {
    const root: SyntaxNode = { type: "program", field: undefined, start: 0, end: 0, children: noChildren };
    // The nodes whose parents are still open. Cutting children from here gives arrays with no spare room.
    const nodes = [root];
    const ancestors: OpenNode[] = [];
    let parent: OpenNode = { index: 0, kind: this.kind(cursor) };
    if (!cursor.gotoFirstChild()) return root;
    for (let tokens = 0, count = 1; ;) {
      const kind = this.kind(cursor);
      if (kind.type === "token" ? parent.kind.hasOperator : kind.type !== "empty_statement") {
        const field =
          kind.type === "token" ? "operator" : parent.kind.hasFields ? this.field(cursor) : undefined;
        nodes[count++] = { type: kind.type, field, start: tokens, end: tokens + 1, children: noChildren };
        if (!kind.leaf && cursor.gotoFirstChild()) {
          ancestors.push(parent);
          parent = { index: count - 1, kind };
          continue;
        }
      }
      tokens++;
      while (!cursor.gotoNextSibling()) {
        const node = nodes[parent.index];
        node.end = tokens;
        node.children = nodes.slice(parent.index + 1, count);
        if (node === root) return root;
        count = parent.index + 1;
        cursor.gotoParent();
        parent = ancestors.pop()!;
      }
    }
  }

  private kind(cursor: Cursor): Kind {
    const id = cursor.nodeTypeId;
    let kind = this.kinds[id];
    if (!kind) {
      const type = cursor.nodeIsNamed ? interned(cursor.nodeType) : "token";
      kind = {
        type,
        leaf: leafTypes.has(type),
        hasOperator: typesWithOperator.has(type),
        hasFields: !typesWithoutFields.has(type),
      };
      this.kinds[id] = kind;
    }
    return kind;
  }

  private field(cursor: Cursor): string | undefined {
    const id = cursor.currentFieldId;
    return id ? (this.fields[id] ??= interned(cursor.currentFieldName!)) : undefined;
  }
}
