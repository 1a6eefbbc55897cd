import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RArray } from "../../values/array.ts";
import { tryAry } from "../../values/convert.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";

/** Below this depth nothing looks for a cycle, which would go deeper. */
const suspiciousDepth = 64;

/** The elements with up to `level` levels of nesting removed, or nothing if there was none to remove. */
export function flatten(self: RArray, level: Value = nil): Value[] | undefined {
  const limit = level === nil ? -1 : toIndex(level);
  const result: Value[] = [];
  const outer: RArray[] = [];
  const resumeAt: number[] = [];
  let isNested = false;
  for (let list = self, index = 0; ;) {
    if (index >= list.items.length) {
      if (outer.length === 0) return isNested ? result : undefined;
      list = outer.pop()!;
      index = resumeAt.pop()!;
      continue;
    }
    const element = list.items[index++];
    const inner = typeof element === "object" && outer.length !== limit && tryAry(element);
    if (!inner) {
      result.push(element);
      continue;
    }
    if (limit < 0 && outer.length > suspiciousDepth && outer.includes(inner)) {
      raise(ArgumentErrorClass, "tried to flatten recursive array");
    }
    outer.push(list);
    resumeAt.push(index);
    list = inner;
    index = 0;
    isNested = true;
  }
}
