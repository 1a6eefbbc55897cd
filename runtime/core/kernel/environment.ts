// The constants and globals that describe this Ruby.
import { coreModule, Kernel, ObjectClass } from "../../dispatch/classes.ts";
import { constant, moduleFunction } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { globalVariables, specialGlobal } from "../../object/globals.ts";
import { array } from "../../values/array.ts";
import { usAscii } from "../../values/encoding.ts";
import { freeze } from "../../values/frozen.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";

export const Ruby = coreModule("Ruby");

function fixed(text: string): () => Value {
  let made: Value | undefined;
  return () => (made ??= freeze(new RString(text, usAscii)));
}

const version = fixed("4.0.0");
// Gems have a branch for each engine that they know, and often none for any other. They find JRuby by /java/.
const engine = fixed("ruby");
const platform = fixed("ecmascript");
const releaseDate = fixed("2025-12-25");
const revision = fixed("unknown");
const copyright = fixed("rubellite - Copyright (C) the Rubellite authors");
const description = fixed("rubellite 0.1.0 (like ruby 4.0.0) [ecmascript]");

constant(ObjectClass, "RUBY_VERSION", version);
constant(ObjectClass, "RUBY_ENGINE", engine);
constant(ObjectClass, "RUBY_ENGINE_VERSION", version);
constant(ObjectClass, "RUBY_PLATFORM", platform);
constant(ObjectClass, "RUBY_RELEASE_DATE", releaseDate);
constant(ObjectClass, "RUBY_REVISION", revision);
constant(ObjectClass, "RUBY_COPYRIGHT", copyright);
constant(ObjectClass, "RUBY_DESCRIPTION", description);
constant(ObjectClass, "RUBY_PATCHLEVEL", () => 0);

constant(Ruby, "VERSION", version);
constant(Ruby, "ENGINE", engine);
constant(Ruby, "ENGINE_VERSION", version);
constant(Ruby, "PLATFORM", platform);
constant(Ruby, "RELEASE_DATE", releaseDate);
constant(Ruby, "REVISION", revision);
constant(Ruby, "COPYRIGHT", copyright);
constant(Ruby, "DESCRIPTION", description);
constant(Ruby, "PATCHLEVEL", () => 0);

let debugFlag: Value = false;

specialGlobal(
  "$DEBUG $-d",
  () => debugFlag,
  (value) => (debugFlag = value),
);
specialGlobal("$-a $-l $-p", () => false);

moduleFunction(Kernel, "global_variables", 0, 0, () => {
  reachesAnyName("global");
  return array([...globalVariables.keys()].map(symbol));
});
