// The calls at which a thread may have to wait for another, going by their names.
import { isCallOn } from "../../analyze/calls.ts";
import { Groups } from "../../analyze/groups.ts";
import type { Analysis } from "../../analyze/analysis.ts";
import type { Scope } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import type { Sites } from "./sites.ts";

type Site = [Ruby.Call, Scope];

export interface Threading {
  /** The blocks of `Thread.new`. */
  roots: Scope[];
  /** Methods such as Monitor's, which threads of other files wait in. */
  locks: Scope[];
  waits: Site[];
}

const lockingName = /^((mon_)?(synchronize|enter)|wait(_\w+)?)$/;
const waitingName = /^(sleep|pass|stop|join|value|pop|shift|deq|f?lock|wait_readable)$/;
const pushingName = /^(push|enq|<<)$/;

function startsThread(call: Ruby.Call): boolean {
  return (
    call.block?.type === "block" && ["new", "start", "fork"].some((name) => isCallOn(call, "Thread", name))
  );
}

/** The calls that `entries` can get to, by way of the file's own methods. */
function callsFrom(entries: Scope[], calls: Site[], { methods }: Sites): Site[] {
  const callsWithin = new Groups<Scope, Site>();
  for (const site of calls) for (const scope of site[1].chain()) callsWithin.add(scope, site);
  const reached = new Set(entries);
  const names = new Set<string>();
  // A Set's iterator also visits what is added on the way.
  for (const scope of reached) {
    for (const [{ name }] of callsWithin.of(scope)) {
      if (!names.has(name)) for (const method of methods.of(name)) reached.add(method);
      names.add(name);
    }
  }
  return [...new Set([...reached].flatMap((scope) => callsWithin.of(scope)))];
}

export function findThreading(sites: Sites, { scopes }: Analysis, text: string): Threading {
  const calls = sites.transfers.filter((site): site is Site => site[0].type === "call");
  const roots = calls
    .filter(([node]) => startsThread(node))
    .map(([{ block }]) => scopes.get(block as Ruby.Block)!);
  const locks = [...sites.methods].flatMap(([name, methods]) => (lockingName.test(name) ? methods : []));
  if (roots.length + locks.length === 0) return { roots, locks, waits: [] };
  const reached = new Groups<string, Site>();
  for (const site of callsFrom([...roots, ...locks], calls, sites)) reached.add(site[0].name, site);

  const pushesWait = text.includes("SizedQueue");
  const waiting = new Set(
    [...reached.keys()].filter(
      (name) => waitingName.test(name) || lockingName.test(name) || (pushesWait && pushingName.test(name)),
    ),
  );
  for (const name of waiting) {
    for (const [, { frame }] of reached.of(name)) if (frame.node.type === "def") waiting.add(frame.node.name);
  }
  return { roots, locks, waits: [...waiting].flatMap((name) => reached.of(name)) };
}
