// The twins of core methods. Each is registered by a statement that belongs to `coreTwins`, and only a
// coroutine refers to that, so a program with neither `next` nor Fiber carries none of them.
import { finished, type Steps } from "../../control/suspension.ts";
import { ObjectClass } from "../../dispatch/classes.ts";
import type { Block, MaybeBlock, MethodFunction, Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";

/** `plain` is the method that it is the twin of. */
export type CoreTwin<Self> = (self: Self, values: Value[], block: MaybeBlock, plain: MethodFunction) => Steps;

/** Must give `stop` as soon as the block does. */
export type IteratorTwin<Self> = (self: Self, values: Value[], block: Block, plain: MethodFunction) => Steps;

type Registration = [names: string, owner: string, run: CoreTwin<never>];

export const coreTwins: Registration[] = [];

/** The owner is given by name, so that a twin does not keep its class in the program. "IO." is its singleton class. */
export function twin<Self>(
  registry: Registration[],
  names: string,
  owner: string,
  run: CoreTwin<Self>,
): void {
  registry.push([names, owner, run]);
}

export function plainly(self: Value, values: Value[], block: MaybeBlock, plain: MethodFunction): Steps {
  return finished(plain.call(self, block, ...values));
}

/** An iterator only needs its twin for a block that has one. */
export function iterator<Self extends Value>(run: IteratorTwin<Self>): CoreTwin<Self> {
  return (self, values, block, plain) => (block?.twin ? run : plainly)(self, values, block!, plain);
}

function moduleAt(path: string): RModule | undefined {
  if (path.endsWith(".")) return moduleAt(path.slice(0, -1))?.rubyClass;
  return path
    .split("::")
    .reduce<RModule | undefined>((outer, name) => outer?.constants.get(name)?.value as RModule, ObjectClass);
}

export function installTwins(): void {
  for (const [names, path, run] of coreTwins.splice(0)) {
    const owner = moduleAt(path);
    for (const name of names.split(" ")) {
      const plain = owner?.methods.get(name)?.body;
      // The program may have put another method in its place.
      if (plain?.arity === undefined || !names.split(" ").includes(plain.entry!.name)) continue;
      plain.twin = function (this: never, block: MaybeBlock, ...values: Value[]) {
        const isCallable = plain.arity! < 0 || plain.arity === values.length;
        return (isCallable ? run : plainly)(this, values, block, plain);
      };
    }
  }
}
