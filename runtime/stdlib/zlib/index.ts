// Raw deflate streams, from Node. Their zlib and gzip wrappings are written in Ruby.
import type { InflateRaw } from "node:zlib";
import "./checksums.ts";
import { fromBytes, toBytes } from "../../core/string/text.ts";
import { expose } from "../../dispatch/classes.ts";
import { many, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { nodeModule, nodeProcess } from "../../host/node.ts";
import { feature } from "../../loading/features.ts";
import { array } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { binary } from "../../values/encoding.ts";
import { unsupported } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { string } from "../../values/string.ts";
import { Zlib } from "./zlib.ts";

/** What `inflateRawSync` gives when it is asked for `info`. */
interface Inflation {
  buffer: Uint8Array;
  engine: InflateRaw;
}

function library(): typeof import("node:zlib") {
  return nodeModule("zlib") ?? unsupported("Compression outside Node");
}

/** Node refuses an empty dictionary. */
function dictionaryOption(given: Value): { dictionary?: Uint8Array } {
  return toStr(given).text === "" ? {} : { dictionary: toBytes(toStr(given)) };
}

singletonMethod(Zlib, "__deflate", 5, many, (_self, [data, history, ...settings]) => {
  const [level, strategy, finishFlush] = settings.map(toIndex);
  const options = { level, strategy, finishFlush, ...dictionaryOption(history) };
  return fromBytes(library().deflateRawSync(toBytes(toStr(data)), options), binary);
});

// Gives the contents so far and, if they have ended, how many bytes they took up; or what the block makes of an error.
singletonMethod(Zlib, "__inflate", 2, 2, (_self, data, dictionary, block): Value => {
  const [{ inflateRawSync, constants }, bytes] = [library(), toBytes(toStr(data))];
  const options = dictionaryOption(dictionary);
  try {
    const { buffer, engine } = inflateRawSync(bytes, { ...options, info: true }) as unknown as Inflation;
    return array([fromBytes(buffer, binary), engine.bytesWritten]);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "Z_BUF_ERROR") return block!(string(message));
    return array([
      fromBytes(inflateRawSync(bytes, { ...options, finishFlush: constants.Z_SYNC_FLUSH }), binary),
    ]);
  }
});

singletonMethod(Zlib, "zlib_version", 0, 0, () =>
  string(nodeProcess?.versions.zlib ?? unsupported("Compression outside Node")),
);

feature("zlib", () => expose(Zlib, "Zlib"));
