// Calls whose receiver or name is not known. All such calls of one name and shape share a hub, which keeps the
// solver's work in proportion to the program.
import { allArguments, argumentsFrom } from "./arguments.ts";
import {
  byClass,
  type Call,
  escapeCall,
  invoke,
  isRefused,
  mention,
  missingHandlers,
  send,
} from "./calls.ts";
import { hasFlow } from "./core.ts";
import type { Definition } from "./definitions.ts";
import type { Model } from "./model.ts";
import { ModuleObject } from "./modules.ts";
import { missedName } from "./names.ts";
import { anything, matches, type Pattern } from "./patterns.ts";
import { Site } from "./sites.ts";
import { Growing, type Step, Table, Task, Turn } from "./tasks.ts";
import { anyValue, type Atom, Cell, escape, noValue, unknown, type Values } from "./values.ts";

/** With more heirs than this, a method is given the unknown receiver without asking which of them override it. */
const mostHeirs = 48;
const mostArguments = 8;

const reflectingFlows = [
  "send",
  "publicSend",
  "boundMethod",
  "unboundMethod",
  "responds",
  "defines",
  "defineMethod",
  "defineSingletonMethod",
  "alias",
  "getField",
  "setField",
  "getConstant",
  "setConstant",
  "namesConstant",
  "evaluateUnder",
  "executeUnder",
] as const;

function shapeOf({ values, rest, isOwn, isWhole, skipsCore, site }: Call): string {
  return [values.length, +!!rest, +isOwn, +!!isWhole, +!!skipsCore, +!site.routine].join("");
}

/** Gathers the arguments of calls of one shape, and passes them on. */
abstract class Hub extends Task {
  protected readonly site: Site;
  private readonly values: Cell[];
  private readonly rest: Cell | undefined;
  private readonly block = new Cell();

  constructor(
    private readonly first: Call,
    turn: (typeof Turn)[keyof typeof Turn],
  ) {
    const { model, routine } = first.site;
    super(model.schedule, turn);
    this.site = new Site(model, first.site.describe, routine);
    this.values = first.values.map(() => new Cell());
    this.rest = first.rest && new Cell();
  }

  feed({ values, rest, block }: Call): void {
    values.forEach((value, position) => this.values[position].add(value));
    this.rest?.add(rest!);
    this.block.add(block);
    this.start();
  }

  protected gathered(): Call {
    const values = this.values.map((cell) => cell.read());
    return {
      ...this.first,
      receiver: anyValue,
      values,
      rest: this.rest?.read(),
      block: this.block.read(),
      site: this.site,
    };
  }
}

/** One name, on any object that exists. */
class NamedHub extends Hub {
  constructor(
    private readonly name: string,
    first: Call,
  ) {
    super(first, Turn.first);
  }

  describe(): Step {
    return { description: "", location: undefined };
  }

  protected run(): void {
    const { model } = this.site;
    const call = this.gathered();
    for (const definition of model.definitionsOf(this.name)) this.reach(definition, this.name, call);
    const handlers = missingHandlers(model, model.definitionsOf("method_missing"));
    if (handlers.length === 0) return;
    model.hubs.missedNames.add(this.name);
    const missing = {
      ...call,
      values: [[model.symbol(missedName)], ...call.values],
      isOwn: true,
      isWhole: false,
    };
    for (const handler of handlers) this.reach(handler, "method_missing", missing);
  }

  private reach(definition: Definition, name: string, call: Call): void {
    const { model } = this.site;
    const isCore = definition.implementation.kind === "core";
    if (isCore && call.skipsCore) return;
    const receiver = this.receiversOf(definition, name, call);
    if (receiver.length === 0) return;
    // The runtime calls hooks on modules that never escape, and hands them others.
    const isHook =
      !isCore &&
      !call.site.routine &&
      receiver.some((atom) => atom === unknown || atom instanceof ModuleObject);
    if (isHook && !isRefused(model, definition, name, call))
      for (const module of model.ownModules.read()) module.object.escape();
    escape(invoke(definition, name, { ...call, receiver }, true));
  }

  private receiversOf(definition: Definition, name: string, call: Call): Values {
    const { model } = this.site;
    const { owner, implementation } = definition;
    if (model.answersAnywhere.of(owner).read()) return anyValue;
    const isCandidate = (atom: Atom): boolean =>
      !(atom instanceof ModuleObject) ||
      atom.escaped.read() ||
      (!call.site.routine && implementation.kind !== "core");
    const heirs = [...owner.heirs.read()].filter(isCandidate);
    if (heirs.length > mostHeirs) return anyValue;
    return heirs.filter(({ dispatch }) => {
      const lookup = model.lookup(dispatch!, name, call.isWhole);
      if (lookup.overridden.read().has(definition)) mention(model, definition);
      return lookup.found.read().has(definition);
    });
  }
}

