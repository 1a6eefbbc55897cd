import { refreshMethod } from "./dispatch.ts";
import { ancestorsOf, invalidateLookups } from "./lookup.ts";
import type { RModule } from "./modules.ts";

/** Told when a module with constants joins some ancestors, which may change what a name finds. */
export const ancestryWatchers: ((added: RModule) => void)[] = [];

/**
 * Links `module` in next to each place that `target` has among some ancestors. Like Ruby, it looks only from there
 * on for what is already present, so a module can come to stand twice.
 */
function link(target: RModule, module: RModule, prepends: boolean): void {
  const own = target.segment;
  const prepended = own.slice(0, own.indexOf(target)).reverse();
  for (const host of target.hosts.toReversed()) {
    const segment = [...host.segment];
    const inherited = prepends ? [] : ancestorsOf(host).slice(segment.length);
    const added: RModule[] = [];
    for (let origin = segment.length; origin--;) {
      if (segment[origin] !== target) continue;
      let head = origin;
      if (prepends || host === target)
        for (const member of prepended) if (segment[head - 1] === member) head--;
      if (!prepends && host !== target && [...segment.slice(head), ...inherited].includes(module)) continue;
      let position = prepends ? head : origin + 1;
      for (const member of module.segment) {
        const existing = segment.indexOf(member, head);
        if (existing >= 0 && (!prepends || existing < segment.indexOf(target, head)))
          position = Math.max(position, existing + 1);
        else if (!inherited.includes(member)) {
          if (!segment.includes(member)) member.hosts.push(host);
          segment.splice(position++, 0, member);
          added.push(member);
        }
      }
    }
    host.segment = segment;
    invalidateLookups();
    for (const member of added) {
      for (const name of member.methods.keys()) refreshMethod(host, name);
      for (const watcher of ancestryWatchers) watcher(member);
    }
  }
}

export function includeModule(target: RModule, module: RModule): void {
  link(target, module, false);
}

export function prependModule(target: RModule, module: RModule): void {
  link(target, module, true);
}
