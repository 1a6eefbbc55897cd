// Making objects, asking what they are, their variables and constants, and running blocks.
import { allArguments, argumentAt, argumentsFrom } from "../arguments.ts";
import { callBlock, rebind, toBlock } from "../blocks.ts";
import { Callable } from "../callable.ts";
import { escapeCall } from "../calls.ts";
import { singletonObjects } from "../declarations.ts";
import { allocate, construct, deriveRecord } from "../instances.ts";
import type { Model } from "../model.ts";
import { type Module, ModuleObject } from "../modules.ts";
import { patternsIn } from "../names.ts";
import { Closure } from "../routines.ts";
import { anyValue, type Atom, escape, union, unionOf, unknown, type Values } from "../values.ts";
import type { FlowCall, Followers } from "./types.ts";

function classOf({ site: { model }, receiver }: FlowCall): Values {
  return unionOf(receiver, ({ dispatch }) => {
    if (!dispatch) {
      for (const module of model.classes.read()) module.object.escape();
      return anyValue;
    }
    if (dispatch.attached || dispatch === model.main.dispatch)
      return ["Class", "Module", "Object"].map((name) => model.core(name).object);
    return [dispatch.object];
  });
}

function isInstance(model: Model, atom: Atom, target: Atom): Values {
  const [yes, no] = model.booleans;
  if (!atom.dispatch || !(target instanceof ModuleObject)) return model.booleans;
  const { module } = target;
  const ancestors = atom.dispatch.ancestors();
  if (ancestors.has(module)) {
    const isCertain =
      module === atom.dispatch
        ? !module.ambiguous.read()
        : module.isCore && module.isClass && atom.dispatch.isCore;
    return isCertain ? [yes] : model.booleans;
  }
  const mayJoin = (floating: Module): boolean =>
    floating.ancestors().has(module) || (floating.isClass && ancestors.has(floating));
  return [...model.floating.read()].some(mayJoin) ? model.booleans : [no];
}

function areInstances(model: Model, objects: Values, modules: Values): Values {
  return unionOf(objects, (atom) => unionOf(modules, (target) => isInstance(model, atom, target)));
}

/** Asks `test` of each receiver. */
function answering({ site: { model }, receiver }: FlowCall, test: (atom: Atom) => boolean): Values {
  return unionOf(receiver, (atom) =>
    atom === unknown ? model.booleans : [model.booleans[test(atom) ? 0 : 1]],
  );
}

function runUnder(call: FlowCall, given: Parameters<typeof callBlock>[2]): Values {
  const { model } = call.site;
  rebind(model, call.block, call.receiver);
  return callBlock(model, call.block, given);
}

function givenBlock({ site: { model }, block }: FlowCall): Values {
  return block.filter((atom) => atom !== model.nil[0]);
}

function firstNames(call: FlowCall): string[] {
  return patternsIn(call.site.model, argumentAt(call, 0));
}

function isBlockless(call: FlowCall): boolean {
  return call.block.includes(call.site.model.nil[0]);
}

