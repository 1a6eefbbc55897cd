// Only a call that may reach a protected method has to say who is calling.
import type * as Ruby from "../parse/ast.ts";
import { attributeNames, effectiveCall } from "./calls.ts";
import { type AnyNode, forEachChild, staticText } from "./children.ts";

const definitionTypes = new Set(["def", "class", "module", "singletonClass"]);

/** The methods that `node` defines or names; nothing if they cannot be told. */
function namesIn(node: AnyNode): string[] | undefined {
  if (node.type === "def") return [node.name];
  if (node.type === "array") return namesInAll(node.elements);
  if (node.type === "call" && node.name === "define_method") return namesInAll(node.arguments.slice(0, 1));
  if (node.type === "call" && attributeNames(node).length > 0)
    return attributeNames(node).flatMap((name) => [name, `${name}=`]);
  const text = staticText(node);
  return text === undefined ? undefined : [text];
}

function namesInAll(nodes: AnyNode[]): string[] | undefined {
  const lists = nodes.map(namesIn);
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

export interface ProtectedNames {
  listed: Set<string>;
  /** Symbols in a `protected` section, which some macro may be defining. */
  mentioned: Set<string>;
  /** Some are computed, so any name may be one. */
  isUnknown: boolean;
}

/** The methods that the file may make protected. */
export function protectedNames(program: Ruby.Program): ProtectedNames {
  const names = new Set<string>();
  const mentioned = new Set<string>();
  let isUnknown = false;
  let inSection = false;

  function visit(node: AnyNode): void {
    const wasInSection = inSection;
    if (node.type === "call") {
      const { name, arguments: values } = effectiveCall(node);
      if (values.length === 0 && /^(protected|private|public)$/.test(name)) inSection = name === "protected";
      else if (name === "protected") {
        const listed = namesInAll(values);
        isUnknown ||= !listed;
        listed?.forEach((each) => names.add(each));
      }
    }
    if (inSection && node.type === "symbol") namesIn(node)?.forEach((name) => mentioned.add(name));
    else if (inSection && (node.type === "def" || node.type === "call"))
      namesIn(node)?.forEach((name) => names.add(name));
    if (node.type === "def") inSection = false;
    forEachChild(node, visit);
    if (definitionTypes.has(node.type)) inSection = wasInSection;
  }

  visit(program);
  return { listed: names, mentioned, isUnknown };
}
