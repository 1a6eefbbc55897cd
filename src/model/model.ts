// All that the solver knows of one program. docs/architecture.md explains the model.
import { Constants } from "./constants.ts";
import { coreTable } from "./core.ts";
import type { Definition } from "./definitions.ts";
import { Fields } from "./fields.ts";
import { Hubs } from "./hubs.ts";
import { Lookup } from "./lookup.ts";
import { Module } from "./modules.ts";
import { type Natives, wholeRuntime } from "./natives.ts";
import { anything, isExact, matches, type Pattern } from "./patterns.ts";
import { Flag, Growing, Schedule, Table } from "./tasks.ts";
import { Atom, Cell, Name, type Values } from "./values.ts";

export class Model {
  readonly schedule = new Schedule();
  natives: Natives = wholeRuntime;

  readonly coreModules = coreTable.modules.map(
    ({ name, isClass }) => new Module(this, name ?? "", isClass, true),
  );
  private readonly coreByName = new Map(this.coreModules.map((module) => [module.name, module]));
  /** The modules that the program opens, but for the core's. */
  readonly ownModules = new Growing<Module>();
  /** Modules whose place is not known, and which may so be among the ancestors of any object. */
  readonly floating = new Growing<Module>();
  readonly floatingAncestors = new Growing<Module>();
  /** The floating modules and their mixins, whose methods any object may have. */
  readonly answersAnywhere = new Table<Module, Flag>(() => new Flag());
  /** Holds the methods whose owner is not known. */
  readonly anywhere = new Module(this, "an unknown module", false);
  /** The classes that have instances. */
  readonly classes = new Growing<Module>();
  readonly escapedModules = new Growing<Module>();

  readonly definitions = new Table<string, Growing<Definition>>(() => new Growing());
  readonly methodNames = new Growing<string>();
  readonly wildcards = new Growing<Definition>();
  readonly removedNames = new Growing<Pattern>();
  readonly publicNames = new Growing<Pattern>();
  readonly protectedNames = new Growing<Pattern>();
  readonly aliases: [name: Pattern, original: Pattern][] = [];
  readonly features = new Table<string, Flag>(() => new Flag());

  readonly constants: Constants;
  readonly fields = new Fields();
  readonly hubs = new Hubs(this);

  /** A block that has escaped may be run with another `self`, or be asked for its Binding. */
  readonly rebindsEscaped = new Flag();
  readonly bindsEscaped = new Flag();
  /** The names of the calls whose blocks are asked for their Bindings. */
  readonly bindingTakers = new Set<string>();
  /** Whether `freeze` is sure to reach a module, or only may. A `def` can then fail. */
  freezesModules: "surely" | "perhaps" | undefined;
  /** JavaScript can pass more than the plain conversions make. */
  readonly takesAnyArgument = new Flag();
  readonly unbindsMethods = new Flag();
  /** Counts the calls so far that may have run code of the program's. */
  rubyCalls = 0;

  readonly main = this.coreModules[coreTable.main].instance;
  readonly nil = this.instances("NilClass");
  readonly booleans = [...this.instances("TrueClass"), ...this.instances("FalseClass")];
  readonly proc = this.instances("Proc");
  /** What a block is where nothing is known of it. */
  readonly anyBlock = [...this.nil, ...this.proc];
  /** A function of the runtime's own, as a block. */
  readonly nativeBlock: Values = [new Atom(this.core("Proc"), this.proc[0])];
  /** All that is passed to Procs which the model does not know, and which may so be JavaScript's. */
  readonly procArguments = new Cell();
  readonly smallInteger = this.instances("Integer");
  /** JavaScript tells the two kinds apart, so the model does. */
  readonly integers: Values = [...this.smallInteger, new Atom(this.core("Integer"))];
  private readonly symbols = new Table<Pattern, Name>(
    (pattern) => new Name(this.core("Symbol"), pattern, false),
  );
  private readonly lookups = new Table<Module, Map<string, Lookup>>(() => new Map());

  /** In a program that `isOpen`, code that the model does not see may define and call anything. */
  constructor(readonly isOpen = false) {
    coreTable.modules.forEach(({ superclass, mixins, singleton, methods }, index) => {
      const module = this.coreModules[index];
      if (superclass !== undefined) module.superclasses.add(this.coreModules[superclass]);
      if (singleton !== undefined) module.singleton = this.coreModules[singleton];
      for (const mixin of mixins) module.included.add(this.coreModules[mixin]);
      for (const [name, method] of Object.entries(methods)) {
        const implementation = { kind: "core", method } as const;
        this.define({
          owner: module,
          name,
          implementation,
          shadows: !method.feature,
          isPrivate: !!method.isPrivate,
        });
      }
    });
    this.constants = new Constants(this);
    this.anywhere.setAfloat();
    for (const name of ["NilClass", "TrueClass", "FalseClass", "Integer", "Module", "Class"])
      this.core(name).instantiate();
    this.main.dispatch!.instantiate();
    this.core("Object").enter();
    this.procArguments.leak();
  }

  core(name: string): Module {
    return this.coreByName.get(name)!;
  }

  instances(name: string): Values {
    return [this.core(name).instance];
  }

  symbol(pattern: Pattern): Atom {
    return this.symbols.of(pattern.replace(/\0+/g, anything));
  }

  /** Whether calls from many places can be given it without growing a hub's cells for nothing. */
  isShared(atom: Atom): boolean {
    return atom.dispatch === this.core("Symbol") || atom === this.nativeBlock[0];
  }

  /** The key of a Hash's entry, if it is one Symbol that is written out. */
  onlySymbol([key, ...others]: Values): Atom | undefined {
    const isSymbol = key instanceof Name && key.dispatch === this.core("Symbol");
    return isSymbol && others.length === 0 && isExact(key.pattern) ? key : undefined;
  }

  /** Whether a superclass of it is not known, which has made it float. */
  inheritsUnknown(rubyClass: Module): boolean {
    return (
      !rubyClass.isCore && [...rubyClass.ancestors()].some((module) => module.isClass && module.floats.read())
    );
  }

  isCoreMixin(module: Module, mixin: Module): boolean {
    const entry = module.isCore && coreTable.modules[this.coreModules.indexOf(module)];
    return !!entry && entry.mixins.includes(this.coreModules.indexOf(mixin));
  }

  define(definition: Definition): void {
    const { owner, name } = definition;
    if (!isExact(name)) {
      owner.wildcards.add(definition);
      this.wildcards.add(definition);
      return;
    }
    owner.methods.of(name).add(definition);
    owner.methodNames.add(name);
    this.definitions.of(name).add(definition);
    this.methodNames.add(name);
  }

  exists({ implementation }: Definition): boolean {
    const feature = implementation.kind === "core" && implementation.method.feature;
    return !feature || this.features.of(feature).read();
  }

  lookup(module: Module, name: string, isWhole = false): Lookup {
    const known = this.lookups.of(module);
    const key = isWhole ? `${name} ` : name;
    let lookup = known.get(key);
    if (!lookup) known.set(key, (lookup = new Lookup(module, name, isWhole)));
    return lookup;
  }

  /** The methods of a name, in any module. */
  definitionsOf(name: string): Definition[] {
    const named = [...this.definitions.of(name).read()].filter((definition) => this.exists(definition));
    return [...named, ...[...this.wildcards.read()].filter((definition) => matches(definition.name, name))];
  }
}