export const objectFlows = {
  instantiate: construct,
  allocate,
  record: deriveRecord,
  classOf,
  singletonClass: ({ receiver }) => (
    escape(receiver.filter((atom) => atom.general !== atom)),
    singletonObjects(receiver)
  ),
  isA: (call) => areInstances(call.site.model, call.receiver, argumentAt(call, 0)),
  hasInstance: (call) => areInstances(call.site.model, argumentAt(call, 0), call.receiver),
  isNil: (call) => answering(call, (atom) => atom === call.site.model.nil[0]),
  not: (call) =>
    answering(call, (atom) => atom === call.site.model.nil[0] || atom === call.site.model.booleans[1]),
  itself: ({ receiver }) => receiver,
  freeze({ site: { model }, receiver }) {
    if (receiver.includes(unknown)) model.freezesModules ??= "perhaps";
    if (receiver.some((atom) => atom instanceof ModuleObject)) model.freezesModules = "surely";
    return receiver;
  },
  // A copy shares its original's atom, so a change to either counts for both.
  duplicate({ site: { model }, receiver }) {
    const isPlain = (atom: Atom): boolean => !(atom instanceof ModuleObject);
    const hooks = ["initialize_copy", "initialize_dup", "initialize_clone"].flatMap((name) =>
      model.definitionsOf(name),
    );
    if (!receiver.every(isPlain) || hooks.some(({ implementation }) => implementation.kind !== "core"))
      escape(receiver);
    return receiver.every(isPlain) ? receiver : anyValue;
  },
  tap: (call) => (callBlock(call.site.model, call.block, { values: [call.receiver] }), call.receiver),
  then: (call) =>
    isBlockless(call) ? undefined : callBlock(call.site.model, call.block, { values: [call.receiver] }),

  getField: (call) =>
    union(
      unionOf(firstNames(call), (name) => call.site.model.fields.read(name)),
      call.site.model.nil,
    ),
  setField(call) {
    for (const name of firstNames(call)) call.site.model.fields.write(name, argumentAt(call, 1));
    return argumentAt(call, 1);
  },
  getConstant: (call) => unionOf(firstNames(call), (name) => call.site.model.constants.readPattern(name)),
  setConstant(call) {
    for (const name of firstNames(call))
      call.site.model.constants.write(call.receiver, name, argumentAt(call, 1));
    return argumentAt(call, 1);
  },
  namesConstant(call) {
    const { model } = call.site;
    for (const name of patternsIn(model, allArguments(call))) model.constants.mention(name);
    return union(call.native, call.receiver);
  },
  autoload: ({ native }) => native,

  makeProc: (call) =>
    call.receiver.some(
      (atom) =>
        atom instanceof ModuleObject &&
        !atom.module.isCore &&
        atom.module.ancestors().has(call.site.model.core("Proc")),
    ) ||
    (call.name === "new" && call.receiver.includes(unknown))
      ? undefined
      : givenBlock(call),
  makeLambda(call) {
    for (const block of call.block) if (block instanceof Closure) block.routine.actsAsLambda.raise();
    return givenBlock(call);
  },
  keepsAsProc({ site, ...given }) {
    escape(callBlock(site.model, toBlock(site, argumentAt(given, 0)), { values: [anyValue, anyValue] }));
    return undefined;
  },
  callProc: (call) => callBlock(call.site.model, call.receiver, argumentsFrom(call, 0), call.block),
  procBinding({ site: { model }, receiver }) {
    for (const block of receiver) {
      if (block instanceof Callable && block.callName) model.bindingTakers.add(block.callName);
      else model.bindsEscaped.raise();
    }
    return undefined;
  },
  compose(call) {
    escape(call.receiver);
    escapeCall(call);
    return call.site.model.proc;
  },
  bindingReceiver: () => undefined,
  evaluateUnder(call) {
    if (call.values.length === 0 && !call.rest) return runUnder(call, { values: [call.receiver] });
    escape(call.receiver);
    escapeCall(call);
    return union(runUnder(call, { values: [call.receiver] }), anyValue);
  },
  executeUnder: (call) => runUnder(call, argumentsFrom(call, 0)),
  yieldsIntegers(call) {
    if (isBlockless(call)) return undefined;
    const { model } = call.site;
    const isCounting = allArguments(call).every((atom) => atom.dispatch === model.core("Integer"));
    callBlock(model, call.block, { values: [isCounting ? model.integers : anyValue] });
    return call.receiver;
  },
  repeats: (call) =>
    isBlockless(call) ? undefined : (callBlock(call.site.model, call.block, { values: [] }), anyValue),
  reads: ({ native }) => native,
  arithmetic(call) {
    const { model } = call.site;
    const operands = union(call.receiver, allArguments(call));
    const floats = model.instances("Float");
    if (!operands.every((atom) => model.integers.includes(atom) || atom === floats[0])) return undefined;
    return operands.includes(floats[0]) ? union(model.integers, floats) : model.integers;
  },
} satisfies Followers;
