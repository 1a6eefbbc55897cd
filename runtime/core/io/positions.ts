// Where an IO stands in its file.
import { constant, method } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { toIndex } from "../../values/integer.ts";
import { RSymbol } from "../../values/symbol.ts";
import { IOClass, positionOf, type RIO, seek } from "./io.ts";

constant(IOClass, "SEEK_SET", () => 0);
constant(IOClass, "SEEK_CUR", () => 1);
constant(IOClass, "SEEK_END", () => 2);

function seekFrom(io: RIO, offset: Value, whence: Value): number {
  const distance = toIndex(offset);
  const origin = whence instanceof RSymbol ? ["SET", "CUR", "END"].indexOf(whence.name) : toIndex(whence);
  const here = positionOf(io);
  return seek(io, distance + (origin === 2 ? io.channel!.byteSize() : [0, here][origin]));
}

method(IOClass, "pos tell", 0, 0, positionOf);
method(IOClass, "pos=", 1, 1, (self, offset) => seek(self, toIndex(offset)));
method(IOClass, "sysseek", 1, 2, (self, offset, whence = 0) => seekFrom(self, offset, whence));
method(IOClass, "seek", 1, 2, (self, offset, whence = 0) => {
  seekFrom(self, offset, whence);
  return 0;
});
method(IOClass, "rewind", 0, 0, (self) => (self.lineNumber = seek(self, 0)));
