// The one question about the network that socket.rb can answer.
import { IOClass } from "../../core/io/io.ts";
import { createClass, expose } from "../../dispatch/classes.ts";
import { many, singletonMethod } from "../../dispatch/define.ts";
import { nodeModule } from "../../host/node.ts";
import { feature } from "../../loading/features.ts";
import { unsupported } from "../../values/exception.ts";
import { string } from "../../values/string.ts";

feature("socket", () => {
  const BasicSocketClass = expose(createClass(IOClass), "BasicSocket");
  const SocketClass = expose(createClass(BasicSocketClass), "Socket");
  singletonMethod(BasicSocketClass, "new open", 0, many, () => unsupported("Opening a socket"));
  singletonMethod(SocketClass, "gethostname", 0, 0, () =>
    string(nodeModule("os")?.hostname() ?? "localhost"),
  );
});
