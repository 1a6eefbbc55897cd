// Constants. A name stands for all the program's constants of that name, so no lookup can be got wrong.
import { Groups } from "../analyze/groups.ts";
import type { CoreConstant } from "./core-table.ts";
import { coreTable } from "./core.ts";
import type { Model } from "./model.ts";
import { Module, ModuleObject } from "./modules.ts";
import { anything, isExact, matches, type Pattern } from "./patterns.ts";
import { Flag, Growing, Table, Turn, Watcher } from "./tasks.ts";
import { anyValue, Cell, escape, noValue, union, unionOf, unknown, type Values } from "./values.ts";

export class Constants {
  private readonly doubted = new Set<string>();
  private readonly cells = new Table<string, Cell>(() => new Cell());
  private readonly names = new Growing<string>();
  private readonly core = new Groups<string, CoreConstant>();
  private readonly modules = new Map<string, Module>();
  private readonly computedWrites = new Growing<Pattern>();
  private readonly computedReads = new Growing<Pattern>();
  private readonly asked = new Table<string, Flag>(() => new Flag());

  constructor(private readonly model: Model) {
    for (const constant of coreTable.constants) this.core.add(constant.name, constant);
  }

  /** Without `parents`, the name stands alone. */
  read(name: string, parents?: Values): Values {
    const { model } = this;
    this.asked.of(name).raise();
    let values = union(
      this.own(name),
      unionOf(this.visible(name, parents), (constant) => this.valueOf(constant)),
    );
    if (values.length === 0) this.doubt(name);
    const mayBeMade = [...this.computedWrites.read()].some((pattern) => matches(pattern, name));
    // A `const_missing` can give anything.
    if (mayBeMade || (model.isOpen && values.length === 0) || model.definitionsOf("const_missing").length > 1)
      values = union(values, anyValue);
    return values;
  }

  /** The runtime makes some constants as it runs, such as DATA. One that nothing is seen to make may be anything. */
  private doubt(name: string): void {
    if (this.doubted.has(name) || this.core.of(name).length > 0) return;
    this.doubted.add(name);
    const decide = (): void => {
      if (this.own(name).length === 0) this.cells.of(name).add(anyValue);
    };
    new Watcher(this.model.schedule, decide, Turn.wide).start();
  }

  own(name: string): Values {
    return this.cells.of(name).read();
  }

  /** For a name that may be computed, or be a path. */
  readPattern(pattern: Pattern): Values {
    if (isExact(pattern)) return pattern.split("::").reduce((_, name) => this.read(name, anyValue), noValue);
    // What is computed may itself hold "::".
    if (this.computedReads.add(anything)) {
      new Watcher(
        this.model.schedule,
        () => {
          for (const name of [...this.core.keys(), ...this.names.read()]) escape(this.read(name, anyValue));
        },
        Turn.wide,
      ).start();
    }
    return anyValue;
  }

  /** The constants that match have to be there, though their values are not wanted. */
  mention(pattern: Pattern): void {
    if (isExact(pattern)) return void this.readPattern(pattern);
    for (const name of this.core.keys())
      for (const constant of this.visible(name, anyValue)) this.model.natives.constant(constant);
  }

  /** Whether anything looks for a constant of this name, which is what sets an `autoload` off. */
  isAsked(name: Pattern): boolean {
    return !isExact(name) || this.computedReads.read().size > 0 || this.asked.of(name).read();
  }

  write(owners: Values, name: Pattern, values: Values): void {
    if (!isExact(name)) {
      escape(values);
      this.computedWrites.add(name);
      return;
    }
    // Assigning a built-in constant warns, so it has to be there.
    for (const constant of this.visible(name, owners)) this.model.natives.constant(constant);
    this.names.add(name);
    this.cells.of(name).add(values);
    for (const owner of owners)
      (owner instanceof ModuleObject ? owner.module : this.model.anywhere).constants.add(name);
  }

  /** What `class Name` opens in one of `owners`. */
  open(owners: Values, name: string, isClass: boolean, path: string): Values {
    const { model } = this;
    this.asked.of(name).raise();
    const isOwner = ({ owner }: CoreConstant): boolean =>
      owners.includes(unknown) || owners.includes(model.coreModules[owner].object);
    const builtIn = unionOf(this.visible(name, owners).filter(isOwner), (constant) => this.valueOf(constant));
    const assigned = this.own(name).filter((atom) => atom === unknown || atom instanceof ModuleObject);
    if (builtIn.length > 0 && owners.length === 1 && !builtIn.includes(unknown) && owners[0] !== unknown)
      return builtIn;
    let module = this.modules.get(name);
    if (!module) {
      this.modules.set(name, (module = new Module(model, name, isClass)));
      module.path = path;
      model.ownModules.add(module);
      module.reveal();
    }
    if (module.isClass !== isClass) {
      module.isClass = true;
      module.singleton.superclasses.add(model.core("Class"));
    }
    if (module.path !== path) {
      module.ambiguous.raise();
      module.singleton.ambiguous.raise();
    }
    this.write(owners, name, [module.object]);
    const mayBeMade = [...this.computedWrites.read()].some((pattern) => matches(pattern, name));
    return unionOf([builtIn, assigned, [module.object], mayBeMade ? anyValue : noValue], (values) => values);
  }

  private visible(name: string, parents: Values | undefined): CoreConstant[] {
    const { model } = this;
    return this.core.of(name).filter(({ owner: index, feature }) => {
      if (feature && !model.features.of(feature).read()) return false;
      const owner = model.coreModules[index];
      if (owner === model.core("Object") || owner === model.core("BasicObject")) return true;
      if (!parents) return owner.entered.read();
      return parents.some(
        (parent) =>
          parent === unknown || (parent instanceof ModuleObject && parent.module.ancestors().has(owner)),
      );
    });
  }

  private valueOf(constant: CoreConstant): Values {
    const values = this.model.natives.constant(constant);
    return constant.module === undefined ? values : [this.model.coreModules[constant.module].object];
  }
}
