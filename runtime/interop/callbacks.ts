// What `require "js"` hands to JavaScript. A block's arguments arrive as they are, each in a JS::Object.
import { RArray } from "../core/array/array.ts";
import type { RProc } from "../core/proc/proc.ts";
import type { Block, MaybeBlock, Value } from "../object/model.ts";
import { enterRuby, type ScriptFunction } from "./calls.ts";
import { toJavaScript } from "./convert.ts";
import { foreign } from "./foreign.ts";
import { promiseOf } from "./tasks.ts";

/** `removeEventListener` needs the function that was added. */
const callbacks = new WeakMap<Block, ScriptFunction>();

function callBack(block: Block, values: Value[]): Value {
  // This block was written to pause its caller, which JavaScript cannot do.
  return block.twin && block.awaits
    ? promiseOf(Reflect.apply(block.twin, undefined, values), outward)
    : block(...values);
}

function callbackFor({ block }: Pick<RProc, "block">): ScriptFunction {
  if (!callbacks.has(block))
    callbacks.set(block, (...given) => enterRuby(() => outward(callBack(block, given.map(foreign)))));
  return callbacks.get(block)!;
}

export function outward(value: Value): unknown {
  return toJavaScript(value, callbackFor);
}

/** The arguments of a call of a JavaScript function, of which a block is the last. */
export function outwardArguments(values: Value[], block: MaybeBlock): unknown[] {
  const converted = outward(new RArray(values)) as unknown[];
  return block ? [...converted, callbackFor({ block })] : converted;
}
