import { Home } from "../../control/jumps.ts";
import type { Steps } from "../../control/suspension.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MethodFunction, Value } from "../../dispatch/model.ts";
import { stop } from "../../values/signals.ts";
import { coreTwins, iterator, twin } from "./registry.ts";
import { inBatches, yielding } from "./traversal.ts";

const $close = selector("close");

/** A stream keeps its place, so the plain method can be left after each line or character and called again. */
function* eachPiece(self: Value, values: Value[], block: Block, plain: MethodFunction): Steps {
  for (;;) {
    const home = new Home();
    let piece: Value;
    try {
      return plain.call(self, (read) => home.leave(read), ...values);
    } catch (signal) {
      piece = home.land(signal);
    }
    if ((yield* yielding(block, piece)) === stop) return stop;
  }
}

twin(coreTwins, "each_line", "IO", iterator(eachPiece));
twin(coreTwins, "each_char", "IO", iterator(eachPiece));
twin(coreTwins, "each_byte", "IO", iterator(eachPiece));
twin(coreTwins, "each_line", "StringIO", iterator(eachPiece));
twin(coreTwins, "foreach", "IO.", iterator(inBatches));

twin(
  coreTwins,
  "open",
  "IO.",
  iterator(function* (self, values, block, plain) {
    const opened = plain.call(self, null, ...values);
    try {
      return yield* yielding(block, opened);
    } finally {
      opened[$close](null);
    }
  }),
);
