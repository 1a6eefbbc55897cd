import { pack } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { Kernel, nil } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { $inspect } from "../../dispatch/selectors.ts";
import { $write, outputSink, streams } from "../../object/streams.ts";
import { toS } from "../../values/convert.ts";
import { RIO } from "./io.ts";
import { printValues, putLines, writeLine, writeTo } from "./printing.ts";

const $puts = selector("puts");

moduleFunction(Kernel, "puts", 0, many, (self, values) => {
  const output = outputSink();
  return output === undefined || output === self ? putLines(output, values) : output[$puts](null, ...values);
});

moduleFunction(
  Kernel,
  "print",
  0,
  many,
  readingCaller((_self, values) => printValues(outputSink(), values, takeCaller()?.line)),
);

moduleFunction(Kernel, "p", 0, many, (_self, values) => {
  for (const value of values) writeLine(outputSink(), toS(value[$inspect](null)));
  // Ruby flushes here. Standard output is spared that, for speed.
  const output = outputSink();
  if (output instanceof RIO && output.channel?.descriptor !== 1) output.channel?.flush();
  return pack(values);
});

method(Kernel, "display", 0, 1, (self, sink = streams.output) => {
  if (sink === undefined) writeTo(sink, toS(self));
  else sink[$write](null, self);
  return nil;
});
