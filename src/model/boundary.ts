// JavaScript as a caller. It can call the public methods that are written in Ruby, of each object that it is handed.
import { allArguments, type Arguments } from "./arguments.ts";
import { Callable } from "./callable.ts";
import { type Call, invoke, send } from "./calls.ts";
import type { Model } from "./model.ts";
import { type Module, ModuleObject } from "./modules.ts";
import { anything, matches } from "./patterns.ts";
import { Site } from "./sites.ts";
import { Turn, Watcher } from "./tasks.ts";
import { anyValue, type Atom, Cell, Container, unknown, type Values } from "./values.ts";

/** A function of JavaScript's. */
class ScriptBlock extends Callable {
  constructor(private readonly boundary: Boundary) {
    super(boundary.model);
  }

  call(given: Arguments): Values {
    this.boundary.expose(allArguments(given));
    return this.boundary.given.read();
  }

  protected lose(): void {
    this.boundary.follow(() => this.boundary.expose(this.boundary.model.procArguments.read()));
  }
}

export class Boundary {
  /** All that JavaScript can pass. */
  readonly given = new Cell();
  private readonly exposed = new Set<Atom>();
  private readonly site: Site;
  private readonly block: Values;

  constructor(
    readonly model: Model,
    location: string,
  ) {
    const site = (this.site = new Site(model, () => ({ description: "a call from JavaScript", location })));
    const script = new ScriptBlock(this);
    const classes = ["Float", "String", "Symbol", "JS::Object"].map((name) => model.core(name));
    this.block = [...model.nil, script];
    this.follow(() => {
      for (const rubyClass of classes) rubyClass.instantiate();
      const [array, hash] = [site.array(), site.hash()];
      const plain = classes.filter(({ name }) => name !== "Symbol").map(({ instance }) => instance);
      this.given.add([...model.nil, ...model.booleans, ...model.integers, ...plain, array, hash, script]);
      if (model.takesAnyArgument.read()) this.given.add(anyValue);
      hash.keys.add([model.symbol(anything)]);
      for (const container of [array, hash]) container.put(this.given.read());
      hash.keys.add(this.given.read());
    });
    // Any exception may be thrown to JavaScript.
    this.follow(() => this.expose([...model.core("Exception").heirs.read()]));
  }

  /** Runs `work` again whenever what it reads has grown, once the program's own code has been followed. */
  follow(work: () => void): void {
    const watcher = new Watcher(this.model.schedule, work, Turn.boundary);
    watcher.describe = this.site.describe;
    watcher.start();
  }

  exportConstant(name: string): void {
    this.follow(() => this.expose(this.model.constants.read(name)));
  }

  exportMethod(name: string): void {
    this.follow(() => this.expose(send(name, this.callOn(this.model.main))));
  }

  /** JavaScript is given conversions, or calls, that the model cannot follow. */
  open(): void {
    this.follow(() => this.expose(anyValue));
    this.model.takesAnyArgument.raise();
  }

  expose(values: Values): void {
    for (const atom of values) {
      if (this.exposed.has(atom)) continue;
      this.exposed.add(atom);
      this.follow(() => this.hand(atom));
    }
  }

  private callOn(receiver: Atom): Call {
    return {
      receiver: [receiver],
      values: [],
      rest: this.given.read(),
      block: this.block,
      site: this.site,
      isOwn: true,
    };
  }

  private hand(atom: Atom): void {
    const { model } = this;
    const name = atom.dispatch?.isCore ? atom.dispatch.name : undefined;
    if (atom === unknown) {
      for (const module of model.classes.read()) this.expose([module.instance]);
      for (const module of model.escapedModules.read()) this.expose([module.object]);
    } else if (atom instanceof Container) {
      this.expose(atom.elements.read());
      this.expose(atom.keys.read());
    } else if (atom instanceof Callable) {
      if (!(atom instanceof ScriptBlock))
        this.expose(atom.call({ values: [], rest: this.given.read() }, model.nil, false));
      this.given.add([atom]);
    } else if (name === "Array" || name === "Hash" || name === "Proc" || name === "Method")
      this.expose(anyValue);
    else if (!name || !copiedClasses.includes(name)) this.handOut(atom);
  }

  /** As a handle. */
  private handOut(atom: Atom): void {
    const { model } = this;
    const call = this.callOn(atom);
    const rubyClass = atom.dispatch!;
    const ancestors = new Set([...rubyClass.ancestors(), ...model.floatingAncestors.read()]);
    this.given.add([atom]);
    for (const module of ancestors) this.callMethodsOf(module, call);
    const answers = (name: string): boolean => model.lookup(rubyClass, name).found.read().size > 0;
    if (answers("to_s")) send("to_s", { ...call, rest: undefined, block: model.nil });
    // Those of a Struct or a Data.
    const isRecord = [...rubyClass.ancestors()].some(
      (module) => module === model.core("Struct") || module === model.core("Data"),
    );
    if (isRecord) for (const name of ["to_h", "with"].filter(answers)) this.expose(send(name, call));
    if (answers("each")) send("each", { ...call, rest: undefined, block: this.block.slice(1) });
    if (model.lookup(rubyClass, "respond_to_missing?").found.read().size > 1)
      this.expose(send("method_missing", { ...call, values: [[model.symbol(anything)]] }));
    // Members of a Struct, and what else a superclass that is not known may have.
    if (
      model.inheritsUnknown(rubyClass) ||
      [...rubyClass.ancestors()].some(({ hasUnseenMethods, attached }) => hasUnseenMethods && !attached)
    )
      this.expose(anyValue);
    if (!(atom instanceof ModuleObject)) return;
    if (atom.module.isClass && answers("new")) this.expose(send("new", call));
    for (const owner of [model.anywhere, ...atom.module.ancestors()]) {
      if (owner === model.core("Object") && atom.module !== owner) continue;
      for (const constant of owner.constants.read()) this.expose(model.constants.read(constant));
    }
  }

  private callMethodsOf(module: Module, call: Call): void {
    const { model } = this;
    const named = [...module.methodNames.read()].flatMap((name) => [...module.methods.of(name).read()]);
    for (const definition of [...named, ...module.wildcards.read()]) {
      const { name, implementation, isPrivate } = definition;
      if (implementation.kind === "core") continue;
      if (!isPrivate || [...model.publicNames.read()].some((pattern) => matches(pattern, name)))
        this.expose(invoke(definition, name, call));
    }
  }
}

/** JavaScript gets a value of its own for these. */
const copiedClasses = [
  "NilClass",
  "TrueClass",
  "FalseClass",
  "Integer",
  "Float",
  "String",
  "Symbol",
  "JS::Object",
];
