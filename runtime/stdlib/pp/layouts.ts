// How `pp` lays out each kind of core object.
import { symbolLabel } from "../../core/hash/labels.ts";
import { variablesToInspect } from "../../core/kernel/inspected-variables.ts";
import { RRange } from "../../core/range/range.ts";
import { groupLabel, groupValues, RMatchData } from "../../core/regexp/match-data.ts";
import { RSet } from "../../core/set/set.ts";
import { RData, type RRecord, RStruct } from "../../core/struct/record.ts";
import { classOf, Kernel, nil, truthy } from "../../dispatch/classes.ts";
import { className, defaultText } from "../../dispatch/describe.ts";
import { overrideSelector, selector } from "../../dispatch/dispatch.ts";
import type { RObject, Value } from "../../dispatch/model.ts";
import { $inspect } from "../../dispatch/selectors.ts";
import { RArray } from "../../values/array.ts";
import { inspect, toAry, toName } from "../../values/convert.ts";
import { RHash } from "../../values/hash.ts";
import { isUserDefined } from "../../values/probing.ts";
import { RString } from "../../values/string.ts";
import { RSymbol } from "../../values/symbol.ts";
import { PPClass, type RPrinter, toPrinter } from "./printer.ts";

// A subclass of PP may override these two, to add colour for example.
const $text = selector("text");
const $pp = selector("pp");
const $pretty_print = overrideSelector("pretty_print");
const $pretty_print_cycle = overrideSelector("pretty_print_cycle");
const $pretty_print_instance_variables = overrideSelector("pretty_print_instance_variables");
const $__getobj__ = overrideSelector("__getobj__");

export function write(printer: Value, text: string): void {
  printer[$text](null, new RString(text));
}

export function space(printer: RPrinter, text = " "): void {
  printer.breakable(new RString(text), text.length);
}

export function enclose(printer: RPrinter, opening: string, closing: string, body: () => unknown): void {
  write(printer, opening);
  printer.group(1, body);
  write(printer, closing);
}

function list<Item>(printer: RPrinter, items: Item[], print: (item: Item) => unknown, separator = ","): void {
  items.forEach((item, index) => {
    if (index > 0) {
      write(printer, separator);
      space(printer);
    }
    print(item);
  });
}

/** The value goes on the label's line if it fits, and else below it. */
function labelled(printer: RPrinter, label: string, gap: string, value: Value): void {
  write(printer, label);
  printer.group(1, () => {
    space(printer, gap);
    printer[$pp](null, value);
  });
}

function fields(printer: RPrinter, opening: string, names: string[], values: Value[]): void {
  enclose(printer, opening, ">", () => {
    if (names.length > 0) space(printer);
    list(printer, [...names.keys()], (index) => labelled(printer, `${names[index]}=`, "", values[index]));
  });
}

export function layOutHash(printer: RPrinter, hash: RHash): void {
  const values = hash.values();
  const entry = ([index, key]: [number, Value]): void => {
    if (!(key instanceof RSymbol)) printer[$pp](null, key);
    labelled(printer, key instanceof RSymbol ? symbolLabel(key) : " =>", " ", values[index]);
  };
  enclose(printer, "{", "}", () =>
    list(printer, [...hash.keys().entries()], (pair) => printer.group(0, () => entry(pair))),
  );
}

export function addressOpening(object: Value): string {
  return defaultText(object).slice(0, -1);
}

export function layOutObject(printer: RPrinter, object: Value): void {
  const names = isUserDefined(object[$pretty_print_instance_variables])
    ? toAry(object[$pretty_print_instance_variables](null)).items.map(toName)
    : variablesToInspect(object).sort();
  fields(
    printer,
    addressOpening(object),
    names,
    names.map((name) => (object as RObject)[name as `@${string}`] ?? nil),
  );
}

function layOutRecord(printer: RPrinter, record: RRecord, opening: string): void {
  fields(
    printer,
    opening,
    record.members.map(({ name }) => name),
    record.values,
  );
}

function layOutRange(printer: RPrinter, { begin, end, excludesEnd }: RRange): void {
  if (begin !== nil || end === nil) printer[$pp](null, begin);
  space(printer, "");
  write(printer, excludesEnd ? "..." : "..");
  space(printer, "");
  if (end !== nil || begin === nil) printer[$pp](null, end);
}

function layOutMatch(printer: RPrinter, match: RMatchData): void {
  enclose(printer, `#<${className(match)}`, ">", () =>
    groupValues(match.found, match.encoding, 0).forEach((value, group) => {
      space(printer);
      write(printer, groupLabel(match, group));
      printer[$pp](null, value);
    }),
  );
}

/** `Object#pretty_print` */
export function layOut(printer: RPrinter, object: Value): void {
  const print = (value: Value): Value => printer[$pp](null, value);
  const { name } = classOf(object);
  if (object instanceof RArray) enclose(printer, "[", "]", () => list(printer, object.items, print));
  else if (object instanceof RHash) layOutHash(printer, object);
  else if (object instanceof RSet)
    enclose(printer, `${name}[`, "]", () => list(printer, object.table.keys(), print));
  else if (object instanceof RStruct) layOutRecord(printer, object, `#<struct ${name ?? ""}`);
  else if (object instanceof RData) layOutRecord(printer, object, name ? `#<data ${name}` : "#<data");
  else if (object instanceof RRange) layOutRange(printer, object);
  else if (object instanceof RMatchData) layOutMatch(printer, object);
  else if (object instanceof RString && /\n[^]/.test(object.text)) {
    list(printer, object.text.split(/(?<=\n)/), (line) => print(new RString(line, object.encoding)), " +");
  } else if (object[$inspect].entry?.owner === Kernel) layOutObject(printer, object);
  else write(printer, inspect(object));
}

/** `Object#pretty_print_cycle` */
export function layOutCycle(printer: Value, object: Value): void {
  if (object instanceof RArray) write(printer, "[...]");
  else if (object instanceof RHash) write(printer, "{...}");
  else if (object instanceof RSet) write(printer, `${className(object)}[...]`);
  else if (object instanceof RStruct) write(printer, `#<struct ${classOf(object).name ?? ""}:...>`);
  else if (object instanceof RData) write(printer, `#<data ${classOf(object).name ?? ""}:...>`);
  else {
    enclose(toPrinter(printer), addressOpening(object), ">", () => {
      space(toPrinter(printer));
      write(printer, "...");
    });
  }
}

/** `PP#pp` */
export function printObject(printer: RPrinter, given: Value): void {
  const isDelegator = isUserDefined(given[$__getobj__]) && !isUserDefined(given[$pretty_print]);
  const object = isDelegator ? given[$__getobj__](null) : given;
  const isCycle = printer.visiting.has(object);
  const own = object[isCycle ? $pretty_print_cycle : $pretty_print];
  printer.visiting.add(object);
  try {
    printer.group(0, () =>
      isUserDefined(own)
        ? own.call(object, null, printer)
        : (isCycle ? layOutCycle : layOut)(printer, object),
    );
  } finally {
    if (!isCycle && !truthy(PPClass["@sharing_detection"] ?? nil)) printer.visiting.delete(object);
  }
}
