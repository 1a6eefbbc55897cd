import { pack } from "../../control/arguments.ts";
import { nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { RArray } from "../../values/array.ts";
import { raise, TypeErrorClass } from "../../values/exception.ts";
import { checkMutable } from "../../values/frozen.ts";
import { tryCall } from "../../values/probing.ts";
import { Cursor } from "./cursor.ts";
import { $rewind, EnumeratorClass, receiverOf, type REnumerator } from "./enumerator.ts";

function cursorOf(enumerator: REnumerator): Cursor {
  checkMutable(enumerator);
  return (enumerator.cursor ??= new Cursor(enumerator));
}

method(EnumeratorClass, "next", 0, 0, (self) => pack(cursorOf(self).takeValues()));
method(EnumeratorClass, "next_values", 0, 0, (self) => new RArray(cursorOf(self).takeValues()));
method(EnumeratorClass, "peek", 0, 0, (self) => {
  const values = cursorOf(self).peekValues();
  return pack(values.length > 1 ? values.slice() : values);
});
method(EnumeratorClass, "peek_values", 0, 0, (self) => new RArray(cursorOf(self).peekValues().slice()));

method(EnumeratorClass, "feed", 1, 1, (self, value) => {
  const cursor = cursorOf(self);
  if (cursor.fed !== undefined) raise(TypeErrorClass, "feed value already set");
  cursor.fed = value;
  return nil;
});

method(EnumeratorClass, "rewind", 0, 0, (self) => {
  checkMutable(self);
  tryCall(receiverOf(self), $rewind);
  self.cursor = undefined;
  return self;
});
