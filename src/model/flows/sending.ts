// Methods that call others by name, or ask whether they exist.
import { allArguments, argumentAt, argumentsFrom } from "../arguments.ts";
import { callBlock, symbolBlocks } from "../blocks.ts";
import { invoke, sendPattern, unknownCall } from "../calls.ts";
import { namesIn, patternsIn } from "../names.ts";
import { definitionsIn, mentionIn, modulesIn, singletonsOf } from "../owners.ts";
import { anything, isExact } from "../patterns.ts";
import {
  anyValue,
  type Container,
  escape,
  noValue,
  union,
  unionOf,
  unknown,
  type Values,
} from "../values.ts";
import { arraysIn } from "./collections.ts";
import type { FlowCall, Followers } from "./types.ts";

const sendingFromSplat = new Set<boolean>();

function sendNamed(call: FlowCall, isOwn: boolean): Values {
  const { receiver, block, site } = call;
  // The splat may name `send` again, which then has the same splat.
  const isFromSplat = call.values.length === 0;
  if (isFromSplat && sendingFromSplat.has(isOwn)) return noValue;
  if (isFromSplat) sendingFromSplat.add(isOwn);
  try {
    return unionOf(namesIn(site.model, argumentAt(call, 0)), (name) =>
      sendPattern(name, { ...argumentsFrom(call, 1), receiver, block, site, isOwn }),
    );
  } finally {
    if (isFromSplat) sendingFromSplat.delete(isOwn);
  }
}

/** Whatever has the Method may call it with anything. */
function boundMethod({ site, receiver, ...given }: FlowCall): undefined {
  const { model } = site;
  const self = model.unbindsMethods.read() ? union(receiver, anyValue) : receiver;
  for (const name of patternsIn(model, argumentAt(given, 0))) {
    site.later(`method ${name}`, self, (objects) =>
      escape(sendPattern(name, { ...unknownCall(site, objects), isWhole: true })),
    );
  }
  escape(receiver);
  return undefined;
}

function unboundMethod({ site, receiver, ...given }: FlowCall): undefined {
  const { model } = site;
  for (const name of patternsIn(model, argumentAt(given, 0))) {
    site.later(`unbound ${name}`, receiver, (modules) => {
      for (const module of modulesIn(model, modules))
        for (const definition of definitionsIn(model, module, name))
          escape(invoke(definition, definition.name, unknownCall(site, anyValue), true));
    });
  }
  return undefined;
}

function enumerate(call: FlowCall): undefined {
  const { site, receiver } = call;
  const { model } = site;
  const names = [...patternsIn(model, argumentAt(call, 0)), ...(call.values.length === 0 ? ["each"] : [])];
  // `each` may add arguments of its own.
  for (const name of names)
    site.later(`enumerate ${name}`, receiver, (objects) =>
      escape(sendPattern(name, unknownCall(site, objects))),
    );
  return undefined;
}

function fold(call: FlowCall): Values | undefined {
  const { site, values, rest, block } = call;
  const { model } = site;
  const arrays = arraysIn(call);
  const elements = arrays ? unionOf(arrays, (array: Container) => array.elements.read()) : anyValue;
  const isNamed = !!rest || values.length > 1 || (values.length === 1 && block.includes(model.nil[0]));
  const memo = site.cell("memo");
  memo.add(
    unionOf([elements, model.nil, values.length > 0 || rest ? argumentAt(call, 0) : noValue], (each) => each),
  );
  const operators = isNamed ? patternsIn(model, union(values.at(-1) ?? noValue, rest ?? noValue)) : [];
  for (const name of operators)
    memo.add(
      sendPattern(name, { receiver: memo.read(), values: [elements], block: model.nil, site, isOwn: false }),
    );
  memo.add(callBlock(model, block, { values: [memo.read(), elements] }));
  if (!arrays) escape(call.receiver);
  return memo.read();
}

function responds(call: FlowCall): Values {
  const { model } = call.site;
  const names = patternsIn(model, argumentAt(call, 0));
  const classes = singletonsOf(model, call.receiver);
  for (const name of names) mentionIn(model, classes, name);
  const isDenied = (name: string): boolean =>
    isExact(name) &&
    classes.every(
      (module) =>
        module.isCore &&
        model.lookup(module, name).found.read().size === 0 &&
        model.lookup(module, "respond_to_missing?").found.read().size <= 1,
    ) &&
    ![...model.hubs.definedUnseen.read()].length;
  return names.every(isDenied) && !call.receiver.includes(unknown) ? [model.booleans[1]] : model.booleans;
}

function listing({ site, native }: FlowCall, classes: ReturnType<typeof modulesIn>): Values {
  mentionIn(site.model, classes, anything);
  return native;
}

export const sendingFlows = {
  send: (call) => sendNamed(call, true),
  publicSend: (call) => sendNamed(call, false),
  boundMethod,
  unboundMethod,
  unbind: ({ site }) => void site.model.unbindsMethods.raise(),
  enumerate,
  // The runtime converts only what the model has already followed to its `&`.
  symbolToProc: ({ site, receiver, native }) => (site.routine ? symbolBlocks(site, receiver) : native),
  fold,
  responds,
  defines(call) {
    const { model } = call.site;
    const owners = call.receiver.includes(model.main)
      ? [model.core("Object")]
      : modulesIn(model, call.receiver);
    for (const name of patternsIn(model, allArguments(call))) mentionIn(model, owners, name);
    return call.native;
  },
  listsOwn: (call) => listing(call, singletonsOf(call.site.model, call.receiver)),
  listsInstances: (call) => listing(call, modulesIn(call.site.model, call.receiver)),
} satisfies Followers;
