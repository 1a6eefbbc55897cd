// Making objects, and making classes without a `class` statement.
import { allArguments, argumentAt } from "./arguments.ts";
import { callBlock, rebind } from "./blocks.ts";
import { type Call, send } from "./calls.ts";
import { Module, ModuleObject } from "./modules.ts";
import { patternsIn } from "./names.ts";
import { define } from "./owners.ts";
import type { Site } from "./sites.ts";
import { anyValue, type Atom, escape, type Values } from "./values.ts";

function isModule(atom: Atom): atom is ModuleObject {
  return atom instanceof ModuleObject;
}

/** What a class of unknown origin makes is an heir of one that has escaped. */
function allocated({ site: { model }, receiver }: Call): Values {
  const classes = receiver.every(isModule)
    ? receiver.map(({ module }) => module)
    : [model.core("Object"), ...model.escapedModules.read()];
  if (!receiver.every(isModule)) escape(receiver);
  return classes.flatMap((module) => {
    module.instantiate();
    return module.isClass && !module.attached ? module.instance : [];
  });
}

function asResult({ site: { model }, receiver }: Call, instances: Values): Values {
  return receiver.every(isModule) &&
    !instances.some(({ dispatch }) => dispatch!.ancestors().has(model.core("Module")))
    ? instances
    : anyValue;
}

/** One module stands for all the classes that a site makes. */
function derive(site: Site, superclasses: readonly ModuleObject[]): Module {
  const { model } = site;
  const made = site.once("class", () => new Module(model, "", true));
  for (const side of [made, made.singleton]) side.ambiguous.raise();
  for (const { module } of superclasses) made.inherit(module);
  model.ownModules.add(made);
  made.reveal();
  return made;
}

export function allocate(call: Call): Values {
  return asResult(call, allocated(call));
}

export function construct(call: Call): Values {
  const { site, receiver, values, rest } = call;
  const { model } = site;
  const instances = allocated(call);
  model.rubyCalls++;
  send("initialize", { ...call, receiver: instances, isOwn: true, isWhole: false, skipsCore: false });
  const superclasses = values[0] ?? [model.core("Object").object];
  const derives =
    receiver.length === 1 &&
    receiver[0] === model.core("Class").object &&
    !rest &&
    superclasses.every(isModule);
  return derives ? [derive(site, superclasses).object] : asResult(call, instances);
}

/** `Struct.new` and `Data.define` */
export function deriveRecord(call: Call): Values {
  const { site, receiver, block } = call;
  const { model } = site;
  const made = receiver.every(isModule) ? derive(site, receiver) : undefined;
  const self = made ? [made.object] : anyValue;
  const names = patternsIn(model, allArguments(call)).flatMap((name) => [name, `${name}=`]);
  for (const name of names) model.hubs.definedUnseen.add(name);
  if (made) {
    made.hasUnseenMethods = made.singleton.hasUnseenMethods = true;
    for (const name of names) define(site, made, name, "", () => ({ kind: "opaque" })).isPrivate = false;
    for (const name of ["new", "[]"])
      define(site, made.singleton, name, "", () => ({ kind: "constructor" }), true).isPrivate = false;
    // A String names a constant for it.
    if (
      argumentAt(call, 0).some(
        ({ dispatch }) => dispatch !== model.core("Symbol") && dispatch !== model.core("Hash"),
      )
    )
      for (const name of patternsIn(model, argumentAt(call, 0))) model.constants.write(receiver, name, self);
  }
  escape(allArguments(call));
  rebind(model, block, self);
  callBlock(model, block, { values: [self] });
  return self;
}
