// JSON::Parser, JSON::Coder and JSON::Fragment.
import { FileClass } from "../../core/io/io.ts";
import { createClass, expose, nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant, many, method, privateMethod, singletonMethod } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import { RObject, type Value } from "../../dispatch/model.ts";
import { toStr } from "../../values/convert.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import type { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";
import { generateTo } from "./generator.ts";
import { FragmentClass, Json, JsonExt } from "./json.ts";
import { optionsOf, parse } from "./parser.ts";
import { RState } from "./state.ts";

const $read = selector("read");

export function readFile(path: Value): Value {
  return FileClass[$read](null, path);
}

class RParser extends RObject {
  source: RString | undefined = undefined;
  options: RHash | undefined = undefined;
}

const ParserClass = createClass(ObjectClass, RParser);

function sourceOf({ source }: RParser): RString {
  return source ?? raise(TypeErrorClass, "uninitialized instance");
}

constant(JsonExt, "Parser", () => expose(ParserClass, "Parser", JsonExt));
constant(Json, "Parser", () => expose(ParserClass, "Parser", JsonExt));
singletonMethod(Json, "parser", 0, 0, () => expose(ParserClass, "Parser", JsonExt));
singletonMethod(ParserClass, "parse", 2, 2, (_self, source, options) => parse(source, optionsOf(options)));
privateMethod(ParserClass, "initialize", 1, 2, (self, source, options) =>
  Object.assign(self, { source: toStr(source), options: optionsOf(options) }),
);
method(ParserClass, "parse", 0, 0, (self) => parse(sourceOf(self), self.options));
method(ParserClass, "source", 0, 0, (self) => new RString(sourceOf(self).text, sourceOf(self).encoding));

class RCoder extends RObject {
  state = new RState();
  options: RHash | undefined = undefined;
}

const CoderClass = createClass(ObjectClass, RCoder);

constant(Json, "Coder", () => expose(CoderClass, "Coder", Json));
privateMethod(CoderClass, "initialize", 0, 1, (self, options, block) => {
  self.options = optionsOf(options);
  self.state.configure(options).settings.strict = true;
  if (block) self.state.convert = block;
  return nil;
});
method(CoderClass, "dump generate", 1, 2, (self, value, output) =>
  generateTo(output, value, self.state.copy()),
);
method(CoderClass, "load parse", 1, 1, (self, source) => parse(source, self.options));
method(CoderClass, "load_file", 1, 1, (self, path) => parse(readFile(path), self.options));

constant(Json, "Fragment", () => expose(FragmentClass, "Fragment", Json));
privateMethod(FragmentClass, "initialize", 1, 1, (self, text) => (self.json = toStr(text)));
method(FragmentClass, "json", 0, 0, (self) => self.json);
method(FragmentClass, "to_json", 0, many, (self) => self.json);
