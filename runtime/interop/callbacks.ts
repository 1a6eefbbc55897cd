// What `require "js"` hands to JavaScript. A block's arguments arrive as they are, each in a JS::Object.
import { signatureOf } from "../core/proc/signature.ts";
import { overrideSelector } from "../dispatch/dispatch.ts";
import type { Block, MaybeBlock, RObject, Value } from "../dispatch/model.ts";
import { RArray } from "../values/array.ts";
import { isUserDefined } from "../values/probing.ts";
import { RProc } from "../values/proc.ts";
import { enterRuby, type ScriptFunction } from "./calls.ts";
import { scriptValues, sharedFor, toJavaScript } from "./convert.ts";
import { foreign } from "./foreign.ts";

const $to_js = overrideSelector("to_js");

/** `removeEventListener` needs the function that was added. */
const callbacks = new WeakMap<Block, ScriptFunction>();

function callBack(block: Block, values: Value[]): Value {
  // JavaScript passes a callback all that it might want, so a lambda gets only as much as it takes.
  const most = block.proc?.isLambda ? signatureOf(block).maximum : -1;
  if (most >= 0) values.splice(most);
  return block(...values);
}

function callbackFor(block: Block): ScriptFunction {
  if (!callbacks.has(block))
    callbacks.set(block, (...given) => enterRuby(() => outward(callBack(block, given.map(foreign)))));
  return callbacks.get(block)!;
}

function shareAsItIs(value: RObject): unknown {
  return value instanceof RProc && !scriptValues.has(value) ? callbackFor(value.block) : sharedFor(value);
}

/** An object with a `to_js` of its own crosses as what that gives. */
export function outward(root: Value): unknown {
  return toJavaScript(root, (value) =>
    isUserDefined(value[$to_js]) ? outward(value[$to_js](null)) : shareAsItIs(value),
  );
}

/** For `Kernel#to_js`, which such a `to_js` may reach with `super`. */
export function outwardByDefault(value: Value): unknown {
  return isUserDefined(value[$to_js]) ? toJavaScript(value, shareAsItIs) : outward(value);
}

/** The arguments of a call of a JavaScript function, of which a block is the last. */
export function outwardArguments(values: Value[], block: MaybeBlock): unknown[] {
  const converted = outward(new RArray(values)) as unknown[];
  return block ? [...converted, callbackFor(block)] : converted;
}
