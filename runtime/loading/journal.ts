// Records what each file defines as it loads, so that a hot update can take it back.
import { main } from "../dispatch/classes.ts";
import { allMethods, deleteMethod, methodWatchers, setMethod } from "../dispatch/dispatch.ts";
import type { MethodEntry, Value } from "../dispatch/model.ts";
import { type RClass, RModule } from "../dispatch/modules.ts";
import { constantWatchers, invalidateConstant } from "../object/constants.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { isUserDefined } from "../values/probing.ts";
import { fileWrappers } from "./require.ts";

export interface MethodChange {
  owner: RModule;
  name: string;
  before: MethodEntry | undefined;
  after: MethodEntry | undefined;
}

export interface ConstantChange {
  owner: RModule;
  name: string;
  value: Value;
}

export class Journal {
  readonly methods: MethodChange[] = [];
  readonly constants: ConstantChange[] = [];
  hasFailed = true;

  /** Those that outlive an update. An anonymous class, or an object's own, is made anew. */
  lastingMethods(): MethodChange[] {
    return this.methods.filter(({ owner }) => {
      const holder = (owner as RClass).attached ?? owner;
      return holder === main || (holder instanceof RModule && holder.hasPermanentName);
    });
  }

  undoMethods(): void {
    for (const { owner, name, before } of this.lastingMethods()) {
      if (before) setMethod(before);
      else deleteMethod(owner, name);
    }
  }
}

/** By file name, in the order of loading. */
export const journals = new Map<string, Journal>();

let current: Journal | undefined;
const lastEntries = new WeakMap<RModule, Map<string, MethodEntry | undefined>>();

function entriesOf(owner: RModule): Map<string, MethodEntry | undefined> {
  if (!lastEntries.has(owner)) lastEntries.set(owner, new Map());
  return lastEntries.get(owner)!;
}

/** The runtime also defines methods while a file loads, for a library or a Struct. */
export function isFromRuby(entry: MethodEntry | undefined): boolean {
  return !entry?.body || !!entry.originalName || (isUserDefined(entry.body) && !entry.isMember);
}

function noteMethod(owner: RModule, name: string): void {
  const before = entriesOf(owner).get(name);
  const after = owner.methods.get(name);
  entriesOf(owner).set(name, after);
  if (!current || before === after) return;
  const earlier = current.methods.find((change) => change.owner === owner && change.name === name);
  if (earlier) earlier.after = after;
  else if (isFromRuby(after)) current.methods.push({ owner, name, before, after });
}

export function record(code: CompiledFile, run: () => void): void {
  const outer = current;
  const journal = (current = new Journal());
  journals.set(code.file, journal);
  try {
    run();
    journal.hasFailed = false;
  } finally {
    current = outer;
  }
}

export function removeConstant({ owner, name }: ConstantChange): void {
  owner.constants.delete(name);
  invalidateConstant(name);
}

export function keepJournals(): void {
  if (fileWrappers.includes(record)) return;
  for (const entry of allMethods()) if (entry) entriesOf(entry.owner).set(entry.name, entry);
  methodWatchers.push(noteMethod);
  constantWatchers.push((owner, name, value) => {
    if (owner.constants.get(name)?.location) current?.constants.push({ owner, name, value });
  });
  fileWrappers.push(record);
}
