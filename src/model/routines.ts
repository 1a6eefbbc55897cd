// Files, class bodies, methods and blocks: the code that the solver has found a way to.
import { type Arguments, bindParameters } from "./arguments.ts";
import { Callable } from "./callable.ts";
import { Evaluator } from "./evaluator.ts";
import type { Model } from "./model.ts";
import { anything, type Pattern } from "./patterns.ts";
import { Site } from "./sites.ts";
import type { RoutineSummary, Summary } from "./summary/types.ts";
import { Flag, Growing, type Step, Table, Task, Watcher } from "./tasks.ts";
import { anyValue, Cell, escape, union, type Values } from "./values.ts";

/** What the one who solves wants to hear of a file. */
export interface FileObserver {
  /** "file:line" for a place in it. */
  locate(at: number): string;
  /** The routine that starts there may run. */
  enter?(routine: Routine): void;
  /** What loads the files that the call at this place may ask for. */
  loaderAt?(at: number): (() => void) | undefined;
}

export class FileState {
  readonly variables = new Table<number, Cell>(() => new Cell());
  readonly routines = new Map<RoutineSummary, Routine>();
  readonly top: Routine;

  constructor(
    readonly model: Model,
    summary: Summary,
    readonly observer: FileObserver,
  ) {
    this.top = this.routine(summary.routine, undefined);
  }

  routine(summary: RoutineSummary, parent: Routine | undefined): Routine {
    let routine = this.routines.get(summary);
    if (!routine) this.routines.set(summary, (routine = new Routine(this, summary, parent)));
    return routine;
  }

  load(): void {
    const { top, model } = this;
    const isEval = top.summary.kind === "eval";
    top.self.add(isEval ? anyValue : [model.main]);
    top.block.add(isEval ? model.anyBlock : model.nil);
    if (isEval) top.result.leak();
    top.start();
  }
}

export class Routine extends Task {
  /** In a block: only what it is given in place of the `self` around it. */
  readonly self = new Cell();
  readonly block = new Cell();
  readonly result = new Cell();
  /** What a `break` gives the call that the block was written for. */
  readonly broken = new Cell();
  /** The names that it is a method under, which `super` goes by. */
  readonly names = new Growing<Pattern>();
  /** The method, class body or file whose block it sees. */
  readonly frame: Routine;
  /** A `return` may end just this block. */
  readonly actsAsLambda = new Flag();
  /** Its `def` has to run, even if it is never called. */
  isMentioned = false;
  /** In the body of a class: what a `def` gets at the place that is being read. */
  visibility: "public" | "protected" | "private" = "public";
  /** A `protected` section may begin in it at a place that is not known. */
  readonly protects = new Flag();
  /** In the body of a class: where it is opened, and `Model.rubyCalls` as it began. */
  path = "";
  callsBefore = -1;
  /** No instance of its class can have been used before it began. */
  isFirstOpening = false;
  readonly sites = new Map<object, Site>();
  /** The call that is being read. */
  here: Site | undefined;
  readonly entry: Site;
  private ownClosure: Closure | undefined;

  constructor(
    readonly file: FileState,
    readonly summary: RoutineSummary,
    readonly parent: Routine | undefined,
  ) {
    super(file.model.schedule);
    this.frame = summary.kind === "block" || summary.kind === "lambda" ? parent!.frame : this;
    if (summary.kind === "lambda") this.actsAsLambda.raise();
    const description = `the ${summary.kind === "class" ? "body of a class" : summary.kind}`;
    this.entry = new Site(
      file.model,
      () => ({ description, location: file.observer.locate(summary.at), place: [file, summary.at] }),
      this,
    );
  }

  get closure(): Closure {
    return (this.ownClosure ??= new Closure(this));
  }

  describe(): Step {
    return (this.here ?? this.entry).describe();
  }

  /** Whether a method that is defined here, now, may be protected. */
  isProtecting(): boolean {
    return (
      this.visibility === "protected" ||
      this.protects.read() ||
      (this.frame !== this && this.parent!.isProtecting())
    );
  }

  selfValues(): Values {
    return this.frame === this ? this.self.read() : union(this.parent!.selfValues(), this.self.read());
  }

  call(given: Arguments, block: Values, isStrict = false): Values {
    bindParameters(this, given, block, isStrict);
    this.file.model.rubyCalls++;
    this.start();
    return this.result.read();
  }

  /** Code that the model cannot see may read and set its variables, yield, and return. */
  expose(): void {
    escape(this.selfValues());
    this.result.add(anyValue);
    this.frame.block.leak();
  }

  protected run(): void {
    if (this.callsBefore < 0) this.file.observer.enter?.(this);
    if (this.callsBefore < 0) this.callsBefore = this.file.model.rubyCalls;
    this.visibility = this.summary.kind === "file" ? "private" : "public";
    if (this.summary.isExposed) this.expose();
    this.result.add(new Evaluator(this).evaluate(this.summary.body));
    this.here = undefined;
  }
}

/** A block or lambda, and the Procs that are made of it. */
export class Closure extends Callable {
  override callName = "lambda";

  constructor(readonly routine: Routine) {
    super(routine.file.model);
  }

  call(given: Arguments, block: Values, isStrict: boolean): Values {
    return this.routine.call(given, block, isStrict);
  }

  protected lose(): void {
    const { routine } = this;
    const { model } = routine.file;
    routine.result.leak();
    new Watcher(model.schedule, () => {
      if (model.bindsEscaped.read()) model.bindingTakers.add(this.callName);
      if (model.rebindsEscaped.read()) this.rebind(anyValue, anything);
    }).start();
    new Watcher(
      model.schedule,
      () => void routine.call({ values: [], rest: anyValue }, model.anyBlock),
    ).start();
  }

  /** It may run with another `self`, and as the method `name`. */
  override rebind(self: Values, name?: Pattern): void {
    this.routine.self.add(self);
    if (name === undefined) return;
    this.routine.names.add(name);
    this.routine.actsAsLambda.raise();
  }
}
