import { Home, noBlock } from "../../control/jumps.ts";
import { type Steps, steps, withTwin } from "../../control/suspension.ts";
import { Kernel, nil, ObjectClass } from "../../dispatch/classes.ts";
import { moduleFunction } from "../../dispatch/define.ts";
import type { MaybeBlock, Value } from "../../dispatch/model.ts";
import { inspect } from "../../values/convert.ts";
import { raise, UncaughtThrowErrorClass } from "../../values/exception.ts";
import { Jump } from "../../values/signals.ts";
import { isIdentical } from "./identity.ts";

class Catch extends Home {
  outer: Catch | undefined = undefined;

  constructor(readonly tag: Value = new ObjectClass.Instance!()) {
    super();
  }
}

let innermostCatch: Catch | undefined;

function within<Given, Result>(home: Catch, work: (given: Given) => Result, given: Given): Result {
  home.outer = innermostCatch;
  innermostCatch = home;
  try {
    return work(given);
  } finally {
    innermostCatch = home.outer;
  }
}

// Not by `within`: a `finally` inside the `catch` would throw a second time, which doubles the cost.
function catchPlainly(_self: Value, tag: Value | undefined, block: MaybeBlock): Value {
  const home = new Catch(tag);
  home.outer = innermostCatch;
  innermostCatch = home;
  try {
    return (block ?? noBlock)(home.tag);
  } catch (signal) {
    return home.land(signal);
  } finally {
    innermostCatch = home.outer;
  }
}

/** Nothing can be thrown to it while it is paused. */
function* catchInSteps(block: MaybeBlock, tag?: Value): Steps {
  const home = new Catch(tag);
  try {
    const running = within(home, (given) => steps(block ?? noBlock, undefined, given), home.tag);
    const guarded: Pick<Steps, "next" | "throw" | "return"> = {
      next: (value: Value = nil) => within(home, (given) => running.next(given), value),
      throw: (thrown) => within(home, (given) => running.throw(given), thrown),
      return: (value) => within(home, (given) => running.return(given), value),
    };
    return yield* { [Symbol.iterator]: () => guarded };
  } catch (signal) {
    return home.land(signal);
  }
}

moduleFunction(Kernel, "catch", 0, 1, withTwin(catchPlainly, catchInSteps));

function jumpTo(tag: Value, value: Value): Jump {
  for (let home = innermostCatch; home; home = home.outer)
    if (isIdentical(home.tag, tag)) return new Jump(home, value);
  raise(UncaughtThrowErrorClass, `uncaught throw ${inspect(tag)}`, { tag, value });
}

moduleFunction(Kernel, "throw", 1, 2, (_self, tag, value = nil) => {
  throw jumpTo(tag, value);
});
