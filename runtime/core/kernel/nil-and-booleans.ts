import { FalseClass, NilClass, nil, TrueClass, truthy } from "../../object/classes.ts";
import { method } from "../../object/define.ts";
import { isEqual } from "../../object/equality.ts";
import { array } from "../array/array.ts";
import { RHash } from "../hash/hash.ts";
import { float } from "../numeric/float.ts";
import { usAscii } from "../string/encoding.ts";
import { RString } from "../string/string.ts";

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
