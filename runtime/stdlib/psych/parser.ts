// Hands the syntax tree of a YAML text to the Ruby side of the library, in psych.rb.
import type { Node } from "js-yaml";
import { RArray } from "../../core/array/array.ts";
import { utf8 } from "../../core/string/encoding.ts";
import { RString } from "../../core/string/string.ts";
import { textAs } from "../../core/string/text.ts";
import { symbol } from "../../core/symbol/symbol.ts";
import { feature } from "../../loading/features.ts";
import { coreModule, nil } from "../../object/classes.ts";
import { toStr } from "../../object/convert.ts";
import { singletonMethod } from "../../object/define.ts";
import type { Block, Value } from "../../object/model.ts";

type Library = typeof import("./library.ts");

/** `[kind, content, tag, anchor]`. A mapping's content is its keys and values in turn. */
function toRuby(node: Node | null, library: Library): Value {
  if (!node) return new RArray([symbol("plain"), new RString()]);
  if (node.kind === "alias") return new RArray([symbol("alias"), new RString(node.anchor)]);
  const labels = [node.tagged ? new RString(node.tag) : nil, node.anchor ? new RString(node.anchor) : nil];
  if (node.kind === "scalar") {
    const kind = node.style === library.SCALAR_STYLE.PLAIN ? symbol("plain") : symbol("quoted");
    return new RArray([kind, new RString(node.value), ...labels]);
  }
  const children =
    node.kind === "sequence" ? node.items : node.items.flatMap(({ key, value }) => [key, value]);
  return new RArray([
    symbol(node.kind),
    new RArray(children.map((child) => toRuby(child, library))),
    ...labels,
  ]);
}

/** The root of each document; or, for bad syntax, what `refuse` makes of the problem, line and column. */
function parse(text: string, refuse: Block): Value {
  // Ruby counts the stated indentation of a document that is one block scalar from column 0, and YAML from -1.
  const source = text.replace(/(?<=^---(?: [!&]\S*)* [|>][+-]?)[1-8]/gm, (digit) => `${Number(digit) + 1}`);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The bundler defers what is required.
  const library: Library = require("./library.ts");
  try {
    const events = library.parseEvents(source, { maxDepth: 1000 });
    const documents = library.eventsToAst(events, { source, schema: library.FAILSAFE_SCHEMA });
    return new RArray(documents.map(({ contents }) => toRuby(contents, library)));
  } catch (thrown) {
    if (!(thrown instanceof library.YAMLException)) throw thrown;
    return refuse(new RString(thrown.reason), (thrown.mark?.line ?? 0) + 1, (thrown.mark?.column ?? 0) + 1);
  }
}

feature("psych", () => {
  singletonMethod(coreModule("Psych"), "__parse", 1, 1, (_self, text, block) =>
    parse(textAs(toStr(text), utf8), block!),
  );
});
