// Calling blocks, and making them of other values.
import { allArguments, argumentAt, type Arguments, argumentsFrom } from "./arguments.ts";
import { Callable } from "./callable.ts";
import { send, sendPattern } from "./calls.ts";
import type { Model } from "./model.ts";
import { namesIn } from "./names.ts";
import { anything, type Pattern } from "./patterns.ts";
import type { Site } from "./sites.ts";
import { Watcher } from "./tasks.ts";
import { anyValue, escape, noValue, union, unionOf, unknown, type Values } from "./values.ts";

/** What `&:name` gives. */
class SymbolBlock extends Callable {
  constructor(
    private readonly name: Pattern,
    private readonly site: Site,
  ) {
    super(site.model);
  }

  call(given: Arguments, block: Values): Values {
    const { site } = this;
    return sendPattern(this.name, {
      ...argumentsFrom(given, 1),
      receiver: argumentAt(given, 0),
      block,
      site,
      isOwn: false,
    });
  }

  protected lose(): void {
    const { model } = this.site;
    new Watcher(model.schedule, () =>
      escape(this.call({ values: [], rest: anyValue }, model.anyBlock)),
    ).start();
  }
}

export function symbolBlocks(site: Site, symbols: Values): Values {
  return namesIn(site.model, symbols).map((name) => site.once(`&${name}`, () => new SymbolBlock(name, site)));
}

/** `&values` */
export function toBlock(site: Site, values: Values): Values {
  const { model } = site;
  return unionOf(values, (atom) => {
    if (atom === model.nil[0] || atom.dispatch === model.core("Proc")) return [atom];
    const made = send("to_proc", { receiver: [atom], values: [], block: model.nil, site, isOwn: true });
    const procs = made.filter((each) => each.dispatch === model.core("Proc"));
    const others = made.length > procs.length ? model.proc : noValue;
    return unionOf([procs, others, atom === unknown ? model.anyBlock : noValue], (each) => each);
  });
}

export function callBlock(
  model: Model,
  blocks: Values,
  given: Arguments,
  passed = model.nil,
  isStrict = false,
): Values {
  return unionOf(blocks, (block) => {
    if (block instanceof Callable) return block.call(given, passed, isStrict);
    if (block === model.nil[0]) return noValue;
    model.rubyCalls++;
    escape(union(allArguments(given), passed));
    if (block !== model.nativeBlock[0]) model.procArguments.add(allArguments(given));
    return anyValue;
  });
}

/** The blocks may run with another `self`, and as the method `name`. */
export function rebind(model: Model, blocks: Values, self: Values, name?: Pattern): void {
  for (const block of blocks) {
    if (block instanceof Callable) block.rebind(self, name);
    else if (block !== model.nil[0]) {
      escape(self);
      model.rebindsEscaped.raise();
    }
  }
}

/** For a block that is given to code which the model cannot follow. */
export function rebindAnyhow(model: Model, blocks: Values): void {
  rebind(model, blocks, anyValue, anything);
}
