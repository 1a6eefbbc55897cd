// The term for each node of the syntax tree.
import { Scope } from "../../analyze/scope.ts";
import { assignTo, operatorAssignment } from "./assignments.ts";
import { begin, caseMatch, caseWhen, defined, match } from "./branches.ts";
import type { Summarizer } from "./summarizer.ts";
import {
  booleanTerm,
  either,
  instance,
  nilTerm,
  read,
  selfTerm,
  sequence,
  unknownTerm,
  write,
} from "./terms.ts";
import type { Argument, ParameterSummary, Term } from "./types.ts";
import type * as Ruby from "../../parse/ast.ts";

function hash(file: Summarizer, { entries }: Ruby.HashLiteral | Ruby.Keywords): Term {
  return {
    kind: "hash",
    entries: entries.map((entry) => [
      entry.type === "pair" ? termOf(file, entry.key) : undefined,
      termOf(file, entry.value),
    ]),
  };
}

export function argumentsOf(file: Summarizer, values: Ruby.Argument[]): Argument[] {
  return values.flatMap((value): Argument | Argument[] => {
    if (value.type === "forwarding") return file.passedOn.get(file.scope.frame)!.forwarded;
    if (value.type === "splat") return { kind: "splat", value: termOf(file, value.value) };
    if (value.type !== "keywords") return termOf(file, value);
    // An empty `**hash` is no argument at all.
    return value.entries.some(({ type }) => type === "pair")
      ? hash(file, value)
      : { kind: "splat", value: { kind: "array", items: [hash(file, value)] } };
  });
}

function blockOf(
  file: Summarizer,
  { block, arguments: values, type }: Ruby.Call | Ruby.Super,
): Term | undefined {
  if (block?.type === "block") return { kind: "closure", routine: file.routine(block) };
  if (block) return { kind: "toBlock", value: termOf(file, block.value), at: block.start };
  return type === "super" || values?.at(-1)?.type === "forwarding" ? { kind: "block" } : undefined;
}

function call(file: Summarizer, node: Ruby.Call): Term {
  if (file.analysis.asksForBlock(node))
    return {
      kind: "if",
      condition: { kind: "block" },
      consequent: instance("TrueClass"),
      alternative: instance("FalseClass"),
    };
  const receiver = node.receiver && node.receiver.type !== "self" ? termOf(file, node.receiver) : undefined;
  const term = file.call(receiver, node.name, argumentsOf(file, node.arguments), node.start);
  term.block = blockOf(file, node);
  if (node.safe) term.isSafe = true;
  return term;
}

function superCall(file: Summarizer, node: Ruby.Super): Term {
  const implicit = file.passedOn.get(file.scope.frame)?.all ?? [{ kind: "splat", value: unknownTerm() }];
  const term = file.call(
    undefined,
    undefined,
    node.arguments ? argumentsOf(file, node.arguments) : implicit,
    node.start,
  );
  term.block = blockOf(file, node);
  return term;
}

function withRequired(required: number[]): ParameterSummary {
  return {
    required,
    optional: [],
    rest: undefined,
    post: [],
    keywords: [],
    keywordRest: undefined,
    block: undefined,
    spreads: false,
  };
}

function forLoop(file: Summarizer, node: Ruby.For): Term {
  const term = file.call(termOf(file, node.collection), "each", [], node.start);
  const routine = file.routine(node, (prologue) => {
    const value = file.temporary();
    // Several values may be yielded, which several variables take as they would an Array.
    if (node.target.type === "multipleTarget") prologue.push(write(value, unknownTerm()));
    prologue.push(assignTo(file, node.target, read(value)));
    return { ...withRequired([value]), rest: node.target.type === "multipleTarget" ? value : undefined };
  });
  return { ...term, block: { kind: "closure", routine } };
}

function whileLoop(file: Summarizer, node: Ruby.While): Term {
  const result = file.temporary();
  file.loops.set(node, result);
  const parts = [termOf(file, node.condition), termOf(file, node.body), nilTerm];
  return sequence([either(parts), write(result, nilTerm), read(result)]);
}

function jump(file: Summarizer, node: Ruby.Jump): Term {
  const target = file.analysis.targets.get(node);
  const value = termOf(file, node.value);
  if (!target || target instanceof Scope) return { kind: "jump", target: node.type, value };
  return {
    kind: "jump",
    target: undefined,
    value: node.type === "break" ? write(file.loops.get(target)!, value) : value,
  };
}

function partsOf(file: Summarizer, parts: Ruby.Part[]): (string | Term)[] {
  return parts.map((part) => (typeof part === "string" ? part : termOf(file, part)));
}

