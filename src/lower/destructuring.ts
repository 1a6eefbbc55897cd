// a, (b, *c) = value   ->   const items = spread(value); a = items[0] ?? nil; ...
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { preparePlace, store } from "./places.ts";

type Assign = (value: js.Expression) => void;

/** Evaluates the receivers in `target`, and gives the function that assigns to it. */
export function prepareTarget(context: Context, target: Ruby.Target): Assign {
  if (target.type !== "multipleTarget") {
    const place = preparePlace(context, target);
    return (value) => store(context, place, value);
  }
  const assignItems = prepareItems(context, target);
  return (value) => assignItems(context.call("spread", value));
}

/** Like `prepareTarget`, for values that are already a JS array. */
export function prepareItems(context: Context, { before, rest, after }: Ruby.MultipleTarget): Assign {
  const leading = before.map((target) => prepareTarget(context, target));
  const middle = typeof rest === "object" ? prepareTarget(context, rest) : undefined;
  const trailing = after.map((target) => prepareTarget(context, target));
  // A writer method could change the Array before all of it has been read.
  const runsCode = [...before, rest, ...after].some(
    (target) => typeof target === "object" && target.type === "callTarget",
  );

  return (value) => {
    const items = context.constant("items", runsCode ? js.invoke(value, "slice") : value);
    const item = (position: js.Expression | number): js.Expression =>
      js.logical(js.index(items, position), "??", context.nil);
    leading.forEach((assign, position) => assign(item(position)));
    const end =
      after.length > 0
        ? context.constant(
            "end",
            context.call("restEnd", items, js.literal(before.length), js.literal(after.length)),
          )
        : undefined;
    middle?.(
      context.call("newArray", js.invoke(items, "slice", js.literal(before.length), ...(end ? [end] : []))),
    );
    trailing.forEach((assign, position) =>
      assign(item(position === 0 ? end! : js.binary(end!, "+", js.literal(position)))),
    );
  };
}
