import type { Span } from "../../diagnostics/source.ts";
import type { Node } from "../ast.ts";
import { optionalField, type SyntaxNode } from "../grammar/syntax-node.ts";
import * as assignments from "./assignments.ts";
import { sequence } from "./builders.ts";
import * as calls from "./calls.ts";
import * as collections from "./collections.ts";
import type { Context } from "./context.ts";
import * as control from "./control.ts";
import * as definitions from "./definitions.ts";
import * as exceptions from "./exceptions.ts";
import * as operators from "./operators.ts";
import * as patterns from "./patterns.ts";
import * as strings from "./strings.ts";
import * as variables from "./variables.ts";

type Converter = (node: SyntaxNode, context: Context) => Node;

function converterFor(type: string): Converter | undefined {
  switch (type) {
    case "identifier":
      return variables.identifier;
    case "constant":
    case "scope_resolution":
      return variables.constant;
    case "instance_variable":
      return variables.sigilVariable;
    case "nil":
    case "self":
      return variables.keyword;
    case "simple_symbol":
    case "string":
    case "delimited_symbol":
      return strings.literal;
    case "chained_string":
      return strings.adjacentStrings;
    case "array":
      return collections.array;
    case "hash":
      return collections.hash;
    case "call":
      return calls.methodCall;
    case "element_reference":
      return calls.index;
    case "super":
      return calls.bareSuper;
    case "yield":
      return calls.yieldCall;
    case "binary":
      return operators.binary;
    case "unary":
      return operators.unary;
    case "range":
      return operators.range;
    case "assignment":
      return assignments.assignment;
    case "operator_assignment":
      return assignments.operatorAssignment;
    case "parenthesized_statements":
      return parentheses;
    case "if":
    case "unless":
    case "elsif":
    case "conditional":
      return control.conditional;
    case "if_modifier":
    case "unless_modifier":
      return control.conditionalModifier;
    case "while":
    case "until":
      return control.loop;
    case "while_modifier":
    case "until_modifier":
      return control.loopModifier;
    case "for":
      return control.forLoop;
    case "case":
      return control.caseWhen;
    case "return":
    case "break":
    case "next":
      return control.jump;
    case "redo":
    case "retry":
      return control.restart;
    case "end_block":
      return control.atExit;
    case "begin":
      return exceptions.begin;
    case "rescue_modifier":
      return exceptions.rescueModifier;
    case "case_match":
      return patterns.caseIn;
    case "match_pattern":
    case "test_pattern":
      return patterns.match;
    case "lambda":
      return definitions.lambda;
    case "method":
    case "singleton_method":
      return definitions.method;
    case "class":
    case "module":
      return definitions.moduleDefinition;
    case "singleton_class":
      return definitions.singletonClass;
    case "alias":
      return definitions.alias;
    case "undef":
      return definitions.undef;
    case "begin_block":
      return control.misplacedBeginBlock;
    default:
      return undefined;
  }
}

export function expression(node: SyntaxNode, context: Context): Node {
  const converter = converterFor(node.type);
  return converter ? converter(node, context) : context.unexpected(node);
}

export function optionalExpression(parent: SyntaxNode, name: string, context: Context): Node | undefined {
  const node = optionalField(parent, name);
  return node && expression(node, context);
}

/** One statement stands for itself; any other number make a sequence. */
export function statements(span: Span, nodes: SyntaxNode[], context: Context): Node {
  if (nodes.length === 1) return expression(nodes[0], context);
  return sequence(
    span,
    nodes.map((node) => expression(node, context)),
  );
}

/** The statements under a field that is absent when there are none. */
export function statementsIn(parent: SyntaxNode, name: string, context: Context): Node {
  const node = optionalField(parent, name);
  return statements(node ?? parent, node?.children ?? [], context);
}

function parentheses(node: SyntaxNode, context: Context): Node {
  return sequence(
    node,
    node.children.map((child) => expression(child, context)),
  );
}