function parentOf(file: Summarizer, { parent }: Ruby.Constant): Term | undefined {
  if (parent === "top") return { kind: "constant", name: "Object", parent: undefined, at: 0 };
  return parent && termOf(file, parent);
}

export function termOf(file: Summarizer, node: Ruby.Node | undefined): Term {
  const term = (child: Ruby.Node | undefined): Term => termOf(file, child);
  switch (node?.type) {
    case undefined:
    case "nil":
    case "globalAlias":
      return nilTerm;
    case "true":
      return instance("TrueClass");
    case "false":
      return instance("FalseClass");
    case "self":
      return selfTerm;
    case "integer":
      return {
        kind: "integer",
        value: Number.isSafeInteger(Number(node.value)) ? Number(node.value) : undefined,
      };
    case "float":
      return instance("Float");
    case "rational":
      return instance("Rational");
    case "imaginary":
      return instance("Complex");
    case "sourceFile":
      return instance("String");
    case "sourceEncoding":
    case "global":
      return unknownTerm();
    case "string":
    case "symbol": {
      const isFrozen =
        !!file.program.frozenStringLiterals && node.parts.every((part) => typeof part === "string");
      return { kind: "text", isSymbol: node.type === "symbol", isFrozen, parts: partsOf(file, node.parts) };
    }
    case "command":
      return file.call(undefined, "`", [term({ ...node, type: "string" })], node.start);
    case "regexp":
      return instance("Regexp", ...partsOf(file, node.parts).filter((part) => typeof part !== "string"));
    case "range":
      return instance("Range", term(node.left), term(node.right));
    case "array":
      return { kind: "array", items: argumentsOf(file, node.elements) };
    case "hash":
      return hash(file, node);
    case "local":
      return file.readLocal(node.name);
    case "instanceVariable":
    case "classVariable":
      return { kind: "field", name: node.name };
    case "constant":
      return { kind: "constant", name: node.name, parent: parentOf(file, node), at: node.start };
    case "assignment":
      return assignTo(file, node.target, term(node.value));
    case "operatorAssignment":
      return operatorAssignment(file, node);
    case "namedCaptures":
      return sequence([
        ...node.targets.map((target) => assignTo(file, target, either([instance("String"), nilTerm]))),
        term(node.call),
      ]);
    case "call":
      return call(file, node);
    case "super":
      return superCall(file, node);
    case "yield":
      return { kind: "yield", arguments: argumentsOf(file, node.arguments), at: node.start };
    case "lambda":
      return { kind: "closure", routine: file.routine(node) };
    case "def":
      return {
        kind: "def",
        name: node.name,
        singleton: node.singleton && term(node.singleton),
        routine: file.routine(node),
        at: node.start,
      };
    case "class":
    case "module":
      return {
        kind: "module",
        name: node.path.name,
        isClass: node.type === "class",
        parent: parentOf(file, node.path),
        superclass: node.superclass && term(node.superclass),
        routine: file.routine(node),
        at: node.start,
      };
    case "singletonClass":
      return { kind: "singletonClass", object: term(node.object), routine: file.routine(node) };
    case "alias":
      return { kind: "alias", newName: term(node.newName), oldName: term(node.oldName), at: node.start };
    case "undef":
      return sequence(node.names.map((name): Term => ({ kind: "undef", name: term(name) })));
    case "sequence":
      return node.statements.length === 0 ? nilTerm : sequence(node.statements.map(term));
    case "and":
    case "or":
      return { kind: node.type, left: term(node.left), right: term(node.right) };
    case "defined":
      return defined(file, node);
    case "if":
      return {
        kind: "if",
        condition: term(node.condition),
        consequent: term(node.consequent),
        alternative: term(node.alternative),
      };
    case "flipFlop":
      return sequence([either([term(node.left), term(node.right), nilTerm]), booleanTerm]);
    case "while":
      return whileLoop(file, node);
    case "for":
      return forLoop(file, node);
    case "case":
      return caseWhen(file, node);
    case "begin":
      return begin(file, node);
    case "return":
    case "break":
    case "next":
      return jump(file, node);
    case "redo":
    case "retry":
      return { kind: "jump", target: undefined, value: nilTerm };
    case "atExit":
      return {
        ...file.call(undefined, "at_exit", [], node.start),
        block: { kind: "closure", routine: file.routine(node, () => withRequired([])) },
      };
    case "caseMatch":
      return caseMatch(file, node);
    case "matchTest":
    case "matchRequired":
      return match(file, node);
  }
}
