// Classes and modules. Those of the program that have the same last name are one, since constants go by name alone.
import type { Definition } from "./definitions.ts";
import type { Model } from "./model.ts";
import { Flag, Growing, Signal, Table, Watcher } from "./tasks.ts";
import { Atom } from "./values.ts";

/** A class or module as a value. */
export class ModuleObject extends Atom {
  readonly escaped = new Flag();

  constructor(readonly module: Module) {
    super(module.singleton);
  }

  /** Whoever has a class can make instances of it. */
  override escape(): void {
    if (!this.escaped.raise()) return;
    this.module.model.escapedModules.add(this.module);
    this.module.reveal();
    this.module.instantiate();
  }
}

class Parents extends Growing<Module> {
  constructor(private readonly child: Module) {
    super();
  }

  override add(parent: Module): boolean {
    if (!super.add(parent)) return false;
    this.child.descendFrom(parent);
    return true;
  }
}

export class Module {
  readonly instance: Atom = new Atom(this);
  readonly superclasses = new Parents(this);
  readonly included = new Parents(this);
  readonly prepended = new Parents(this);
  private readonly lineage = new Growing<Module>([this]);
  private readonly descendants = new Set<Module>([this]);
  /** Changes whenever it or an ancestor gains a parent. */
  readonly hierarchy = new Signal();
  private isAfloat = false;
  readonly methods = new Table<string, Growing<Definition>>(() => new Growing());
  readonly methodNames = new Growing<string>();
  /** The methods whose names are not wholly known. */
  readonly wildcards = new Growing<Definition>();
  /** The names of the constants that the program puts in it. */
  readonly constants = new Growing<string>();
  /** The objects that a call on an unknown receiver can find its methods through. */
  readonly heirs = new Growing<Atom>();
  readonly floats = new Flag();
  readonly instantiated = new Flag();
  /** It may stand for several classes, which need not all have the same methods. */
  readonly ambiguous = new Flag();
  /** Code can stand inside it, or inside an heir, and so see its constants without naming it. */
  readonly entered = new Flag();
  /** The runtime may give it methods that the model does not know. */
  hasUnseenMethods = false;
  /** Where the program first opens it. */
  path: string | undefined;
  /** The body that the solver met first. */
  opener: object | undefined;
  /** On a singleton class. */
  attached: Module | undefined;
  private ownSingleton: Module | undefined;
  private ownObject: ModuleObject | undefined;
  private isRevealed = false;

  constructor(
    readonly model: Model,
    readonly name: string,
    public isClass: boolean,
    readonly isCore = false,
  ) {}

  get object(): ModuleObject {
    return (this.ownObject ??= new ModuleObject(this));
  }

  get singleton(): Module {
    if (this.ownSingleton) return this.ownSingleton;
    const { model } = this;
    const singleton = new Module(model, `#<Class:${this.name}>`, true);
    this.singleton = singleton;
    singleton.superclasses.add(model.core(this.isClass ? "Class" : "Module"));
    if (this.attached) singleton.setAfloat();
    return singleton;
  }

  set singleton(singleton: Module) {
    this.ownSingleton = singleton;
    singleton.attached = this;
  }

  inherit(superclass: Module): void {
    if (superclass === this || !this.superclasses.add(superclass)) return;
    this.singleton.superclasses.add(superclass.singleton);
  }

  /** Itself and all that it inherits from, in no order. */
  ancestors(): ReadonlySet<Module> {
    return this.lineage.read();
  }

  /** So far. A task that asks must watch `hierarchy`. */
  hasAncestor(module: Module): boolean {
    return this.lineage.items.has(module);
  }

  descendFrom(parent: Module): void {
    for (const descendant of [...this.descendants]) {
      descendant.hierarchy.notify();
      if (descendant.hasAncestor(parent)) continue;
      for (const ancestor of [...parent.lineage.items]) {
        ancestor.descendants.add(descendant);
        if (descendant.lineage.add(ancestor) && descendant.isAfloat) descendant.carry(ancestor);
      }
    }
  }

  /** Any object may have it among its ancestors. */
  setAfloat(): void {
    this.isAfloat = true;
    this.model.floating.add(this);
    for (const ancestor of this.lineage.items) this.carry(ancestor);
  }

  private carry(ancestor: Module): void {
    this.model.floatingAncestors.add(ancestor);
    if (ancestor === this || !ancestor.isClass) this.model.answersAnywhere.of(ancestor).raise();
  }

  /** The program can have an instance of it. Instances are not followed: any can be the unknown receiver. */
  instantiate(): void {
    if (!this.isClass || this.attached || !this.instantiated.raise()) return;
    this.model.classes.add(this);
    this.join(this.instance);
  }

  /** Makes the module itself a candidate for the unknown receiver. */
  reveal(): void {
    if (this.isRevealed) return;
    this.isRevealed = true;
    this.join(this.object);
  }

  enter(): void {
    if (!this.entered.raise()) return;
    new Watcher(this.model.schedule, () => {
      for (const parents of [this.superclasses, this.included, this.prepended])
        for (const parent of parents.read()) parent.enter();
    }).start();
  }

  /** Its place among the ancestors of others is not known. */
  float(): void {
    this.floats.raise();
    this.setAfloat();
    this.enter();
  }

  private join(atom: Atom): void {
    new Watcher(this.model.schedule, () => {
      for (const ancestor of atom.dispatch!.ancestors()) ancestor.heirs.add(atom);
    }).start();
  }
}
