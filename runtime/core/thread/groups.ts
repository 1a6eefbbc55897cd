// ThreadGroup.
import { coreClass, nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant, method } from "../../dispatch/define.ts";
import { RObject } from "../../dispatch/model.ts";
import { array } from "../../values/array.ts";
import { raiseWrongType } from "../../values/convert.ts";
import { raise, ThreadErrorClass } from "../../values/exception.ts";
import { pausedThreads, RThread, runningThreads, ThreadClass } from "./thread.ts";

class RThreadGroup extends RObject {
  isEnclosed = false;
}

const ThreadGroupClass = coreClass("ThreadGroup", ObjectClass, RThreadGroup);

let defaultGroup: RThreadGroup | undefined;

function groupOf(thread?: RThread): RThreadGroup {
  return (thread?.group as RThreadGroup | undefined) ?? (defaultGroup ??= new RThreadGroup());
}

constant(ThreadGroupClass, "Default", () => groupOf());
method(ThreadClass, "group", 0, 0, (self) => (self.isAlive ? groupOf(self) : nil));
method(ThreadGroupClass, "enclosed?", 0, 0, (self) => self.isEnclosed);
method(ThreadGroupClass, "enclose", 0, 0, (self) => Object.assign(self, { isEnclosed: true }));
method(ThreadGroupClass, "list", 0, 0, (self) =>
  array([...runningThreads, ...pausedThreads].filter((thread) => groupOf(thread) === self)),
);

method(ThreadGroupClass, "add", 1, 1, (self, thread) => {
  if (!(thread instanceof RThread)) raiseWrongType(thread, "VM/thread");
  for (const [group, way] of [
    [self, "to"],
    [groupOf(thread), "from"],
  ] as const) {
    if (!group.mutable || group.isEnclosed)
      raise(ThreadErrorClass, `can't move ${way} the ${group.mutable ? "enclosed" : "frozen"} thread group`);
  }
  return (thread.group = self);
});
