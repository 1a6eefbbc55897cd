// What each of the flows that runtime/flows.ts declares means.
import type { Flow } from "../../../runtime/flows.ts";
import type { Values } from "../values.ts";
import { collectionFlows } from "./collections.ts";
import { moduleFlows } from "./modules.ts";
import { objectFlows } from "./objects.ts";
import { sendingFlows } from "./sending.ts";
import { textFlows } from "./texts.ts";
import type { FlowCall, Follower } from "./types.ts";

let followers: Record<Flow, Follower> | undefined;

export function followFlow(flow: Flow, call: FlowCall): Values | undefined {
  followers ??= { ...sendingFlows, ...moduleFlows, ...objectFlows, ...textFlows, ...collectionFlows };
  return followers[flow](call);
}
