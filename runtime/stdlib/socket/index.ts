// The one question about the network that socket.rb can answer.
import { unsupported } from "../../core/exception/exception.ts";
import { IOClass } from "../../core/io/io.ts";
import { string } from "../../core/string/string.ts";
import { nodeModule } from "../../host/node.ts";
import { feature } from "../../loading/features.ts";
import { createClass, expose } from "../../object/classes.ts";
import { many, singletonMethod } from "../../object/define.ts";

feature("socket", () => {
  const BasicSocketClass = expose(createClass(IOClass), "BasicSocket");
  const SocketClass = expose(createClass(BasicSocketClass), "Socket");
  singletonMethod(BasicSocketClass, "new open", 0, many, () => unsupported("Opening a socket"));
  singletonMethod(SocketClass, "gethostname", 0, 0, () =>
    string(nodeModule("os")?.hostname() ?? "localhost"),
  );
});
