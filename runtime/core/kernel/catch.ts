import { type Catch, enterCatch, innermostCatch, noBlock } from "../../control/jumps.ts";
import { Kernel, nil, ObjectClass } from "../../dispatch/classes.ts";
import { moduleFunction } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { inspect } from "../../values/convert.ts";
import { raise, UncaughtThrowErrorClass } from "../../values/exception.ts";
import { Jump } from "../../values/signals.ts";
import { isIdentical } from "./identity.ts";

moduleFunction(Kernel, "catch", 0, 1, (_self, tag = new ObjectClass.Instance!(), block) => {
  const home: Catch = { tag, outer: innermostCatch };
  enterCatch(home);
  try {
    return (block ?? noBlock)(tag);
  } catch (signal) {
    if (signal instanceof Jump && signal.home === home) return signal.value;
    throw signal;
  } finally {
    enterCatch(home.outer);
  }
});

function jumpTo(tag: Value, value: Value): Jump {
  for (let home = innermostCatch; home; home = home.outer)
    if (isIdentical(home.tag, tag)) return new Jump(home, value);
  raise(UncaughtThrowErrorClass, `uncaught throw ${inspect(tag)}`, { tag, value });
}

moduleFunction(Kernel, "throw", 1, 2, (_self, tag, value = nil) => {
  throw jumpTo(tag, value);
});
