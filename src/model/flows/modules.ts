// Methods that define methods, change who may call them, and mix modules in.
import { allArguments, argumentAt } from "../arguments.ts";
import { Callable } from "../callable.ts";
import type { Implementation } from "../definitions.ts";
import { splatted } from "../elements.ts";
import type { Module } from "../modules.ts";
import { patternsIn } from "../names.ts";
import {
  define,
  defineAlias,
  definitionsIn,
  mentionIn,
  mixIn,
  modulesIn,
  removeMethods,
  singletonsOf,
} from "../owners.ts";
import { anything, isExact, type Pattern } from "../patterns.ts";
import { anyValue, union, unionOf, unknown, type Values } from "../values.ts";
import type { FlowCall, Follower, Followers } from "./types.ts";

/** The top level's `include`, `private` and `define_method` are Object's. */
function ownersOf({ site: { model }, receiver }: FlowCall): Module[] {
  return [...modulesIn(model, receiver), ...(receiver.includes(model.main) ? [model.core("Object")] : [])];
}

function symbols({ site: { model } }: FlowCall, names: Pattern[]): Values {
  return names.map((name) => model.symbol(name));
}

function defineMethod(call: FlowCall, owners: Module[]): Values {
  const { site } = call;
  const { model } = site;
  const names = patternsIn(model, argumentAt(call, 0));
  const blocks = site.cell("blocks");
  // A Method has been followed from where it was made.
  const source = argumentAt(call, 1).map((atom) => (atom instanceof Callable ? atom : model.proc[0]));
  blocks.add([...new Set([...source, ...call.block])].filter((atom) => atom !== model.nil[0]));
  for (const owner of owners)
    for (const name of names) define(site, owner, name, "", () => ({ kind: "block", blocks }));
  return symbols(call, names);
}

function attributes(...kinds: ("reader" | "writer")[]): Follower {
  return (call) => {
    const { site } = call;
    const defined = site.array();
    for (const attribute of patternsIn(site.model, allArguments(call))) {
      for (const kind of kinds) {
        const name = kind === "reader" ? attribute : `${attribute}=`;
        const make = (): Implementation => ({ kind, field: `@${attribute}` });
        for (const owner of ownersOf(call)) define(site, owner, name, kind, make);
        defined.put(symbols(call, [name]));
      }
    }
    return [defined];
  };
}

/** The names among the arguments, or in an Array that is one. */
function listedNames(call: FlowCall): Pattern[] {
  const { model } = call.site;
  return patternsIn(
    model,
    unionOf(allArguments(call), (atom) =>
      atom.dispatch === model.core("Array") ? splatted(model, [atom]) : [atom],
    ),
  );
}

function visibility(level: "public" | "protected" | "private", ownersFor = ownersOf): Follower {
  return (call) => {
    const { model, routine, isDirect } = call.site;
    const owners = ownersFor(call);
    const names = listedNames(call);
    for (const name of names) mentionIn(model, owners, name);
    if (call.values.length === 0 && routine) {
      if (isDirect && !call.rest) routine.visibility = level;
      else if (level === "protected") routine.protects.raise();
      if (level === "public" && !isDirect) model.publicNames.add(anything);
    }
    if (level === "public") for (const name of names) model.publicNames.add(name);
    if (level === "protected") for (const name of names) model.protectedNames.add(name);
    if (level !== "public" && isDirect && names.length === call.values.length && owners.length === 1) {
      for (const name of names.filter(isExact))
        for (const definition of definitionsIn(model, owners[0], name))
          definition.isPrivate ||= definition.owner === owners[0] && definition.shadows;
    }
    const given = call.site.array();
    given.put(allArguments(call));
    return unionOf(
      [allArguments(call), model.nil, call.values.length > 1 || call.rest ? [given] : [], call.receiver],
      (each) => each,
    );
  };
}

function singletons({ site, receiver }: FlowCall): Module[] {
  return singletonsOf(site.model, receiver);
}

/** The runtime calls these for an `include` that the model has already followed. */
function mixingInto(hostsOf: typeof modulesIn): Follower {
  return (call) => {
    const { model, routine } = call.site;
    if (routine) mixIn(model, hostsOf(model, argumentAt(call, 0)), call.receiver, "prepended");
    return call.native;
  };
}

function mixing(hostsOf: (call: FlowCall) => Module[], side: "included" | "prepended"): Follower {
  return (call) => {
    mixIn(call.site.model, hostsOf(call), allArguments(call), side);
    return call.receiver;
  };
}

export const moduleFlows = {
  defineMethod: (call) => defineMethod(call, ownersOf(call)),
  defineSingletonMethod: (call) => defineMethod(call, singletons(call)),
  alias(call) {
    const [newNames, oldNames] = [0, 1].map((position) =>
      patternsIn(call.site.model, argumentAt(call, position)),
    );
    defineAlias(call.site, ownersOf(call), newNames, oldNames);
    return symbols(call, newNames);
  },
  remove(call) {
    removeMethods(call.site.model, ownersOf(call), patternsIn(call.site.model, allArguments(call)));
    return call.receiver;
  },
  reader: attributes("reader"),
  writer: attributes("writer"),
  accessor: attributes("reader", "writer"),
  attribute: attributes("reader", "writer"),
  public: visibility("public"),
  protected: visibility("protected"),
  private: visibility("private"),
  publicClassMethod: visibility("public", singletons),
  privateClassMethod: visibility("private", singletons),
  moduleFunction(call) {
    const { model, routine, isDirect } = call.site;
    const owners = ownersOf(call);
    for (const name of listedNames(call)) {
      mentionIn(model, owners, name);
      model.publicNames.add(name);
    }
    if (routine && call.values.length === 0) {
      if (isDirect) routine.visibility = "public";
      else model.publicNames.add(anything);
    }
    for (const owner of owners) if (owner !== model.anywhere) owner.singleton.prepended.add(owner);
    if (call.receiver.includes(unknown)) mixIn(model, [model.anywhere], anyValue, "included");
    return union(
      allArguments(call),
      anyValue.filter(() => call.values.length > 1 || !!call.rest).concat(model.nil),
    );
  },
  include: mixing(ownersOf, "included"),
  prepend: mixing(ownersOf, "prepended"),
  // One object's mixin comes before the methods of its class.
  extend: mixing(singletons, "prepended"),
  mixInto: mixingInto(modulesIn),
  extendObject: mixingInto(singletonsOf),
} satisfies Followers;
