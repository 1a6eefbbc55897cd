// The calls at which a thread may have to wait for another, going by their names.
import type { Analysis } from "../../analyze/index.ts";
import type { Scope } from "../../analyze/scope.ts";
import type * as Ruby from "../../parse/ast.ts";
import { isCallOn, type Sites } from "./sites.ts";

type Site = [Ruby.Call, Scope];

export interface Threading {
  /** The blocks of `Thread.new`. */
  roots: Scope[];
  /** Methods such as Monitor's, which threads of other files wait in. */
  locks: Scope[];
  waits: Site[];
}

const lockingName = /^((mon_)?(synchronize|enter)|wait(_\w+)?)$/;
const waitingName = /^(sleep|pass|stop|join|value|pop|shift|deq|lock)$/;
const pushingName = /^(push|enq|<<)$/;

function startsThread(call: Ruby.Call): boolean {
  return (
    call.block?.type === "block" && ["new", "start", "fork"].some((name) => isCallOn(call, "Thread", name))
  );
}

/** The calls that `entries` can get to, by way of the file's own methods. */
function callsFrom(entries: Scope[], calls: Site[], { methods }: Sites): Site[] {
  const reached = new Set(entries);
  for (;;) {
    const { size } = reached;
    const found = calls.filter(([, scope]) => scope.chain().some((outer) => reached.has(outer)));
    for (const [{ name }] of found) for (const method of methods.get(name) ?? []) reached.add(method);
    if (reached.size === size) return found;
  }
}

export function findThreading(sites: Sites, { scopes }: Analysis, text: string): Threading {
  const calls = sites.transfers.filter((site): site is Site => site[0].type === "call");
  const roots = calls
    .filter(([node]) => startsThread(node))
    .map(([{ block }]) => scopes.get(block as Ruby.Block)!);
  const locks = [...sites.methods].flatMap(([name, methods]) => (lockingName.test(name) ? methods : []));
  if (roots.length + locks.length === 0) return { roots, locks, waits: [] };
  const reached = callsFrom([...roots, ...locks], calls, sites);

  const pushesWait = text.includes("SizedQueue");
  const waitingMethods = new Set<string>();
  for (;;) {
    const { size } = waitingMethods;
    const waits = reached.filter(
      ([{ name }]) =>
        waitingName.test(name) ||
        lockingName.test(name) ||
        waitingMethods.has(name) ||
        (pushesWait && pushingName.test(name)),
    );
    for (const [, { frame }] of waits) if (frame.node.type === "def") waitingMethods.add(frame.node.name);
    if (waitingMethods.size === size) return { roots, locks, waits };
  }
}
