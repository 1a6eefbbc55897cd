import type * as Ruby from "../../parse/ast.ts";
import { argumentsOf, termOf } from "./constructs.ts";
import type { Summarizer } from "./summarizer.ts";
import { either, nilTerm, sequence, unknownTerm, write } from "./terms.ts";
import type { Argument, Term } from "./types.ts";

interface Place {
  /** Evaluates the receiver and the indexes. */
  setUp: Term[];
  read(): Term;
  write(value: Term): Term;
}

function callPlace(
  file: Summarizer,
  { receiver, name, arguments: indexes, safe, start }: Ruby.CallTarget,
): Place {
  const [first, object] = file.hold(termOf(file, receiver));
  const setUp = [first];
  const held = argumentsOf(file, indexes).map((index): Argument => {
    const [evaluation, again] = file.hold(index.kind === "splat" ? index.value : index);
    setUp.push(evaluation);
    return index.kind === "splat" ? { kind: "splat", value: again } : again;
  });
  const send = (method: string, values: Argument[]): Term => ({
    ...file.call(receiver.type === "self" ? undefined : object, method, values, start),
    isSafe: safe,
  });
  return {
    setUp,
    read: () => send(name, held),
    write(value) {
      const [evaluation, again] = file.hold(value);
      return sequence([
        evaluation,
        send(`${name}=`, [...held, again]),
        safe ? either([again, nilTerm]) : again,
      ]);
    },
  };
}

function placeOf(file: Summarizer, target: Ruby.SingleTarget): Place {
  if (target.type === "callTarget") return callPlace(file, target);
  const { type, name } = target;
  const parent =
    type === "constant" && typeof target.parent === "object" ? [termOf(file, target.parent)] : [];
  return {
    setUp: parent,
    read: () =>
      termOf(file, type === "constant" && parent.length > 0 ? { ...target, parent: undefined } : target),
    write(value) {
      if (type === "local") return write(file.variableOf(name), value);
      if (type === "global") return unknownTerm([value]);
      return { kind: type === "constant" ? "setConstant" : "setField", name, value };
    },
  };
}

export function assignTo(file: Summarizer, target: Ruby.Target, value: Term): Term {
  if (target.type !== "multipleTarget") {
    const place = placeOf(file, target);
    return sequence([...place.setUp, place.write(value)]);
  }
  const [first, whole] = file.hold(value);
  const element = (position?: number): Term => ({ kind: "element", whole, position });
  const { before, rest, after } = target;
  return sequence([
    first,
    ...before.map((each, position) => assignTo(file, each, element(position))),
    ...(typeof rest === "object"
      ? [
          assignTo(file, rest, {
            kind: "array",
            items: [{ kind: "splat", value: { kind: "array", items: [element()] } }],
          }),
        ]
      : []),
    ...after.map((each) => assignTo(file, each, element())),
    whole,
  ]);
}

export function operatorAssignment(
  file: Summarizer,
  { target, operator, value, start }: Ruby.OperatorAssignment,
): Term {
  const place = placeOf(file, target);
  const operand = termOf(file, value);
  const assignment =
    operator === "||" || operator === "&&"
      ? either([place.read(), place.write(operand)])
      : place.write(file.call(place.read(), operator, [operand], start));
  return sequence([...place.setUp, assignment]);
}
