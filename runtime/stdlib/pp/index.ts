// `Kernel#pp`, and the libraries "pp" and "prettyprint".
import { pack } from "../../control/arguments.ts";
import { noBlock } from "../../control/jumps.ts";
import { writeTo } from "../../core/io/printing.ts";
import { variablesToInspect } from "../../core/kernel/inspected-variables.ts";
import { characterCount } from "../../core/string/text.ts";
import { includeModule } from "../../dispatch/ancestry.ts";
import { coreModule, expose, Kernel, nil, ObjectClass } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { className } from "../../dispatch/describe.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import type { RClass } from "../../dispatch/modules.ts";
import { $append, $call, $each, $initialize } from "../../dispatch/selectors.ts";
import { environment } from "../../host/process.ts";
import { feature } from "../../loading/features.ts";
import { sendByName } from "../../object/send.ts";
import { streams } from "../../object/streams.ts";
import { RArray } from "../../values/array.ts";
import { toMethodName, toS } from "../../values/convert.ts";
import { toHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import {
  addressOpening,
  enclose,
  layOut,
  layOutCycle,
  layOutHash,
  layOutObject,
  printObject,
  space,
  write,
} from "./layouts.ts";
import { PPClass, PrettyPrintClass, type RPrinter, toPrinter } from "./printer.ts";

function defaultWidth(): number {
  const columns = parseInt(environment.COLUMNS ?? "");
  return (columns > 0 ? columns : 80) - 1;
}

function prettyText(object: Value, width = defaultWidth(), ending = "\n"): RString {
  const printer = new PPClass.Instance!();
  printer.width = width;
  printObject(printer, object);
  return printer.flush()[$append](null, new RString(ending)) as RString;
}

function output(sink: Value | undefined, text: RString): Value {
  if (sink === undefined) writeTo(streams.output, text);
  else sink[$append](null, text);
  return sink ?? streams.output ?? nil;
}

moduleFunction(Kernel, "pp", 0, many, (_self, values) => {
  if (!ObjectClass.constants.has("PP") && !ObjectClass.constants.has("PrettyPrint")) installLibrary();
  for (const value of values) writeTo(streams.output, prettyText(value));
  return pack(values);
});

singletonMethod(PPClass, "pp", 1, 3, (_self, object, sink, width) =>
  output(sink, prettyText(object, width === undefined ? undefined : toIndex(width))),
);

singletonMethod(PPClass, "singleline_pp", 1, 2, (_self, object, sink) =>
  output(sink, prettyText(object, Infinity, "")),
);
singletonMethod(PPClass, "sharing_detection", 0, 0, () => PPClass["@sharing_detection"] ?? nil);
singletonMethod(
  PPClass,
  "sharing_detection=",
  1,
  1,
  (_self, value) => (PPClass["@sharing_detection"] = value),
);
singletonMethod(PPClass, "width_for", 1, 1, defaultWidth);

function format(rubyClass: RClass<RPrinter>, values: Value[], block: MaybeBlock, width?: number): Value {
  const printer = new rubyClass.Instance!();
  printer[$initialize](null, ...values);
  printer.width = width ?? printer.width;
  (block ?? noBlock)(printer);
  return printer.flush();
}

singletonMethod(PrettyPrintClass, "format", 0, many, (self, values, block) => format(self, values, block));
singletonMethod(PrettyPrintClass, "singleline_format", 0, many, (self, values, block) =>
  format(self, values, block, Infinity),
);

privateMethod(PrettyPrintClass, "initialize", 0, 3, (self, sink, width, newline, block) => {
  self.output = sink ?? self.output;
  self.width = toIndex(width ?? self.width);
  self.newline = newline ?? self.newline;
  self.makeIndent = block;
  return nil;
});

/** Runs a step that has no result of its own. */
function done(_: void): Value {
  return nil;
}

function widthOf(text: Value, width: Value | undefined): number {
  return width === undefined ? characterCount(toS(text)) : toIndex(width);
}

function addText(self: RPrinter, text: Value, width?: Value): Value {
  self.text(text, widthOf(text, width));
  return nil;
}

function addBreakable(self: RPrinter, text: Value = new RString(" "), width?: Value): Value {
  self.breakable(text, widthOf(text, width));
  return nil;
}

function bodyOf(block: MaybeBlock): Block {
  return block ?? noBlock;
}

method(PrettyPrintClass, "output", 0, 0, (self) => self.output);
method(PrettyPrintClass, "maxwidth", 0, 0, (self) => Math.min(self.width, Number.MAX_SAFE_INTEGER));
method(PrettyPrintClass, "newline", 0, 0, (self) => self.newline);
method(PrettyPrintClass, "indent", 0, 0, (self) => self.indent);
method(PrettyPrintClass, "flush", 0, 0, (self) => self.flush());
method(PrettyPrintClass, "text", 1, 2, (self, text, width) => addText(self, text, width));
method(PrettyPrintClass, "breakable", 0, 2, (self, text, width) => addBreakable(self, text, width));
method(PrettyPrintClass, "fill_breakable", 0, 2, (self, text, width) =>
  done(self.group(0, () => addBreakable(self, text, width))),
);
method(PrettyPrintClass, "nest", 1, 1, (self, indent, block) =>
  done(self.nest(toIndex(indent), bodyOf(block))),
);

method(
  PrettyPrintClass,
  "group",
  0,
  many,
  (self, [indent = 0, opening, closing, openingWidth, closingWidth], block) => {
    if (opening !== undefined) addText(self, opening, openingWidth);
    self.group(toIndex(indent), bodyOf(block));
    return closing === undefined ? nil : addText(self, closing, closingWidth);
  },
);

function commaBreakable(self: RPrinter): Value {
  write(self, ",");
  return done(space(self));
}

method(PPClass, "comma_breakable", 0, 0, commaBreakable);
method(PPClass, "pp", 1, 1, (self, object) => done(printObject(self, object)));
method(PPClass, "pp_object", 1, 1, (self, object) => done(layOutObject(self, object)));
method(PPClass, "pp_hash", 1, 1, (self, hash) => done(layOutHash(self, toHash(hash))));
method(PPClass, "guard_inspect_key", 0, 0, (_self, block) => bodyOf(block)());
method(PPClass, "object_group", 1, 1, (self, object, block) =>
  done(enclose(self, `#<${className(object)}`, ">", bodyOf(block))),
);
method(PPClass, "object_address_group", 1, 1, (self, object, block) =>
  done(enclose(self, addressOpening(object), ">", bodyOf(block))),
);

method(PPClass, "seplist", 1, 3, (self, items, separator = nil, iterator, block) => {
  let count = 0;
  const visit: Block = (...values) => {
    if (count++ > 0 && separator === nil) commaBreakable(self);
    else if (count > 1) separator[$call](null);
    return bodyOf(block)(...values);
  };
  return iterator === undefined
    ? items[$each](visit)
    : sendByName(items, toMethodName(iterator, "last"), visit, []);
});

feature("prettyprint", () => expose(PrettyPrintClass, "PrettyPrint"));

/** A call of `pp` requires the library, too. */
function installLibrary(): void {
  if (PPClass.name) return;
  expose(PrettyPrintClass, "PrettyPrint");
  const mixin = coreModule("ObjectMixin", expose(PPClass, "PP"));
  method(mixin, "pretty_print", 1, 1, (self, printer) => done(layOut(toPrinter(printer), self)));
  method(mixin, "pretty_print_cycle", 1, 1, (self, printer) => done(layOutCycle(printer, self)));
  method(
    mixin,
    "pretty_print_instance_variables",
    0,
    0,
    (self) => new RArray(variablesToInspect(self).sort().map(symbol)),
  );
  method(mixin, "pretty_print_inspect", 0, 0, (self) => prettyText(self, Infinity, ""));
  method(Kernel, "pretty_inspect", 0, 0, (self) => prettyText(self));
  includeModule(ObjectClass, mixin);
}

feature("pp", installLibrary);
