// An inline cache for calls whose name is a value: each Symbol remembers what it found in the last few classes.
import type { RSymbol } from "../core/symbol/symbol.ts";
import { entryPoint } from "./arity.ts";
import { dispatchClassOf, Kernel } from "./classes.ts";
import { findMethod, version } from "./lookup.ts";
import type { FoundMethod, MethodFunction, Value } from "./model.ts";
import type { RClass } from "./modules.ts";

const mostRemembered = 12;

export class Resolution {
  readonly version = version;
  readonly depth: number;
  readonly found: FoundMethod | undefined;
  readonly isPublic: boolean;
  readonly readsCaller: boolean;
  private hasOwnFallback: boolean | undefined = undefined;
  private readonly entryPoints: (MethodFunction | undefined)[] = [];

  constructor(
    readonly rubyClass: RClass,
    name: string,
    readonly next: Resolution | undefined,
  ) {
    this.depth = next ? next.depth + 1 : 1;
    this.found = findMethod(rubyClass, name);
    this.isPublic = this.found?.visibility === "public";
    this.readsCaller = this.found?.body.readsCaller === true;
  }

  /** Whether the class has a `respond_to_missing?` other than the core one. */
  mayClaim(): boolean {
    if (this.hasOwnFallback === undefined) {
      const found = findMethod(this.rubyClass, "respond_to_missing?");
      this.hasOwnFallback = found !== undefined && (found.owner !== Kernel || found.body.arity === undefined);
    }
    return this.hasOwnFallback;
  }

  /** The function to call the method through with `count` arguments; see `entryPoint`. */
  entryPoint(count: number): MethodFunction {
    return (this.entryPoints[count] ??= entryPoint(this.found!.body, count));
  }
}

export function resolve(receiver: Value, name: RSymbol): Resolution {
  const rubyClass = dispatchClassOf(receiver);
  let latest = name.resolutions;
  if (latest?.version !== version) latest = undefined;
  for (let known = latest; known !== undefined; known = known.next) {
    if (known.rubyClass === rubyClass) return known;
  }
  const kept = latest?.depth === mostRemembered ? undefined : latest;
  return (name.resolutions = new Resolution(rubyClass, name.name, kept));
}
