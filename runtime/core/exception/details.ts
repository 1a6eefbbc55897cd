// What particular classes of exception carry beside their message.
import { checkArity } from "../../control/arguments.ts";
import { readOptions } from "../../control/keyword-parameters.ts";
import { keywordsToHash, popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, withKeywords } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { isPrivateCall } from "../../object/missing.ts";
import { array } from "../../values/array.ts";
import { toAry } from "../../values/convert.ts";
import {
  ArgumentErrorClass,
  FrozenErrorClass,
  KeyErrorClass,
  LoadErrorClass,
  LocalJumpErrorClass,
  NameErrorClass,
  NoMatchingPatternKeyErrorClass,
  NoMethodErrorClass,
  raise,
  type RException,
  StopIterationClass,
  SyntaxErrorClass,
  SystemExitClass,
  UncaughtThrowErrorClass,
} from "../../values/exception.ts";
import { isInteger } from "../../values/integer.ts";
import { string } from "../../values/string.ts";

type Keyword = "receiver" | "key" | "matchee";

/** Takes the message, and each of `names` from the keywords, which it removes from `values`. */
function initializeWith(error: RException, values: Value[], most: number, ...names: Keyword[]): Value {
  const keywords = popKeywords(values);
  checkArity(values.length, 0, most);
  if (keywords) {
    readOptions(keywordsToHash(keywords), ...names).forEach(
      (value, index) => (error.details[names[index]] = value),
    );
  }
  error.message = values[0] ?? nil;
  return error;
}

function available({ details }: RException, name: Keyword): Value {
  return details[name] ?? raise(ArgumentErrorClass, `no ${name} is available`);
}

privateMethod(
  NameErrorClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => {
    initializeWith(self, values, 2, "receiver");
    self.details.name = values[1];
    return self;
  }),
);
method(NameErrorClass, "name", 0, 0, ({ details }) => details.name ?? nil);
method(NameErrorClass, "receiver", 0, 0, (self) => available(self, "receiver"));

privateMethod(
  NoMethodErrorClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => {
    initializeWith(self, values, 4, "receiver");
    const [, name, given = nil, isPrivate] = values;
    Object.assign(self.details, {
      name,
      arguments: given === nil ? undefined : toAry(given).items,
      isPrivateCall: isPrivate,
    });
    return self;
  }),
);
method(NoMethodErrorClass, "args", 0, 0, ({ details }) =>
  details.arguments ? array([...details.arguments]) : nil,
);
method(NoMethodErrorClass, "private_call?", 0, 0, (self) => isPrivateCall(self));

privateMethod(
  FrozenErrorClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => initializeWith(self, values, 1, "receiver")),
);
method(FrozenErrorClass, "receiver", 0, 0, (self) => available(self, "receiver"));

privateMethod(
  KeyErrorClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => initializeWith(self, values, 1, "receiver", "key")),
);
method(KeyErrorClass, "receiver", 0, 0, (self) => available(self, "receiver"));
method(KeyErrorClass, "key", 0, 0, (self) => available(self, "key"));

privateMethod(
  NoMatchingPatternKeyErrorClass,
  "initialize",
  0,
  many,
  withKeywords((self, values) => initializeWith(self, values, 1, "key", "matchee")),
);
method(NoMatchingPatternKeyErrorClass, "key", 0, 0, (self) => available(self, "key"));
method(NoMatchingPatternKeyErrorClass, "matchee", 0, 0, (self) => available(self, "matchee"));

privateMethod(SystemExitClass, "initialize", 0, many, (self, values) => {
  const status = typeof values[0] === "boolean" || isInteger(values[0]) ? values.shift()! : 0;
  checkArity(values.length, 0, 1);
  self.details.status = typeof status === "boolean" ? Number(!status) : status;
  self.message = values[0] ?? nil;
  return self;
});
method(SystemExitClass, "status", 0, 0, ({ details }) => details.status ?? nil);
method(SystemExitClass, "success?", 0, 0, ({ details }) => !details.status);

privateMethod(SyntaxErrorClass, "initialize", 0, 1, (self, message) => {
  self.message = message ?? string("compile error");
  return self;
});
method(SyntaxErrorClass, "path", 0, 0, ({ details }) => details.path ?? nil);

privateMethod(UncaughtThrowErrorClass, "initialize", 0, many, (self, values) => {
  checkArity(values.length, 2, -1);
  [self.details.tag, self.details.value, self.message = nil] = values;
  return self;
});
method(UncaughtThrowErrorClass, "tag", 0, 0, ({ details }) => details.tag ?? nil);
method(UncaughtThrowErrorClass, "value", 0, 0, ({ details }) => details.value ?? nil);

method(LoadErrorClass, "path", 0, 0, (self) => self["@path"] ?? self.details.path ?? nil);
method(StopIterationClass, "result", 0, 0, ({ details }) => details.result ?? nil);
method(LocalJumpErrorClass, "reason", 0, 0, ({ details }) => details.reason ?? nil);
method(LocalJumpErrorClass, "exit_value", 0, 0, ({ details }) => details.exitValue ?? nil);
