// Runs an edited file again in a program that is running. Its classes stay the same objects, so their instances
// get the new methods. Whatever would not then be as in a fresh start is a reason to reload instead.
import { includeModule } from "../dispatch/ancestry.ts";
import { ClassClass, ModuleClass, singletonOf } from "../dispatch/classes.ts";
import { moduleName } from "../dispatch/describe.ts";
import { allMethods, setMethod } from "../dispatch/dispatch.ts";
import { findMethod } from "../dispatch/lookup.ts";
import type { MethodEntry, Value } from "../dispatch/model.ts";
import { RClass, RModule } from "../dispatch/modules.ts";
import { flushOutput } from "../host/output.ts";
import { constantWatchers, qualifiedName, storeConstant } from "../object/constants.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { isUserDefined } from "../values/probing.ts";
import { rescued } from "../values/rescue.ts";
import { absolutePath, startDirectory } from "./files.ts";
import {
  type ConstantChange,
  isFromRuby,
  type Journal,
  journals,
  keepJournals,
  record,
  removeConstant,
} from "./journal.ts";
import { detailedMessage } from "./report.ts";
import { featureState, runCompiled } from "./require.ts";

/** What a file does as it loads, going by its source. */
export interface Outline {
  /** The first line that does more than define something. */
  effectLine?: number;
  /** The methods that its bodies call on themselves, such as `attr_reader`. */
  macros: string[];
  /** The names after `class` and `module`. */
  modules: string[];
  /** Its superclasses and mixins, as they are written. */
  ancestry: string[];
  /** "Cart @total" for each variable that an `initialize` sets. */
  fields: string[];
  /** Each variable that a class body sets, with the source of its value. */
  variables: [name: string, source: string][];
  /** The constants from which it works others out. */
  inputs: string[];
}

type Version = [code: CompiledFile, outline?: Outline];

class Refusal extends Error {}

const versions = new Map<string, Version>();
const listeners: (() => void)[] = [];

function refuse(reason: string): never {
  throw new Refusal(reason);
}

function onlyDefines(macro: string): boolean {
  if (/^(require(_relative)?|extend|freeze|def_(instance_)?delegators?)$/.test(macro)) return true;
  const found = findMethod(ModuleClass, macro);
  return !!found && [ModuleClass, ClassClass].includes(found.owner as never) && !isUserDefined(found.body);
}

function obstacleIn(outline: Outline | undefined): string | undefined {
  if (!outline) return "it belongs to a gem";
  if (outline.effectLine)
    return `line ${outline.effectLine} does more than define things, and would run twice`;
  const macro = outline.macros.find((name) => !onlyDefines(name));
  return macro && `it calls ${macro} as it loads, which would run twice`;
}

function checkEdit(before: Outline | undefined, after: Outline | undefined): void {
  const obstacle = obstacleIn(after) ?? obstacleIn(before);
  if (obstacle) refuse(obstacle);
  const dropped = before!.ancestry.find((text) => !after!.ancestry.includes(text));
  if (dropped) refuse(`\`${dropped}\` cannot be taken back`);
  for (const field of after!.fields) {
    const [owner, name] = field.split(" ");
    if (before!.modules.includes(owner) && !before!.fields.includes(field))
      refuse(`existing instances of ${owner} have no ${name}`);
  }
}

/** Another file may have replaced one of this file's methods, or hold it under an alias. */
function checkSharing(journal: Journal): void {
  const own = journal.lastingMethods();
  const entries = new Set(journal.methods.map(({ after }) => after));
  const bodies = new Set(own.map(({ after }) => after?.body).filter((body) => body && isUserDefined(body)));
  const shared =
    own.find(({ owner, name, after }) => owner.methods.get(name) !== after) ??
    [...allMethods()].find((entry) => entry && bodies.has(entry.body) && !entries.has(entry));
  if (shared) refuse(`${moduleName(shared.owner)}#${shared.name} is also set somewhere else`);
}

/** What a hook or a macro has done to other files' classes was done by its old code. */
function checkHooks(old: Journal, macros: Set<string>): void {
  const codeOf = (entry?: MethodEntry): string =>
    `${entry?.body?.unchecked ?? entry?.body}`.replace(/:\d+\b/g, "");
  for (const { owner, name, after } of old.lastingMethods()) {
    const hasRun = macros.has(name) || /^(included|extended|prepended|inherited|method_added)$/.test(name);
    if (hasRun && codeOf(after) !== codeOf(owner.methods.get(name)))
      refuse(`${name} has already run for other files`);
  }
}

