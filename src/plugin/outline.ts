// Reads what a file does as it loads, for runtime/loading/hot-updates.ts.
import type { Outline } from "../../runtime/loading/hot-updates.ts";
import { type AnyNode, contains, forEachChild } from "../analyze/children.ts";
import type { Source } from "../diagnostics/source.ts";
import type { Call, Program } from "../parse/ast.ts";

/** As in `NAMES.each { |name| define_method(name) { ... } }`. */
function isLoop({ receiver, name, block }: Call): boolean {
  return (
    /^(array|hash|range|constant)$/.test(receiver?.type ?? "") &&
    /^each/.test(name) &&
    block?.type === "block"
  );
}

/** An imported file is never the program. */
function asksProgramName(condition: AnyNode): boolean {
  const isComparison = condition.type === "call" && condition.name === "==";
  return (
    isComparison &&
    contains(condition, (node) => node.type === "global" && /^\$(0|PROGRAM_NAME)$/.test(node.name))
  );
}

export function outlineOf(source: Source, program: Program): Outline {
  const outline: Outline = { macros: [], modules: [], ancestry: [], fields: [], variables: [], inputs: [] };
  const textOf = ({ start, end }: AnyNode): string => source.text.slice(start, end);

  function noteInputs(node: AnyNode): void {
    if (node.type === "constant") outline.inputs.push(node.name);
    forEachChild(node, noteInputs);
  }

  function noteFields(node: AnyNode, owner: string): void {
    if (node.type === "assignment" || node.type === "operatorAssignment")
      contains(
        node.target,
        (part) => (part.type === "instanceVariable" && outline.fields.push(`${owner} ${part.name}`), false),
      );
    forEachChild(node, (child) => noteFields(child, owner));
  }

  /** Tells whether all that the statement does is define. */
  function defines(node: AnyNode, owner: string): boolean {
    const visit = (child: AnyNode | undefined, name = owner): true => {
      if (child && !defines(child, name)) outline.effectLine ??= source.line(child.start);
      return true;
    };
    switch (node.type) {
      case "program":
      case "singletonClass":
        return visit(node.body);
      case "sequence":
        return node.statements.every((statement) => visit(statement));
      case "class":
      case "module":
        outline.modules.push(node.path.name);
        if (node.superclass) outline.ancestry.push(`class ${node.path.name} < ${textOf(node.superclass)}`);
        return visit(node.body, node.path.name);
      case "def":
        if (node.name === "initialize") noteFields(node.body, owner);
        return true;
      case "if":
        return (asksProgramName(node.condition) || visit(node.consequent)) && visit(node.alternative);
      case "begin":
        return [node.body, ...node.rescues.map(({ body }) => body), node.alternative, node.ensure].every(
          (part) => visit(part),
        );
      case "assignment":
      case "operatorAssignment": {
        const { target, value } = node;
        const isState =
          owner !== "" && (target.type === "instanceVariable" || target.type === "classVariable");
        if (isState) outline.variables.push([target.name, textOf(value)]);
        noteInputs(value);
        return isState || target.type === "constant" || (owner !== "" && target.type === "local");
      }
      case "call":
        if (node.receiver && node.receiver.type !== "self") {
          noteInputs(node.receiver);
          return isLoop(node) && node.block?.type === "block" && visit(node.block.body);
        }
        outline.macros.push(node.name);
        if (/^(include|extend|prepend)$/.test(node.name))
          outline.ancestry.push(
            ...node.arguments.map((mixin) => `${node.name} ${textOf(mixin)} in ${owner || "main"}`),
          );
        else
          for (const value of node.arguments)
            if (value.type === "def") visit(value);
            else noteInputs(value);
        return true;
      default:
        return /^(alias|undef|nil|string)$/.test(node.type);
    }
  }

  defines(program, "");
  return outline;
}
