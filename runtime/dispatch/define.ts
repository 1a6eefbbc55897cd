// How core methods and constants are written. The linker keeps such a statement only if its first
// argument is in use and the program can reach one of the names in its second.
import type { Lent } from "../control/caller.ts";
import { checked } from "./arity.ts";
import { singletonOf } from "./classes.ts";
import { setMethod } from "./dispatch.ts";
import { bundled, unbundled } from "./long-arguments.ts";
import type { MaybeBlock, MethodFunction, RObject, Traits, Value, Visibility } from "./model.ts";
import type { RClass, RModule } from "./modules.ts";
import { isLinked } from "./reflection.ts";

/** As a maximum: any number of arguments, which arrive as one array that the method may keep. */
export const many = -1;

type Optional = Value | undefined;
type Maximum = 0 | 1 | 2 | 3 | typeof many;
type Argument<Minimum, RequiredFrom> = Minimum extends RequiredFrom ? Value : Optional;

type Arguments<Minimum, Most extends Maximum> = Most extends 0
  ? []
  : Most extends 1
    ? [Argument<Minimum, 1>]
    : Most extends 2
      ? [Argument<Minimum, 1 | 2>, Argument<Minimum, 2>]
      : Most extends 3
        ? [Argument<Minimum, 1 | 2 | 3>, Argument<Minimum, 2 | 3>, Argument<Minimum, 3>]
        : [Value[]];

/** Takes `self`, a parameter for each possible argument (`undefined` if left out), then the block. */
export type Implementation<Self, Minimum extends number, Most extends Maximum> = (
  self: Self,
  ...rest: [...Arguments<Minimum, Most>, MaybeBlock]
) => Value;

type InstanceOf<Owner> = Owner extends RClass<infer Instance> ? Instance : Value;
type Untyped = (self: Value, ...rest: unknown[]) => Value;

function adapt(run: Untyped, maximum: Maximum): MethodFunction {
  switch (maximum) {
    case 0:
      return function (block) {
        return run(this, block);
      };
    case 1:
      return function (block, first) {
        return run(this, first, block);
      };
    case 2:
      return function (block, first, second) {
        return run(this, first, second, block);
      };
    case 3:
      return function (block, first, second, third) {
        return run(this, first, second, third, block);
      };
    default:
      return function (block, ...values) {
        return run(this, isLinked(bundled) ? unbundled(values) : values, block);
      };
  }
}

/** Defines a function that is already in the calling convention and checks its own arguments. */
export function rawMethod(
  owner: RModule,
  names: string,
  arity: number,
  body: MethodFunction,
  visibility: Visibility = "public",
): void {
  body.arity = arity;
  for (const name of names.split(" ")) setMethod({ name, owner, visibility, body });
}

/** For the hottest methods: `unchecked` is called with exactly `count` arguments, and nothing in between. */
export function directMethod(owner: RModule, names: string, count: number, unchecked: MethodFunction): void {
  rawMethod(owner, names, count, checked(unchecked, count, count));
}

function define(
  owner: RModule,
  names: string,
  minimum: number,
  maximum: Maximum,
  run: unknown,
  visibility?: Visibility,
): void {
  const body = checked(Object.assign(adapt(run as Untyped, maximum), run), minimum, maximum);
  rawMethod(owner, names, minimum === maximum ? minimum : -1, body, visibility);
}

/** `names` are aliases of each other, separated by spaces. */
export function method<Owner extends RModule, Minimum extends number, Most extends Maximum>(
  owner: Owner,
  names: string,
  minimum: Minimum,
  maximum: Most,
  run: NoInfer<Implementation<InstanceOf<Owner>, Minimum, Most>>,
): void {
  define(owner, names, minimum, maximum, run);
}

export function privateMethod<Owner extends RModule, Minimum extends number, Most extends Maximum>(
  owner: Owner,
  names: string,
  minimum: Minimum,
  maximum: Most,
  run: NoInfer<Implementation<InstanceOf<Owner>, Minimum, Most>>,
): void {
  define(owner, names, minimum, maximum, run, "private");
}

/** A method of one object, most often a class method. */
export function singletonMethod<Owner extends RObject, Minimum extends number, Most extends Maximum>(
  owner: Owner,
  names: string,
  minimum: Minimum,
  maximum: Most,
  run: NoInfer<Implementation<Owner, Minimum, Most>>,
): void {
  define(singletonOf(owner), names, minimum, maximum, run);
}

/** Private on instances and public on the module, like `puts` and `Math.sqrt`. */
export function moduleFunction<Minimum extends number, Most extends Maximum>(
  owner: RModule,
  names: string,
  minimum: Minimum,
  maximum: Most,
  run: NoInfer<Implementation<Value, Minimum, Most>>,
): void {
  define(owner, names, minimum, maximum, run, "private");
  define(singletonOf(owner), names, minimum, maximum, run);
}

/** Stops instances of `owner` from answering inherited methods. */
export function undefineMethod(owner: RModule, names: string): void {
  for (const name of names.split(" ")) setMethod({ name, owner, visibility: "public", body: undefined });
}

/** The value is made when the constant is first read. */
export function constant(owner: RModule, name: string, make: () => Value): void {
  owner.constants.set(name, { value: undefined, load: () => (owner.constants.get(name)!.value = make()) });
}

/** See `Traits.takesKeywords`. */
export function withKeywords<Run extends object>(run: Run): Run {
  (run as Traits).takesKeywords = true;
  return run;
}

/** See `Traits.stops`. */
export function stoppable<Run extends object>(run: Run): Run {
  (run as Traits).stops = true;
  return run;
}

/** See `Traits.readsCaller` and `Traits.borrows`. */
export function readingCaller<Run extends object>(run: Run, borrows?: Lent[]): Run {
  (run as Traits).borrows = borrows;
  (run as Traits).readsCaller = true;
  return run;
}