/** `Point = Data.define(:x) { ... }` has made a second class. The first takes its methods, and stays. */
function adopt({ owner, name, value: old }: ConstantChange, fresh: RModule): void {
  const shapeOf = (module: RModule): string =>
    `${[...module.methods.values()].filter(({ isMember }) => isMember).map((entry) => entry.name)}`;
  const kept = old as RClass;
  if (kept.superclass !== (fresh as RClass).superclass || shapeOf(kept) !== shapeOf(fresh))
    refuse(`${qualifiedName(owner, name)} has another superclass or other members`);
  for (const [from, to] of [
    [fresh, kept],
    [singletonOf(fresh), singletonOf(kept)],
  ]) {
    for (const mixin of from.segment.slice(from.segment.indexOf(from) + 1).reverse())
      includeModule(to, mixin);
    // `super` goes by the entry, so that moves too.
    for (const entry of from.methods.values())
      if (isFromRuby(entry)) setMethod(Object.assign(entry, { owner: to }));
  }
  Object.assign(fresh, { hasPermanentName: false });
  storeConstant(owner, name, kept, owner.constants.get(name)!.location);
}

/** Gives a function that puts back the variables whose initial values have not been edited. */
function saveVariables(modules: RModule[], before: Outline, after: Outline): () => void {
  const names = after.variables
    .filter(([name, source]) => before.variables.some(([other, old]) => other === name && old === source))
    .map(([name]) => name as `@${string}`);
  const saved = modules.flatMap((module) =>
    names.map((name) => ({ module, name, value: module.classVariables?.get(name) ?? module[name] })),
  );
  return () => {
    for (const { module, name, value } of saved) {
      if (value === undefined) continue;
      if (name.startsWith("@@")) module.classVariables!.set(name, value);
      else module[name] = value;
    }
  };
}

function isMadeBy({ owner, name }: ConstantChange, value: Value): value is RModule {
  return value instanceof RModule && value.name === qualifiedName(owner, name);
}

/** Gives the names of the constants that the file defines. */
function runAgain(code: CompiledFile, before: Outline, after: Outline): string[] {
  const old = journals.get(code.file)!;
  checkSharing(old);
  const owners = [
    ...old.methods.map(({ owner }) => (owner as RClass).attached ?? owner),
    ...old.constants.map(({ value }) => value),
  ];
  const restoreVariables = saveVariables(
    owners.filter((owner) => owner instanceof RModule),
    before,
    after,
  );
  const kept = old.constants.filter(
    ({ name, value }) => value instanceof RModule && after.modules.includes(name),
  );
  const replaced = old.constants.filter((change) => !kept.includes(change));
  function keepIdentity(owner: RModule, name: string, value: Value): void {
    const earlier = replaced.find((change) => change.owner === owner && change.name === name);
    if (earlier && earlier.value !== value && isMadeBy(earlier, earlier.value) && isMadeBy(earlier, value))
      adopt(earlier, value);
  }
  old.undoMethods();
  replaced.forEach(removeConstant);
  constantWatchers.push(keepIdentity);
  try {
    record(code, () => runCompiled(code));
  } finally {
    constantWatchers.splice(constantWatchers.indexOf(keepIdentity), 1);
  }
  restoreVariables();
  const { constants } = journals.get(code.file)!;
  const current = constants.filter(({ owner, name, value }) => owner.constants.get(name)?.value === value);
  constants.splice(0, Infinity, ...kept, ...current);
  checkHooks(old, new Set([...versions.values()].flatMap(([, outline]) => outline?.macros ?? [])));
  return [...replaced, ...constants].map(({ name }) => name);
}

function update([code, after]: Version, before: Outline | undefined, done = new Set<string>()): void {
  checkEdit(before, after);
  done.add(code.file);
  const names = runAgain(code, before!, after!);
  for (const [file, version] of versions) {
    const [, outline] = version;
    const isDerived = outline?.inputs.some((name) => names.includes(name));
    if (isDerived && journals.has(file) && !done.has(file) && !obstacleIn(outline))
      update(version, outline, done);
  }
}

/** Runs `refresh` now, and after each update. */
export function keepCurrent(refresh: () => void): void {
  listeners.push(refresh);
  refresh();
}

/** Each module that JavaScript imports calls this with all its files, which `bundleFile` has been given. */
export function updateFiles(files: Version[], reload: (reason: string) => void): void {
  keepJournals();
  const edits = files.map((version) => ({ version, earlier: versions.get(version[0].file) }));
  for (const version of files) versions.set(version[0].file, version);
  let isUpdated = false;
  for (const { version, earlier } of edits) {
    const [code] = version;
    if (!earlier || earlier[0] === code) continue;
    try {
      const failed = [...journals].find(([file, { hasFailed }]) => hasFailed && versions.get(file)?.[1]);
      if (failed) refuse(`${failed[0]} did not finish loading`);
      if (featureState(absolutePath(code.file, startDirectory)) === "unloaded" && !journals.has(code.file))
        continue;
      update(version, earlier[1]);
      isUpdated = true;
    } catch (thrown) {
      const reason = thrown instanceof Refusal ? thrown.message : detailedMessage(rescued(thrown));
      return reload(`${code.file} cannot be updated in place: ${reason}`);
    }
  }
  if (!isUpdated) return;
  flushOutput();
  for (const refresh of listeners) refresh();
  (globalThis as Partial<EventTarget>).dispatchEvent?.(new Event("rubellite:update"));
}
