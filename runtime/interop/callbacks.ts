// What `require "js"` hands to JavaScript.
import { signatureOf } from "../core/proc/signature.ts";
import { nil } from "../dispatch/classes.ts";
import { overrideSelector } from "../dispatch/dispatch.ts";
import type { Block, MaybeBlock, RObject, Value } from "../dispatch/model.ts";
import { RArray } from "../values/array.ts";
import { isUserDefined } from "../values/probing.ts";
import { RProc } from "../values/proc.ts";
import { enterRuby, type ScriptFunction } from "./calls.ts";
import { scriptValues, sharedFor, toJavaScript } from "./convert.ts";
import { foreign } from "./foreign.ts";

const $to_js = overrideSelector("to_js");

/** How a callback's arguments and result cross: as in the `js` gem, or as for `JS.native`. */
export interface Style {
  wrap(value: unknown): Value;
  /** What a result of nil becomes. */
  nothing: null | undefined;
  /** `removeEventListener` needs the function that was added. */
  callbacks: WeakMap<Block, ScriptFunction>;
}

const gemStyle: Style = { wrap: foreign, callbacks: new WeakMap(), nothing: null };

function callBack(block: Block, values: Value[]): Value {
  // JavaScript passes a callback all that it might want, so a lambda gets only as much as it takes.
  const most = block.proc?.isLambda ? signatureOf(block).maximum : -1;
  if (most >= 0) values.splice(most);
  return block(...values);
}

function callbackFor(block: Block, style: Style): ScriptFunction {
  const { wrap, nothing, callbacks } = style;
  if (!callbacks.has(block))
    callbacks.set(block, (...given) =>
      enterRuby(() => {
        const result = callBack(block, given.map(wrap));
        return result === nil ? nothing : outward(result, style);
      }),
    );
  return callbacks.get(block)!;
}

function shareAsItIs(value: RObject, style = gemStyle): unknown {
  if (!(value instanceof RProc)) return sharedFor(value);
  // A native callback gets views even if its Proc has also been exported, and so has a function already.
  const isCallback = !scriptValues.has(value) || (style !== gemStyle && value.block.signature);
  return isCallback ? callbackFor(value.block, style) : sharedFor(value);
}

/** An object with a `to_js` of its own crosses as what that gives. */
export function outward(root: Value, style = gemStyle): unknown {
  return toJavaScript(root, (value) =>
    isUserDefined(value[$to_js]) ? outward(value[$to_js](null), style) : shareAsItIs(value, style),
  );
}

/** For `Kernel#to_js`, which such a `to_js` may reach with `super`. */
export function outwardByDefault(value: Value): unknown {
  return isUserDefined(value[$to_js]) ? toJavaScript(value, shareAsItIs) : outward(value);
}

/** The arguments of a call of a JavaScript function, of which a block is the last. */
export function outwardArguments(values: Value[], block: MaybeBlock, style = gemStyle): unknown[] {
  const converted = outward(new RArray(values), style) as unknown[];
  return block ? [...converted, callbackFor(block, style)] : converted;
}
