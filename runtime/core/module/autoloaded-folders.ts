// Loads the files of a folder by the names of their constants, as Zeitwerk does. src/autoload.ts makes the list.
import { ObjectClass } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { RModule } from "../../dispatch/modules.ts";
import { absolutePath, startDirectory } from "../../loading/files.ts";
import {
  announceConstant,
  constantWatchers,
  invalidateConstant,
  qualifiedName,
  storeConstant,
} from "../../object/constants.ts";
import { pendingEntry } from "./autoload.ts";
import { raiseNameError } from "./names.ts";

/** Each namespace's members and their files, by its name. */
const members = new Map<string, Map<string, string | undefined>>();

function declare(owner: RModule, name: string, file: string | undefined): void {
  const existing = owner.constants.get(name);
  if (existing) return declareMembers(owner, name, existing.value);
  const makeNamespace = (): void => {
    storeConstant(owner, name, new RModule());
    announceConstant(owner, name);
  };
  const complain = (): void =>
    raiseNameError(
      `expected file ${file} to define constant ${qualifiedName(owner, name)}, but didn't`,
      owner,
      name,
    );
  owner.constants.set(
    name,
    file
      ? pendingEntry(owner, name, absolutePath(file, startDirectory), undefined, complain)
      : { value: undefined, load: makeNamespace },
  );
  invalidateConstant(name);
}

/** Runs as soon as a namespace exists, since its own body may use its members. */
function declareMembers(owner: RModule, name: string, namespace: Value | undefined): void {
  if (namespace instanceof RModule)
    members.get(qualifiedName(owner, name))?.forEach((file, member) => declare(namespace, member, file));
}

export function autoloadFolders(autoloads: [constant: string, file?: string][]): void {
  if (members.size === 0) constantWatchers.push(declareMembers);
  for (const [constant, file] of autoloads) {
    const [, namespace = "", name] = /^(?:(.*)::)?(.*)$/.exec(constant)!;
    members.set(namespace, (members.get(namespace) ?? new Map()).set(name, file));
  }
  members.get("")?.forEach((file, name) => declare(ObjectClass, name, file));
}
