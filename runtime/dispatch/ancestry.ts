import { refreshMethod } from "./dispatch.ts";
import { ancestorsOf, invalidateLookups } from "./lookup.ts";
import type { RClass, RModule } from "./modules.ts";

/** Told when a module with constants joins some ancestors, which may change what a name finds. */
export const ancestryWatchers: ((added: RModule) => void)[] = [];

function insertAt(host: RModule, position: number, module: RModule, limit: number, skipped: RModule[]): void {
  const segment = [...host.segment];
  const added: RModule[] = [];
  for (const member of module.segment) {
    const existing = segment.indexOf(member);
    if (existing >= 0 && existing < limit + added.length) position = Math.max(position, existing + 1);
    else if (!skipped.includes(member)) {
      segment.splice(position++, 0, member);
      added.push(member);
    }
  }
  for (const member of added) if (!host.segment.includes(member)) member.hosts.push(host);
  host.segment = segment;
  invalidateLookups();
  for (const member of added) {
    for (const name of member.methods.keys()) refreshMethod(host, name);
    for (const watcher of ancestryWatchers) watcher(member);
  }
}

/** Links `module` in after `target`, and so in everything that already has `target` as an ancestor. */
export function includeModule(target: RModule, module: RModule): void {
  for (const host of target.hosts) {
    const superclass = (host as RClass).superclass;
    insertAt(
      host,
      host.segment.indexOf(target) + 1,
      module,
      Infinity,
      superclass ? ancestorsOf(superclass) : [],
    );
  }
}

export function prependModule(target: RModule, module: RModule): void {
  const first = target.segment[0];
  for (const host of target.hosts) {
    insertAt(host, host.segment.indexOf(first), module, host.segment.indexOf(target), []);
  }
}
