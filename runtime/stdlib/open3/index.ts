// What open3.rb has in place of `spawn`.
import { Child } from "../../core/process/child.ts";
import { parseCommand, popCommandOptions } from "../../core/process/command.ts";
import { coreModule, createClass, expose, ObjectClass } from "../../dispatch/classes.ts";
import { many, method, privateMethod } from "../../dispatch/define.ts";
import { RObject } from "../../dispatch/model.ts";
import { feature } from "../../loading/features.ts";

class RChild extends RObject {
  child: Child | undefined = undefined;
}

const ChildClass = createClass(ObjectClass, RChild);

privateMethod(ChildClass, "initialize", 1, many, (self, values) => {
  const options = popCommandOptions(values);
  self.child = new Child(parseCommand(values, options)).start();
  return self;
});

method(ChildClass, "status", 0, 0, ({ child }) => child!.run());

feature("open3", () => expose(ChildClass, "Child", coreModule("Open3")));
