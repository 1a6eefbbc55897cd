// Parses a YAML text for `Psych::Parser`, in parser.rb.
import type { Event } from "js-yaml";
import { coreModule } from "../../dispatch/classes.ts";
import { singletonMethod } from "../../dispatch/define.ts";
import type { Block, Value } from "../../dispatch/model.ts";
import { feature } from "../../loading/features.ts";
import { RArray } from "../../values/array.ts";
import { toStr } from "../../values/convert.ts";
import { RString } from "../../values/string.ts";
import { EventReader, type Library } from "./events.ts";

/** Ruby's parser takes lines inside brackets and quotes at any indentation, so those that YAML refuses are moved right. */
function parseLeniently(text: string, library: Library): { source: string; events: Event[] } {
  let margin: string | undefined;
  for (let source = text, movedLine = -1; ;) {
    try {
      return { source, events: library.parseEvents(source, { maxDepth: 1000 }) };
    } catch (thrown) {
      if (!(thrown instanceof library.YAMLException) || thrown.reason !== "deficient indentation")
        throw thrown;
      const { line, position, column } = thrown.mark!;
      const rest = source.slice(position - column);
      if (line === movedLine || /^(?:(?:---|\.\.\.)(?:\s|$)|$)/.test(rest)) throw thrown;
      margin ??= " ".repeat(
        text.match(/^[ ?:-]*/gm)!.reduce((most, { length }) => Math.max(most, length), 0) + 1,
      );
      source = source.slice(0, position - column) + margin + rest;
      movedLine = line;
    }
  }
}

/** A copy, since the module's own members are accessors. */
let loaded: Library | undefined;

/** The events; or, for bad syntax, what `refuse` makes of the problem, line and column. */
function parse(text: string, refuse: Block): Value {
  // Ruby counts the stated indentation of a document that is one block scalar from column 0, and YAML from -1.
  const shifted = !text.includes("--- ")
    ? text
    : text.replace(
        /^(---(?: [!&]\S*)* [|>][+-]?)([1-8])/gm,
        (_, header, digit) => header + (Number(digit) + 1),
      );
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- The bundler defers what is required.
  const library: Library = (loaded ??= { ...require("./library.ts") });
  try {
    const { source, events } = parseLeniently(shifted, library);
    return new RArray(new EventReader(source, library).read(events));
  } catch (thrown) {
    if (!(thrown instanceof library.YAMLException)) throw thrown;
    return refuse(new RString(thrown.reason), (thrown.mark?.line ?? 0) + 1, (thrown.mark?.column ?? 0) + 1);
  }
}

feature("psych", () => {
  singletonMethod(coreModule("Psych"), "__parse", 1, 1, (_self, text, block) =>
    parse(toStr(text).text, block!),
  );
});
