// `def`, `class`, `module` and `class << object`.
import { ModuleObject } from "./modules.ts";
import { define, modulesIn, singletonsOf } from "./owners.ts";
import type { Routine } from "./routines.ts";
import type { Site } from "./sites.ts";
import type { DefinitionTerm, ModuleTerm, RoutineSummary } from "./summary/types.ts";
import { anyValue, unknown, type Values } from "./values.ts";

/** The class body or file that a routine stands in. */
export function nestingOf(routine: Routine): Routine {
  return routine.summary.kind === "class" || !routine.parent ? routine : nestingOf(routine.parent);
}

/** The module that constants are put in. */
export function lexicalModule(routine: Routine): Values {
  const nesting = nestingOf(routine);
  return nesting.summary.kind === "file" ? [routine.file.model.core("Object").object] : nesting.self.read();
}

/** Where `def` defines. A block or a method may be run with any definee. */
export function defineeOf(routine: Routine): Values {
  return nestingOf(routine) === routine ? lexicalModule(routine) : anyValue;
}

function isUntouched(body: Routine): boolean {
  return body.isFirstOpening && body.callsBefore === body.file.model.rubyCalls;
}

export function defineMethod(site: Site, term: DefinitionTerm, singleton: Values | undefined): void {
  const around = site.routine!;
  const { model } = site;
  const routine = around.file.routine(term.routine, around);
  const owners = singleton ? singletonsOf(model, singleton) : modulesIn(model, defineeOf(around));
  const shadows =
    !!term.isDirect &&
    isUntouched(around) &&
    owners.length === 1 &&
    (!term.singleton || term.singleton.kind === "self");
  routine.names.add(term.name);
  for (const owner of owners) {
    let isNew = false;
    const definition = define(
      site,
      owner,
      term.name,
      "",
      () => ((isNew = true), { kind: "ruby", routine }),
      shadows && !owner.isCore,
    );
    if (isNew && singleton) definition.isPrivate = false;
  }
}

function runBody(body: Routine, self: Values): Values {
  body.self.add(self);
  body.block.add(body.file.model.nil);
  if (self.length > 0) body.start();
  return body.result.read();
}

export function openModule(
  around: Routine,
  term: ModuleTerm,
  parent: Values | undefined,
  superclass: Values | undefined,
): Values {
  const { model } = around.file;
  const body = around.file.routine(term.routine, around);
  body.path = `${nestingOf(around).path}${term.parent ? `:${term.at}` : ""}::${term.name}`;
  const self = model.constants.open(parent ?? lexicalModule(around), term.name, term.isClass, body.path);
  for (const module of modulesIn(model, self)) {
    module.enter();
    if (module.isCore || module === model.anywhere) continue;
    body.isFirstOpening = (module.opener ??= body) === body && self.length === 1;
    if (!term.isClass) continue;
    for (const inherited of modulesIn(model, superclass ?? [])) {
      if (inherited !== model.anywhere) module.inherit(inherited);
      else for (const side of [module, module.singleton]) side.float();
    }
    const isPlain = superclass
      ? superclass.includes(unknown)
      : module.opener === body || module.path !== body.path;
    if (isPlain) module.inherit(model.core("Object"));
  }
  return runBody(body, self);
}

export function openSingleton(
  around: Routine,
  summary: RoutineSummary,
  objects: Values,
  isOfSelf: boolean,
): Values {
  const body = around.file.routine(summary, around);
  body.path = `${nestingOf(around).path}:${summary.at}`;
  if (!body.isStarted) body.isFirstOpening = isOfSelf && isUntouched(around);
  for (const atom of objects) if (atom instanceof ModuleObject) atom.module.enter();
  for (const atom of objects) if (atom instanceof ModuleObject) atom.module.singleton.enter();
  return runBody(body, singletonObjects(objects));
}

export function singletonObjects(objects: Values): Values {
  return [
    ...new Set(
      objects.map((atom) => (atom instanceof ModuleObject ? atom.module.singleton.object : unknown)),
    ),
  ];
}
