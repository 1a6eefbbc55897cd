// `each` as a JavaScript iterator. It pauses after each element where it can; see docs/enumerators.md.
import { pack } from "../control/arguments.ts";
import { finished, type Pause, runUntil, type Steps, steps, suspending } from "../control/suspension.ts";
import { installTwins } from "../core/twins/registry.ts";
import { nil } from "../object/classes.ts";
import { overrideSelector } from "../object/dispatch.ts";
import type { Block, RObject, Value } from "../object/model.ts";
import { $each } from "../object/selectors.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";

const $ownEach = overrideSelector("each");

export function isIterable(source: RObject): boolean {
  return !source[$ownEach].isStub;
}

/** The plain call also shows the linker that `each` always gets a block, and so needs no Enumerator. */
function startEach(source: RObject, block: Block): Steps {
  const each = source[$ownEach];
  return each.twin ? steps(each, source, block) : finished(source[$each]((...values) => block(...values)));
}

export function* iterate(source: RObject): Generator<unknown> {
  installTwins();
  const waiting: unknown[] = [];
  // Where `each` cannot pause it carries on, and its elements wait.
  const pause: Pause = () => nil;
  const block = suspending(function* (...values: Value[]): Steps {
    waiting.push(toJavaScript(pack(values)));
    return yield pause;
  });
  const running = enterRuby(() => startEach(source, block));
  try {
    for (let isDone; !isDone; yield* waiting.splice(0))
      isDone = enterRuby(() => runUntil(running, pause, running.next(nil)).done);
  } finally {
    // A loop that is left early runs the `ensure` clauses that are open.
    enterRuby(() => runUntil(running, undefined, running.return(nil)));
  }
}
