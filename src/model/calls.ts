// What a call does: which methods it reaches, what they are given, and what comes back.
import { allArguments, argumentAt, type Arguments, mayEnter, mayFit } from "./arguments.ts";
import { callBlock, rebind, rebindAnyhow } from "./blocks.ts";
import type { CoreMethod } from "./core-table.ts";
import type { Definition } from "./definitions.ts";
import { followFlow } from "./flows/index.ts";
import { construct } from "./instances.ts";
import type { Model } from "./model.ts";
import type { Module } from "./modules.ts";
import { patternsIn } from "./names.ts";
import { isExact, matches, type Pattern } from "./patterns.ts";
import type { Site } from "./sites.ts";
import { anyValue, type Atom, escape, noValue, union, unionOf, unknown, type Values } from "./values.ts";

export interface Call extends Arguments {
  receiver: Values;
  /** nil, or Procs. */
  block: Values;
  site: Site;
  /** Private methods answer it too. */
  isOwn: boolean;
  /** It goes past overrides, as `super` does. */
  isWhole?: boolean;
  /** It is made only if the program has defined the method. */
  skipsCore?: boolean;
  /** It has come by way of an alias. */
  isAliased?: boolean;
}

/** A call of which nothing is known but its receiver. */
export function unknownCall(site: Site, receiver: Values): Call {
  return { receiver, values: [], rest: anyValue, block: site.model.anyBlock, site, isOwn: true };
}

export function escapeCall(call: Call): void {
  escape(allArguments(call));
  escape(call.block);
}

export function byClass(values: Values): Map<Module, Atom[]> {
  const groups = new Map<Module, Atom[]>();
  for (const atom of values) {
    const group = groups.get(atom.dispatch!);
    if (group) group.push(atom);
    else groups.set(atom.dispatch!, [atom]);
  }
  return groups;
}

export function send(name: string, call: Call): Values {
  const { model } = call.site;
  if (call.receiver.includes(unknown)) {
    escape(call.receiver);
    return model.hubs.send(name, call);
  }
  return unionOf(byClass(call.receiver), ([rubyClass, receiver]) =>
    sendTo(rubyClass, name, { ...call, receiver }),
  );
}

/** For a name that may be computed. */
export function sendPattern(name: Pattern, call: Call): Values {
  return isExact(name) ? send(name, call) : call.site.model.hubs.sendAny(name, call);
}

function sendTo(rubyClass: Module, name: string, call: Call): Values {
  const { model } = call.site;
  const lookup = model.lookup(rubyClass, name, call.isWhole);
  let mayMiss = lookup.mayMiss.read();
  let result = noValue;
  for (const definition of [...lookup.found.read()]) {
    mayMiss ||= !call.isOwn && definition.isPrivate;
    result = union(result, invoke(definition, name, call));
  }
  for (const definition of lookup.overridden.read()) mention(model, definition);
  // A superclass that the model does not know may have the method.
  if (model.inheritsUnknown(rubyClass) || (mayMiss && model.isOpen))
    result = union(result, send(name, { ...call, receiver: union(call.receiver, anyValue) }));
  if (!mayMiss) return result;
  if (!call.skipsCore) model.natives.expectFailure();
  const missing = { ...call, values: [[model.symbol(name)], ...call.values], isOwn: true };
  for (const handler of missingHandlers(model, [...model.lookup(rubyClass, "method_missing").found.read()]))
    result = union(result, invoke(handler, "method_missing", missing));
  return [...rubyClass.ancestors()].some(({ hasUnseenMethods }) => hasUnseenMethods)
    ? union(result, invokeUnseen(call))
    : result;
}

function invokeUnseen(call: Call): Values {
  escape(call.receiver);
  escapeCall(call);
  return anyValue;
}

/** Those that do more than raise. */
export function missingHandlers(model: Model, definitions: Definition[]): Definition[] {
  return definitions.filter(
    ({ owner, implementation }) => implementation.kind !== "core" || owner !== model.core("BasicObject"),
  );
}

/** The method has to be there, though this is no call of it. */
export function mention(model: Model, { implementation }: Definition): void {
  if (implementation.kind === "core") model.natives.mention(implementation.method);
  else if (implementation.kind === "ruby") implementation.routine.isMentioned = true;
}

export function isRefused(model: Model, { implementation }: Definition, name: string, call: Call): boolean {
  if (implementation.kind === "ruby") return !mayEnter(call, implementation.routine.summary.parameters!);
  if (implementation.kind !== "core") return false;
  const { isUndefined, isPrivate, counts } = implementation.method;
  if (isUndefined || (counts && !mayFit(call, ...counts))) return true;
  return (
    !!isPrivate && !call.isOwn && ![...model.publicNames.read()].some((pattern) => matches(pattern, name))
  );
}

/** `isLoose` is for the receivers of a call on an unknown one, which may be others too. */
export function invoke(definition: Definition, name: string, call: Call, isLoose = false): Values {
  const { model } = call.site;
  const { implementation } = definition;
  if (implementation.kind === "core" && call.skipsCore) return noValue;
  if (isRefused(model, definition, name, call)) {
    mention(model, definition);
    model.natives.expectFailure();
    return noValue;
  }
  switch (implementation.kind) {
    case "core":
      return invokeCore(implementation.method, name, call, isLoose);
    case "ruby":
      implementation.routine.self.add(call.receiver);
      return implementation.routine.call(call, call.block);
    case "block":
      rebind(model, implementation.blocks.read(), call.receiver, definition.name);
      return callBlock(model, implementation.blocks.read(), call, call.block, true);
    case "reader":
      return union(model.fields.read(implementation.field), model.nil);
    case "writer":
      model.fields.write(implementation.field, argumentAt(call, 0));
      return argumentAt(call, 0);
    case "alias": {
      // Aliases of aliases can form circles, and very many paths. A hub follows each name once.
      const receiver = isLoose || call.isAliased ? union(call.receiver, anyValue) : call.receiver;
      const aliased = { ...call, receiver, isOwn: true, isWhole: true, skipsCore: false, isAliased: true };
      return send(implementation.original, aliased);
    }
    case "constructor":
      escapeCall(call);
      return construct({ ...unknownCall(call.site, isLoose ? anyValue : call.receiver), block: call.block });
    case "opaque":
      return invokeUnseen(call);
  }
}

function invokeCore(method: CoreMethod, name: string, call: Call, isLoose: boolean): Values {
  const { model } = call.site;
  if (method.rebinds && method.flow === undefined) rebindAnyhow(model, call.block);
  if (call.rest && method.counts) model.natives.expectFailure();
  const native = model.natives.call(method, call);
  const followed =
    method.flow &&
    followFlow(method.flow, { ...call, receiver: isLoose ? anyValue : call.receiver, name, native });
  if (followed) return followed;
  // The runtime's own code is followed for what becomes of a module.
  for (const atom of union(call.receiver, allArguments(call))) if (atom.general !== atom) atom.escape();
  escape(call.block);
  escape(callBlock(model, call.block, { values: [], rest: anyValue }));
  if (!method.flow) for (const use of method.takes ?? []) takeNames(use, call);
  return native;
}

/** For a method that takes names and does not say what for. */
function takeNames(use: NonNullable<CoreMethod["takes"]>[number], call: Call): void {
  const { model } = call.site;
  for (const name of patternsIn(model, allArguments(call))) {
    if (use === "method") sendPattern(name, unknownCall(call.site, anyValue));
    else if (use === "constant") escape(model.constants.readPattern(name));
    else for (const each of [name, `${name}=`]) model.hubs.definedUnseen.add(each);
  }
}
