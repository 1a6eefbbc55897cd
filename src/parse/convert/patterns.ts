import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Span } from "../../diagnostics/source.ts";
import type {
  ArrayPattern,
  CaseMatch,
  FindPattern,
  HashPattern,
  In,
  Match,
  Node,
  Pattern,
  Variable,
} from "../ast.ts";
import { childrenOfType, field, optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import type { Context } from "./context.ts";
import { branch, conditionOf } from "./control.ts";
import { expression, optionalExpression, statementsIn } from "./expression.ts";
import { textLiteral } from "./strings.ts";
import { assignedLocal, isLocalName } from "./variables.ts";

export function caseIn(node: SyntaxNode, context: Context): CaseMatch {
  const subject = expression(field(node, "value"), context);
  const clauseNodes = childrenOfType(node, "in_clause");
  const [first, second] = clauseNodes;
  // Ruby reads `case a in b; in c` as `case (a in b); in c`.
  if (second && first.children.length === 1 && !/[\n;]/.test(context.text.slice(subject.end, first.start))) {
    context.fail(first, syntaxErrors.ambiguousCaseSubject());
  }
  const clauses = clauseNodes.map((clause): In => {
    const pattern = new PatternReader(context).read(field(clause, "pattern"));
    const guardNode = optionalField(clause, "guard");
    const guard = guardNode && {
      condition: conditionOf(guardNode, context),
      unless: guardNode.type === "unless_guard",
    };
    return {
      start: clause.start,
      end: clause.end,
      pattern,
      guard,
      body: statementsIn(clause, "body", context),
    };
  });
  const alternative = branch(optionalField(node, "else"), context);
  return { type: "caseMatch", start: node.start, end: node.end, subject, clauses, alternative };
}

export function match(node: SyntaxNode, context: Context): Match {
  return {
    type: node.type === "test_pattern" ? "matchTest" : "matchRequired",
    start: node.start,
    end: node.end,
    subject: expression(field(node, "value"), context),
    pattern: new PatternReader(context).read(field(node, "pattern")),
  };
}

/** Reads one whole pattern, in which no variable may be bound twice. */
class PatternReader {
  private readonly bound = new Set<string>();
  private alternativeDepth = 0;

  constructor(private readonly context: Context) {}

  read(node: SyntaxNode): Pattern {
    const { start, end } = node;
    switch (node.type) {
      case "identifier":
        return { type: "capturePattern", start, end, pattern: undefined, target: this.bind(node) };
      case "as_pattern":
        return {
          type: "capturePattern",
          start,
          end,
          pattern: this.read(field(node, "value")),
          target: this.bind(field(node, "name")),
        };
      case "alternative_pattern": {
        this.alternativeDepth++;
        const alternatives = node.children.map((child) => this.read(child));
        this.alternativeDepth--;
        return { type: "alternativePattern", start, end, alternatives };
      }
      case "parenthesized_pattern":
        return this.read(node.children[0]);
      case "array_pattern":
      case "find_pattern":
        return this.list(node);
      case "hash_pattern":
        return this.hash(node);
      default:
        return { type: "valuePattern", start, end, value: this.value(node) };
    }
  }

  private value(node: SyntaxNode): Node {
    const { context } = this;
    if (!node.type.endsWith("_reference_pattern")) return expression(node, context);
    const [pinned] = node.children;
    const value = expression(pinned, context);
    if (node.type === "variable_reference_pattern" && value.type === "call") {
      context.fail(pinned, syntaxErrors.noSuchLocal(value.name));
    }
    return value;
  }

  private bind(span: Span, name: string = this.context.slice(span)): Variable {
    if (name[0] !== "_") {
      if (this.bound.has(name)) this.context.fail(span, syntaxErrors.duplicatedInPattern("variable"));
      if (this.alternativeDepth > 0) this.context.fail(span, syntaxErrors.captureInAlternative(name));
    }
    this.bound.add(name);
    return assignedLocal(span, name, this.context);
  }

  private rest(node: SyntaxNode): Variable | "ignored" {
    const name = optionalField(node, "name");
    return name ? this.bind(name) : "ignored";
  }

  private list(node: SyntaxNode): ArrayPattern | FindPattern {
    const { start, end } = node;
    const constant = optionalExpression(node, "class", this.context);
    const rests: (Variable | "ignored")[] = [];
    const runs: Pattern[][] = [[], [], []];
    for (const child of node.children) {
      if (child.field === "class") continue;
      if (child.type === "splat_parameter") rests.push(this.rest(child));
      else runs[rests.length].push(this.read(child));
    }
    if (rests.length < 2)
      return { type: "arrayPattern", start, end, constant, before: runs[0], rest: rests[0], after: runs[1] };
    return { type: "findPattern", start, end, constant, before: rests[0], middle: runs[1], after: rests[1] };
  }

  private hash(node: SyntaxNode): HashPattern {
    const constant = optionalExpression(node, "class", this.context);
    const result: HashPattern = {
      type: "hashPattern",
      start: node.start,
      end: node.end,
      constant,
      entries: [],
      rest: undefined,
    };
    for (const child of node.children) {
      if (child.type === "hash_splat_nil") result.rest = "none";
      else if (child.type === "hash_splat_parameter") result.rest = this.rest(child);
      else if (child.type === "keyword_pattern") {
        const entry = this.entry(child);
        if (result.entries.some(({ key }) => key === entry.key))
          this.context.fail(child, syntaxErrors.duplicatedInPattern("key"));
        result.entries.push(entry);
      }
    }
    return result;
  }

  private entry(node: SyntaxNode): { key: string; pattern: Pattern } {
    const { context } = this;
    const keyNode = field(node, "key");
    const parts = keyNode.type === "string" ? textLiteral(keyNode, context).parts : [context.slice(keyNode)];
    if (parts.some((part) => typeof part !== "string"))
      context.fail(keyNode, syntaxErrors.interpolatedPatternKey());
    const key = parts.join("");
    const value = optionalField(node, "value");
    if (value) return { key, pattern: this.read(value) };
    if (!isLocalName(key)) context.fail(keyNode, syntaxErrors.patternKeyNotLocal());
    const target = this.bind(keyNode, key);
    return {
      key,
      pattern: { type: "capturePattern", start: node.start, end: node.end, pattern: undefined, target },
    };
  }
}
