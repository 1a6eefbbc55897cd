// `each` as a JavaScript iterator. It pauses after each element where it can; see docs/enumerators.md.
import { pack } from "../control/arguments.ts";
import {
  methodWithTwin,
  type Pause,
  runUntil,
  type Steps,
  steps,
  suspending,
} from "../control/suspension.ts";
import { REnumerator } from "../core/enumerator/enumerator.ts";
import { RRange } from "../core/range/range.ts";
import { installTwins } from "../core/twins/registry.ts";
import { nil } from "../dispatch/classes.ts";
import type { RObject, Value } from "../dispatch/model.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { $eachWithBlock } from "../dispatch/selectors.ts";
import { isUserDefined } from "../values/probing.ts";
import { enterRuby } from "./calls.ts";
import { toJavaScript } from "./convert.ts";

export function isIterable(source: RObject): boolean {
  return !source[$eachWithBlock].isStub;
}

function* iteratePausing(source: RObject): Generator<unknown> {
  installTwins();
  const waiting: unknown[] = [];
  // Where `each` cannot pause it carries on, and its elements wait.
  const pause: Pause = () => nil;
  const block = suspending(function* (...values: Value[]): Steps {
    waiting.push(toJavaScript(pack(values)));
    return yield pause;
  });
  const running = enterRuby(() => steps(source[$eachWithBlock], source, block));
  try {
    for (let isDone; !isDone; yield* waiting.splice(0))
      isDone = enterRuby(() => runUntil(running, pause, running.next(nil)).done);
  } finally {
    // A loop that is left early runs the `ensure` clauses that are open.
    enterRuby(() => runUntil(running, undefined, running.return(nil)));
  }
}

export function iterate(source: RObject): Iterator<unknown> {
  const each = source[$eachWithBlock];
  // Any other `each` is of a finite collection, or cannot pause.
  if (
    source instanceof RRange ||
    source instanceof REnumerator ||
    (isLinked(methodWithTwin) && each.twin && isUserDefined(each))
  )
    return iteratePausing(source);
  const elements: unknown[] = [];
  enterRuby(() =>
    source[$eachWithBlock]((...values) => {
      elements.push(toJavaScript(pack(values)));
      return nil;
    }),
  );
  return elements.values();
}
