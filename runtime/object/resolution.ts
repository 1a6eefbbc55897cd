// A cache for calls whose name is a value: what a Symbol was last found to mean in a class.
import { entryPoint } from "../dispatch/arity.ts";
import { classCacheOf, Kernel } from "../dispatch/classes.ts";
import { findMethod, version } from "../dispatch/lookup.ts";
import type { FoundMethod, MethodFunction, Value } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";
import type { RSymbol } from "../values/symbol.ts";

export class Resolution {
  readonly version = version;
  readonly classSerial: number;
  readonly nameSerial: number;
  readonly found: FoundMethod | undefined;
  readonly isPublic: boolean;
  readonly readsCaller: boolean;
  /** Whether the class has a `respond_to_missing?` other than the core one. */
  readonly mayClaim: boolean;
  private readonly entryPoints: (MethodFunction | undefined)[] = [];

  constructor(
    readonly rubyClass: RModule,
    name: RSymbol,
  ) {
    this.classSerial = rubyClass.cache.serial;
    this.nameSerial = name.serial;
    this.found = findMethod(rubyClass, name.name);
    this.isPublic = this.found?.visibility === "public";
    this.readsCaller = this.found?.body.readsCaller === true;
    const fallback = findMethod(rubyClass, "respond_to_missing?");
    this.mayClaim = !!fallback && (fallback.owner !== Kernel || fallback.body.arity === undefined);
  }

  /** The function to call the method through with `count` arguments; see `entryPoint`. */
  entryPoint(count: number): MethodFunction {
    return (this.entryPoints[count] ??= entryPoint(this.found!.body, count));
  }
}

const slotBits = 12;
const known: (Resolution | undefined)[] = new Array(1 << slotBits);

export function resolve(receiver: Value, name: RSymbol): Resolution {
  const { serial, module } = classCacheOf(receiver);
  const slot = (Math.imul(serial, 0x9e3779b1) >>> (32 - slotBits)) ^ (name.serial & ((1 << slotBits) - 1));
  const last = known[slot];
  return last !== undefined &&
    last.classSerial === serial &&
    last.nameSerial === name.serial &&
    last.version === version
    ? last
    : (known[slot] = new Resolution(module, name));
}
