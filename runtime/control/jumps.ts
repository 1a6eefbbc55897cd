// `return`, `break` and `throw` across JS functions.
import type { Block, MaybeBlock, Traits, Value } from "../dispatch/model.ts";
import { LocalJumpErrorClass, raise } from "../values/exception.ts";
import { Jump, stop } from "../values/signals.ts";
import { symbol } from "../values/symbol.ts";

export function isStop(value: Value): boolean {
  return value === stop;
}

/** `block` on its way to `callee`. If that will not pass `stop` back, its jumps must throw from now on. */
export function passOn(block: MaybeBlock, callee: Traits): MaybeBlock {
  if (!callee.stops) for (let link = block; link?.mayStop; link = link.relayed) link.mayStop = false;
  return block;
}

/** A new block that can jump, or that calls `relayed`, on its way to `callee`. */
export function offerStop(block: Block, callee: Traits, relayed?: MaybeBlock): Block {
  block.mayStop = callee.stops === true;
  if (relayed) block.relayed = passOn(relayed, callee);
  return block;
}

let runningThread = 1;
let lastThread = 1;

export function newThread(): number {
  return ++lastThread;
}

/** From now on no jump can reach a home of another than `thread`. Gives the one that was running. */
export function enterThread(thread: number): number {
  const outer = runningThread;
  runningThread = thread;
  return outer;
}

export function currentThreadId(): number {
  return runningThread;
}

/** A call of `catch` that is under way. Each fiber has its own chain of them. */
export interface Catch {
  tag: Value;
  outer: Catch | undefined;
}

export let innermostCatch: Catch | undefined;

/** Gives the one that was innermost. */
export function enterCatch(inner: Catch | undefined): Catch | undefined {
  const outer = innermostCatch;
  innermostCatch = inner;
  return outer;
}

/** The place that a jump lands: one activation of a method, or of a call with a block. */
export class Home {
  /** The thread that may jump here, or 0 once the activation has ended. */
  thread = runningThread;
  /** The value of a jump that is on its way as `stop`. */
  value: Value | undefined = undefined;

  return(value: Value, stops?: boolean): Value {
    if (this.thread !== runningThread) raiseOrphan("unexpected return", "return", value);
    return this.leave(value, stops);
  }

  break(value: Value, stops?: boolean): Value {
    if (this.thread !== runningThread) raiseOrphan("break from proc-closure", "break", value);
    return this.leave(value, stops);
  }

  leave(value: Value, stops?: boolean): Value {
    if (!stops) throw new Jump(this, value);
    this.value = value;
    return stop;
  }

  land(signal: unknown): Value {
    if (signal instanceof Jump && signal.home === this) return signal.value;
    throw signal;
  }

  close(): void {
    this.thread = 0;
  }
}

function raiseOrphan(message: string, reason: string, exitValue: Value): never {
  raise(LocalJumpErrorClass, message, { reason: symbol(reason), exitValue });
}

/** The home of a `return` that has none, such as one in a block of a class body. */
export function closedHome(): Home {
  const home = new Home();
  home.close();
  return home;
}

/** Stands in for the block of a method that was given none. */
export function noBlock(): never {
  raise(LocalJumpErrorClass, "no block given (yield)", { reason: symbol("noreason") });
}
