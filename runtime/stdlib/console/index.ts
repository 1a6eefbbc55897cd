// The part of io/console that asks the host. The rest is in io/console.rb.
import { raiseErrno } from "../../core/io/errno.ts";
import { IOClass, openChannel } from "../../core/io/io.ts";
import { method } from "../../dispatch/define.ts";
import { nodeProcess } from "../../host/node.ts";
import { isTerminal } from "../../host/output.ts";
import { feature } from "../../loading/features.ts";
import { RArray } from "../../values/array.ts";

feature("io/console", () => {
  method(IOClass, "winsize", 0, 0, (self) => {
    const { descriptor } = openChannel(self);
    if (descriptor === undefined || !isTerminal(descriptor))
      raiseErrno("ENOTTY", self.path ? ` - ${self.path.text}` : "");
    const { rows = 0, columns = 0 } = nodeProcess![descriptor === 2 ? "stderr" : "stdout"];
    return new RArray([rows, columns]);
  });
});
