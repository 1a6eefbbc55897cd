import type { Flow } from "../../../runtime/flows.ts";
import type { Call } from "../calls.ts";
import type { Values } from "../values.ts";

export interface FlowCall extends Call {
  name: string;
  /** What the runtime's own code shows of the result. */
  native: Values;
}

/** Gives the call's result, or nothing if the worst must be assumed after all. */
export type Follower = (call: FlowCall) => Values | undefined;

export type Followers = Partial<Record<Flow, Follower>>;
