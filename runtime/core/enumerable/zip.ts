import { nil } from "../../dispatch/classes.ts";
import { className } from "../../dispatch/describe.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { tryAry } from "../../values/convert.ts";
import { raise, StopIterationClass, TypeErrorClass } from "../../values/exception.ts";
import { respondsTo } from "../../values/probing.ts";
import { attempt } from "../../values/rescue.ts";
import { symbol } from "../../values/symbol.ts";

const $to_enum = selector("to_enum");
const $next = selector("next");

/** Gives the row that starts with `value`; to be called once for each element in turn. */
type RowMaker = (value: Value) => RArray;

function rowsFromArrays(columns: RArray[]): RowMaker {
  let index = -1;
  return (value) => {
    index++;
    if (columns.length === 1) return new RArray([value, columns[0].items[index] ?? nil]);
    return new RArray([value, ...columns.map(({ items }) => items[index] ?? nil)]);
  };
}

function rowsFromEnumerators(others: Value[]): RowMaker {
  const columns = others.map((other) => other[$to_enum](null, symbol("each")));
  const take = (column: Value, index: number): Value =>
    column === nil
      ? nil
      : attempt(
          () => column[$next](null),
          StopIterationClass,
          () => (columns[index] = nil),
        );
  return (value) => new RArray([value, ...columns.map(take)]);
}

/** Checks the arguments of `zip` at once, and gives a function that starts a pass over them. */
export function zipping(others: Value[]): () => RowMaker {
  const arrays: RArray[] = [];
  for (const other of others) {
    const converted = tryAry(other);
    if (!converted) break;
    arrays.push(converted);
  }
  if (arrays.length === others.length) return () => rowsFromArrays(arrays);
  for (const other of others) {
    if (!respondsTo(other, $each))
      raise(TypeErrorClass, `wrong argument type ${className(other)} (must respond to :each)`);
  }
  return () => rowsFromEnumerators(others);
}
