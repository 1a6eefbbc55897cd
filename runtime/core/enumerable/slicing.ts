// The methods of Enumerable that cut it into runs of neighbours.
import { checkArity } from "../../control/arguments.ts";
import { Enumerable, nil, truthy } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Block, MaybeBlock, Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { isEqual } from "../../values/equality.ts";
import { ArgumentErrorClass, raise, RuntimeErrorClass } from "../../values/exception.ts";
import { RSymbol } from "../../values/symbol.ts";
import { sizedEnumerator } from "../enumerator/enumerator.ts";
import { stagedEnumerator } from "../enumerator/generator.ts";
import { requireBlock } from "../proc/running.ts";
import { packing } from "./iteration.ts";
import { matchesPattern } from "./matching.ts";

const $chunk = selector("chunk");

/** Gathers neighbours until it is cut. */
class Run {
  items: Value[] = [];

  constructor(private readonly emit: Block) {}

  cut(): Value {
    const { items, emit } = this;
    this.items = [];
    return items.length > 0 ? emit(new RArray(items)) : nil;
  }
}

function runsOf(source: Value, place: (run: Run, value: Value) => void): Value {
  return stagedEnumerator(source, (emit) => {
    const run = new Run(emit);
    return [packing((value) => place(run, value)), () => run.cut()];
  });
}

function boundaryTest(pattern: Value | undefined, block: MaybeBlock): (value: Value) => boolean {
  checkArity(pattern === undefined ? 0 : 1, block ? 0 : 1, block ? 0 : 1);
  return (value) => (block ? truthy(block(value)) : matchesPattern(pattern!, value));
}

method(Enumerable, "slice_before", 0, 1, (self, pattern, block) => {
  const isBoundary = boundaryTest(pattern, block);
  return runsOf(self, (run, value) => {
    if (isBoundary(value)) run.cut();
    run.items.push(value);
  });
});

method(Enumerable, "slice_after", 0, 1, (self, pattern, block) => {
  if (block && pattern !== undefined) raise(ArgumentErrorClass, "both pattern and block are given");
  const isBoundary = boundaryTest(pattern, block);
  return runsOf(self, (run, value) => {
    run.items.push(value);
    if (isBoundary(value)) run.cut();
  });
});

function sliceBetween(source: Value, block: Block, cutsWhen: boolean): Value {
  return runsOf(source, (run, value) => {
    if (run.items.length > 0 && truthy(block(run.items.at(-1)!, value)) === cutsWhen) run.cut();
    run.items.push(value);
  });
}

method(Enumerable, "slice_when", 0, 0, (self, block) => sliceBetween(self, requireBlock(block), true));
method(Enumerable, "chunk_while", 0, 0, (self, block) => sliceBetween(self, requireBlock(block), false));

method(Enumerable, "chunk", 0, 0, (self, block) => {
  if (!block) return sizedEnumerator(self, $chunk);
  return stagedEnumerator(self, (emit) => {
    let current: Value = nil;
    const run = new Run((items) => emit(new RArray([current, items])));
    const place = (value: Value): void => {
      const key = block(value);
      const reserved = key instanceof RSymbol && key.name.startsWith("_") ? key.name : undefined;
      if (key === nil || reserved === "_separator") return void run.cut();
      if (reserved && reserved !== "_alone")
        raise(RuntimeErrorClass, "symbols beginning with an underscore are reserved");
      if (reserved || run.items.length === 0 || !isEqual(current, key)) {
        run.cut();
        current = key;
      }
      run.items.push(value);
    };
    return [packing(place), () => run.cut()];
  });
});
