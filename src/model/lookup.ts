// The methods that a call of one name may find from one class.
import type { Definition } from "./definitions.ts";
import type { Module } from "./modules.ts";
import { matches } from "./patterns.ts";
import { Flag, Growing, type Step, Task } from "./tasks.ts";

export class Lookup extends Task {
  readonly found = new Growing<Definition>();
  /** What a method of the program's overrides. If one is called after all, that fails loudly. */
  readonly overridden = new Growing<Definition>();
  /** The call may find nothing, and go to `method_missing`. */
  readonly mayMiss = new Flag();
  private isShadowing = true;
  /** The definitions of its name among the ancestors. */
  private candidates: Definition[] = [];

  /** With `isWhole` it goes past overrides, as `super` does. */
  constructor(
    private readonly module: Module,
    private readonly name: string,
    private readonly isWhole: boolean,
  ) {
    super(module.model.schedule);
    this.isStarted = true;
    this.perform();
  }

  describe(): Step {
    return { description: "", location: undefined };
  }

  protected run(): void {
    const { model } = this.module;
    const isRemoved = [...model.removedNames.read()].some((pattern) => matches(pattern, this.name));
    this.isShadowing = !this.isWhole && !isRemoved;
    const definitions = model.definitionsOf(this.name);
    // One signal stands for all the ancestors, or a deep hierarchy would cost each lookup hundreds.
    this.module.hierarchy.watch();
    this.candidates = definitions.filter(({ owner }) => this.module.hasAncestor(owner));
    if (!this.search(this.module, this.found, new Map()) || isRemoved) this.mayMiss.raise();
    for (const definition of definitions)
      if (model.answersAnywhere.of(definition.owner).read()) this.found.add(definition);
  }

  /** Tells whether the search is sure to find a method. */
  private search(module: Module, into: Growing<Definition>, seen: Map<Module, boolean>): boolean {
    if (!this.candidates.some(({ owner }) => module.hasAncestor(owner))) return false;
    if (seen.has(module)) return seen.get(module)!;
    seen.set(module, false);
    for (const prepended of module.prepended.items) this.search(prepended, into, seen);
    const own = this.collect(module, into).find(({ shadows }) => shadows);
    let isSettled = !!own && (own.implementation.kind === "constructor" || !module.ambiguous.read());
    if (isSettled && this.isShadowing) {
      if (module.isCore) {
        const isAbsent = own!.implementation.kind === "core" && own!.implementation.method.isUndefined;
        if (isAbsent) this.mayMiss.raise();
        return (seen.set(module, true), true);
      }
      into = this.overridden;
    }
    for (const mixin of module.included.items) {
      // Only the core's own mixins are sure to be there from the start.
      if (this.search(mixin, into, seen) && this.isShadowing && module.model.isCoreMixin(module, mixin))
        return (seen.set(module, true), true);
    }
    const results = [...module.superclasses.items].map((superclass) => this.search(superclass, into, seen));
    isSettled ||= results.length > 0 && (module.attached ? results.some(Boolean) : results.every(Boolean));
    return (seen.set(module, isSettled), isSettled);
  }

  private collect(module: Module, into: Growing<Definition>): Definition[] {
    const own = this.candidates.filter(({ owner }) => owner === module);
    for (const definition of own) into.add(definition);
    return own.filter(({ name }) => name === this.name);
  }
}
