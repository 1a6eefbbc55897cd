import { FalseClass, nil, NilClass, TrueClass, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { array } from "../../values/array.ts";
import { usAscii } from "../../values/encoding.ts";
import { isEqual } from "../../values/equality.ts";
import { float } from "../../values/float.ts";
import { RHash } from "../../values/hash.ts";
import { RString } from "../../values/string.ts";

function frozenText(text: string): RString {
  return Object.assign(new RString(text, usAscii), { mutable: false });
}

const nilText = frozenText("");
const trueText = frozenText("true");
const falseText = frozenText("false");

method(NilClass, "nil?", 0, 0, () => true);
method(NilClass, "to_s", 0, 0, () => nilText);
method(NilClass, "inspect", 0, 0, () => new RString("nil", usAscii));
method(NilClass, "to_a", 0, 0, () => array([]));
method(NilClass, "to_h", 0, 0, () => new RHash());
method(NilClass, "to_i", 0, 0, () => 0);
method(NilClass, "to_f", 0, 0, () => float(0));
method(NilClass, "=~", 1, 1, () => nil);
method(NilClass, "===", 1, 1, isEqual);
method(NilClass, "&", 1, 1, () => false);
method(NilClass, "| ^", 1, 1, (_self, other) => truthy(other));

method(TrueClass, "to_s inspect", 0, 0, () => trueText);
method(TrueClass, "!", 0, 0, () => false);
method(TrueClass, "===", 1, 1, isEqual);
method(TrueClass, "&", 1, 1, (_self, other) => truthy(other));
method(TrueClass, "|", 1, 1, () => true);
method(TrueClass, "^", 1, 1, (_self, other) => !truthy(other));

method(FalseClass, "to_s inspect", 0, 0, () => falseText);
method(FalseClass, "!", 0, 0, () => true);
method(FalseClass, "===", 1, 1, isEqual);
method(FalseClass, "&", 1, 1, () => false);
method(FalseClass, "| ^", 1, 1, (_self, other) => truthy(other));
