// `each` as a JavaScript iterator. It pauses after each element where it can; see docs/enumerators.md.
import { pack } from "../control/arguments.ts";
import { type Pause, runUntil, type Steps, steps, suspending } from "../control/suspension.ts";
import { installTwins } from "../core/twins/registry.ts";
import { nil } from "../object/classes.ts";
import type { RObject, Value } from "../object/model.ts";
import { $each } from "../object/selectors.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";

export function* iterate(source: RObject): Generator<unknown> {
  installTwins();
  const waiting: unknown[] = [];
  // Where `each` cannot pause it carries on, and its elements wait.
  const pause: Pause = () => nil;
  const block = suspending(function* (...values: Value[]): Steps {
    waiting.push(toJavaScript(pack(values)));
    return yield pause;
  });
  const running = enterRuby(() => steps(source[$each], source, block));
  try {
    for (let isDone; !isDone; yield* waiting.splice(0))
      isDone = enterRuby(() => runUntil(running, pause, running.next(nil)).done);
  } finally {
    // A loop that is left early runs the `ensure` clauses that are open.
    enterRuby(() => runUntil(running, undefined, running.return(nil)));
  }
}
