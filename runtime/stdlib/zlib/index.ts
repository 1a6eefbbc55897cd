// Raw deflate streams, from Node. Their zlib and gzip wrappings are in zlib.rb.
import type { InflateRaw } from "node:zlib";
import { array } from "../../core/array/array.ts";
import { unsupported } from "../../core/exception/exception.ts";
import { toIndex } from "../../core/numeric/integer.ts";
import { binary } from "../../core/string/encoding.ts";
import { string } from "../../core/string/string.ts";
import { fromBytes, toBytes } from "../../core/string/text.ts";
import { nodeModule } from "../../host/node.ts";
import { feature } from "../../loading/features.ts";
import { expose } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { singletonMethod } from "../../object/define.ts";
import type { Value } from "../../object/model.ts";
import { RModule } from "../../object/modules.ts";

/** What `inflateRawSync` gives when it is asked for `info`. */
interface Inflation {
  buffer: Uint8Array;
  engine: InflateRaw;
}

const Zlib = new RModule();

function library(): typeof import("node:zlib") {
  return nodeModule("zlib") ?? unsupported("Compression outside Node");
}

singletonMethod(Zlib, "__deflate", 2, 2, (_self, data, level) =>
  fromBytes(library().deflateRawSync(toBytes(toStr(data)), { level: toIndex(level) }), binary),
);

// Gives the contents and how many bytes they took up, or what the block makes of the reason why not.
singletonMethod(Zlib, "__inflate", 1, 1, (_self, data, block): Value => {
  const [{ inflateRawSync }, bytes] = [library(), toBytes(toStr(data))];
  let inflation: Inflation;
  try {
    inflation = inflateRawSync(bytes, { info: true }) as unknown as Inflation;
  } catch (error) {
    return block!(string((error as Error).message));
  }
  return array([fromBytes(inflation.buffer, binary), inflation.engine.bytesWritten]);
});

feature("zlib", () => expose(Zlib, "Zlib"));
