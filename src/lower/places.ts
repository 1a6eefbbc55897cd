// The left side of an assignment. Ruby evaluates its receiver and indexes once, before the right side.
import type * as Ruby from "../parse/ast.ts";
import { argumentProducers } from "./arguments.ts";
import * as js from "./builders.ts";
import { specialsForIndex } from "./caller.ts";
import type { Context, Producer } from "./context.ts";
import { readElement, writeElement } from "./fast/arrays.ts";
import { lowerValue } from "./lower.ts";
import { calleeOf, send, type Site } from "./send.ts";
import {
  constantParent,
  isClassVariableDefined,
  isConstantDefined,
  readConstantIn,
  readVariable,
  writeConstantIn,
  writeVariable,
} from "./variables.ts";

export interface Place {
  read(): js.Expression;
  write(value: js.Expression): js.Expression;
  /** For `||=`, where reading what is not there would raise. */
  exists?(): js.Expression;
  /** For `&.`: nothing happens if this is nil. */
  unlessNil?: js.Expression;
}

/** The receiver and indexes of `a.b` or `a[1]`. */
export function targetOperands(context: Context, target: Ruby.CallTarget): Producer<js.Element>[] {
  return [
    () => lowerValue(context, target.receiver),
    ...argumentProducers(context, target.arguments, undefined),
  ];
}

/** After a splat, a last Hash that `ruby2_keywords` marked is keywords, even if it is the assigned value. */
function splatPlace(
  context: Context,
  { name }: Ruby.CallTarget,
  object: js.Expression,
  indexes: js.Element[],
  site: Site,
): Place {
  function call(method: string, values: js.Element[]): js.Expression {
    const receiver = context.hold(object);
    const restored = context.call(
      "restoreKeywords",
      calleeOf(context, receiver, method, site),
      js.array(values),
    );
    return send(context, receiver, method, [js.spread(restored)], site);
  }
  return { read: () => call(name, indexes), write: (value) => call(`${name}=`, [...indexes, value]) };
}

export function callPlace(
  context: Context,
  target: Ruby.CallTarget,
  [first, ...indexes]: js.Element[],
): Place {
  const receiver = first as js.Expression;
  const caller = target.name === "[]" ? specialsForIndex(context, target.arguments[0]) : undefined;
  const site = { isOwn: target.receiver.type === "self", offset: target.start, caller };
  if (indexes.some(({ type }) => type === "SpreadElement"))
    return splatPlace(context, target, receiver, indexes, site);
  return {
    read: () =>
      readElement(context, target, [first, ...indexes], send(context, receiver, target.name, indexes, site)),
    write: (value) =>
      writeElement(context, target, [first, ...indexes, value], site) ??
      send(context, receiver, `${target.name}=`, [...indexes, value], site),
    unlessNil: target.safe ? receiver : undefined,
  };
}

function constantPlace(context: Context, target: Ruby.Constant): Place {
  const value = constantParent(context, target);
  const parent = value && context.hold(value);
  return {
    read: () => readConstantIn(context, target, parent),
    write: (assigned) => writeConstantIn(context, target, parent, assigned),
    exists: () => isConstantDefined(context, target, parent),
  };
}

/** Evaluates what the target depends on, so that it can be read and written later. */
export function preparePlace(context: Context, target: Ruby.SingleTarget): Place {
  if (target.type === "constant") return constantPlace(context, target);
  if (target.type === "callTarget") {
    return callPlace(
      context,
      target,
      targetOperands(context, target).map((produce) => context.hold(produce())),
    );
  }
  return {
    read: () => readVariable(context, target),
    write: (value) => writeVariable(context, target, value),
    exists: target.type === "classVariable" ? () => isClassVariableDefined(context, target.name) : undefined,
  };
}

/** Writes for the effect alone. */
export function store(context: Context, place: Place, value: js.Expression): void {
  const write = (): void => context.run(place.write(value));
  if (place.unlessNil)
    context.emit(js.ifThen(js.not(context.call("isNil", place.unlessNil)), context.collect(write)));
  else write();
}
