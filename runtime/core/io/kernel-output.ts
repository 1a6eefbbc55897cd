import { pack } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { Kernel, nil } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { $inspect } from "../../dispatch/selectors.ts";
import { $write, streams } from "../../object/streams.ts";
import { toS } from "../../values/convert.ts";
import { RIO } from "./io.ts";
import { printValues, putLines, writeLine, writeTo } from "./printing.ts";

const $puts = selector("puts");

moduleFunction(Kernel, "puts", 0, many, (self, values) => {
  const { output } = streams;
  return output === undefined || output === self ? putLines(output, values) : output[$puts](null, ...values);
});

moduleFunction(
  Kernel,
  "print",
  0,
  many,
  readingCaller((_self, values) => printValues(streams.output, values, takeCaller()?.line)),
);

moduleFunction(Kernel, "p", 0, many, (_self, values) => {
  for (const value of values) writeLine(streams.output, toS(value[$inspect](null)));
  // Ruby flushes here. Standard output is spared that, for speed.
  if (streams.output instanceof RIO && streams.output.channel?.descriptor !== 1)
    streams.output.channel?.flush();
  return pack(values);
});

method(Kernel, "display", 0, 1, (self, sink = streams.output) => {
  if (sink === undefined) writeTo(sink, toS(self));
  else sink[$write](null, self);
  return nil;
});