/** Every name that a pattern matches. These wait for all else, so that what each one costs can be told. */
export class PatternHub extends Hub {
  readonly receiver = new Cell();

  constructor(
    private readonly pattern: Pattern,
    first: Call,
  ) {
    super(first, Turn.wide);
  }

  describe(): Step {
    const shown = this.pattern === missedName ? "*" : this.pattern.replaceAll(anything, "*");
    return { ...this.site.describe(), description: `a call by the computed name ${shown}` };
  }

  protected run(): void {
    const { model } = this.site;
    const call = this.gathered();
    const receiver = this.receiver.read();
    // No method has this name, so it finds those whose own names are computed, and `method_missing`.
    const unheardOf = this.pattern.replaceAll(anything, " ");
    if (this.pattern === missedName) {
      for (const name of [...model.hubs.missedNames.read()]) escape(send(name, { ...call, receiver }));
    } else if (receiver.includes(unknown)) {
      for (const name of [...model.methodNames.read()]) if (matches(this.pattern, name)) send(name, call);
    } else {
      for (const [rubyClass, atoms] of byClass(receiver)) {
        const modules = [...rubyClass.ancestors(), ...model.floatingAncestors.read()];
        const names = new Set(modules.flatMap(({ methodNames }) => [...methodNames.read()]));
        for (const name of names)
          if (matches(this.pattern, name)) escape(send(name, { ...call, receiver: atoms }));
      }
    }
    if (this.pattern !== missedName) this.reachUnnamed(unheardOf, { ...call, receiver });
  }

  private reachUnnamed(name: string, call: Call): void {
    const { model } = this.site;
    const named = { ...call, values: [[model.symbol(this.pattern)], ...call.values], isOwn: true };
    const mayAnswer = ({ owner }: Definition): boolean =>
      call.receiver.some(
        (atom) =>
          atom === unknown ||
          atom.dispatch!.ancestors().has(owner) ||
          model.floatingAncestors.read().has(owner),
      );
    for (const definition of [...model.wildcards.read()].filter(mayAnswer))
      escape(invoke(definition, name, call));
    for (const handler of missingHandlers(model, model.definitionsOf("method_missing")).filter(mayAnswer))
      escape(invoke(handler, "method_missing", named));
  }
}

/** Calls that pass their arguments on could otherwise grow without end. */
function shortened(call: Call): Call {
  if (call.values.length <= mostArguments) return call;
  return {
    ...call,
    values: call.values.slice(0, mostArguments),
    rest: allArguments(argumentsFrom(call, mostArguments)),
  };
}

export class Hubs {
  /** The names that may have reached a `method_missing` by way of a hub. */
  readonly missedNames = new Growing<string>();
  /** The names of methods that the runtime defines for the program, as for a Struct's members. */
  readonly definedUnseen = new Growing<Pattern>();
  /** By the place in the program that has them to itself, if one has. */
  private readonly hubs = new Table<object, Map<string, Hub>>(() => new Map());

  constructor(private readonly model: Model) {}

  send(name: string, given: Call): Values {
    const { model } = this;
    const call = shortened(given);
    // What one site passes to these must not be taken for what another does.
    if (call.site.routine && hasFlow(name, ...reflectingFlows)) {
      this.hub(call.site.describe, name, call, () => new NamedHub(name, call)).feed(call);
      if ([...this.definedUnseen.read()].some((pattern) => matches(pattern, name))) escapeCall(call);
      return anyValue;
    }
    escapeCall(call);
    const plain = (values: Values): Values => [
      ...new Set(values.map((atom) => (model.isShared(atom) ? atom : atom.general))),
    ];
    this.hub(this, name, call, () => new NamedHub(name, call)).feed({
      ...call,
      values: call.values.map(plain),
      rest: call.rest && plain(call.rest),
      block: plain(call.block),
    });
    return anyValue;
  }

  sendAny(pattern: Pattern, given: Call): Values {
    if (given.receiver.length === 0) return noValue;
    const call = shortened(given);
    const hub = this.hub(call.site.describe, pattern, call, () => new PatternHub(pattern, call));
    hub.receiver.add(call.receiver);
    hub.feed(call);
    return anyValue;
  }

  private hub<Made extends Hub>(place: object, name: Pattern, call: Call, make: () => Made): Made {
    const hubs = this.hubs.of(place);
    const key = `${name} ${shapeOf(call)}`;
    this.model.rubyCalls++;
    if (!call.skipsCore) this.model.natives.expectFailure();
    if (!hubs.has(key)) hubs.set(key, make());
    return hubs.get(key) as Made;
  }
}
