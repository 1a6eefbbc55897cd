// What the resumable forms of functions run on; src/resumable writes the code that calls this. Nothing here has a
// form itself, and nothing is imported, since every other statement of the runtime may need it first.
// See docs/enumerators.md.
import type { Value } from "../dispatch/model.ts";
import type { Pause } from "./suspension.ts";

/** A call that is not over yet. */
export type Running = Generator<Pause, Value, Value>;

interface Callable {
  (this: unknown, ...values: unknown[]): unknown;
  isAskable?: boolean;
  form?: Callable;
  formedFor?: Callable;
  entry?: object;
  signature?: string;
}

/** Is given the plain function. */
type FormMaker = (plain: Callable) => Callable;

/** A form gives either its result, or an instance of this. */
// eslint-disable-next-line require-yield -- These steps are over before they begin.
export function* Steps(result: Value): Running {
  return result;
}
Steps.prototype.areSteps = true;

/** The steps of a `suspend` that is the last act of its caller. */
export class LastPause {
  private hasPaused = false;

  constructor(
    private readonly pause: Pause,
    private readonly finish?: (answer: Value) => Value,
  ) {}

  static {
    Object.setPrototypeOf(this.prototype, Steps.prototype);
  }

  next(answer: Value): IteratorResult<Pause, Value> {
    if (this.hasPaused) return { value: this.finish ? this.finish(answer) : answer, done: true };
    this.hasPaused = true;
    return { value: this.pause, done: false };
  }

  throw(thrown: unknown): never {
    throw thrown;
  }
}

/** As both its `this` and its first argument, makes an `askable` closure give its FormMaker and do nothing else. */
export function asking(): void {}

/** Lets a subclass add private fields to any object. Unlike properties, `Object.assign` leaves those behind. */
class Extension {
  constructor(target: Callable) {
    return target;
  }
}

class Promised extends Extension {
  readonly #make: FormMaker;

  constructor(plain: Callable, make: FormMaker) {
    super(plain);
    this.#make = make;
  }

  static makerOf(plain: Callable): FormMaker | undefined {
    if (#make in plain) return (plain as Promised).#make;
    return plain.isAskable ? (plain.call(asking, asking) as FormMaker) : undefined;
  }
}

/** Properties are much quicker to read than private fields. `formedFor` tells them from copies. */
function keepForm(plain: Callable, form: Callable): void {
  plain.formedFor = plain;
  plain.form = form;
}

function makeForm(plain: Callable): Callable {
  const form = Promised.makerOf(plain)?.(plain);
  // A function of JavaScript's is left as it is.
  if (form || plain.entry || plain.signature) keepForm(plain, form ?? plain);
  // For src/resumable/eager.ts. It is not enumerable, for the same reason as the private field.
  if (plain.entry && !("form$" in plain)) Object.defineProperty(plain, "form$", { value: form ?? plain });
  return form ?? plain;
}

/** A function that cannot pause is its own form. */
export function formOf(plain: Callable): Callable {
  return plain.formedFor === plain ? plain.form! : makeForm(plain);
}

export function withForm(plain: Callable, make: FormMaker): Callable {
  new Promised(plain, make);
  return plain;
}

export function askable(plain: Callable): Callable {
  plain.isAskable = true;
  return plain;
}

/** The function of a file or an `eval` makes its constants first, and then takes `asking` to mean its form. */
export function resumableBody(body: object): void {
  const plain = body as Callable;
  keepForm(plain, function (...values) {
    // A call without arguments only probes where the code stands, for a backtrace; see values/frames.ts.
    return plain.apply(values.length > 0 ? asking : this, values);
  });
}

/** Tells the linker to have the program translated by src/resumable. */
export function needsTranslation(): void {}

/** Starts `work` in its resumable form. Whoever calls this is a driver. */
export function begin(work: () => Value): Running {
  needsTranslation();
  const first = formOf(work)();
  return first instanceof Steps ? (first as Running) : Steps(first as Value);
}

/** For a caller that cannot pause: each pause is settled where it stands. */
function runToEnd(running: Running): Value {
  let state = running.next();
  while (!state.done) {
    let answer: Value;
    try {
      answer = state.value();
    } catch (thrown) {
      state = running.throw(thrown);
      continue;
    }
    state = running.next(answer);
  }
  return state.value;
}

/** Steps that a plain function has run up to a pause, which they give again to the generator that takes them over. */
export class Paused {
  constructor(
    private readonly running: Running,
    private first: IteratorResult<Pause, Value> | undefined,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(answer: Value): IteratorResult<Pause, Value> {
    const state = this.first ?? this.running.next(answer);
    this.first = undefined;
    return state;
  }

  throw(thrown: unknown): IteratorResult<Pause, Value> {
    return this.running.throw(thrown);
  }

  return(value: Value): IteratorResult<Pause, Value> {
    return this.running.return(value);
  }
}

export function advance(running: Running): Value | Paused {
  const state = running.next();
  return state.done ? state.value : new Paused(running, state);
}

/** Leaves the middle of an expression, for its own function to catch. */
export function abandon(): never {
  throw asking;
}

/** A closure that a form makes. */
export function resumableOnly(make: FormMaker): Callable {
  const plain: Callable = function (...values) {
    if (this === asking) return make;
    const result = formOf(plain).apply(this, values);
    return result instanceof Steps ? runToEnd(result as Running) : result;
  };
  return askable(plain);
}

/** A variable of the function around a form, where a copy of its value would not do. */
export class Cell {
  constructor(
    private readonly readCell: () => unknown,
    private readonly writeCell: (value: unknown) => void,
  ) {}

  get value(): unknown {
    return this.readCell();
  }

  set value(value: unknown) {
    this.writeCell(value);
  }
}

/** Marks a generator function as a form. */
export function steps(form: Callable): Callable {
  form.prototype = Steps.prototype;
  return form;
}

/** For a form that takes the variables that it captures as its first argument. */
export function capturing(form: Callable): (...captured: unknown[]) => Callable {
  return (...captured) =>
    function (...values) {
      return form.call(this, captured, ...values);
    };
}

/** Milliseconds spent on making tables of forms, which may mean compiling a file again. */
export let preparationTime = 0;

/** No form is made, or even compiled, until the first is needed. This must stay the last declaration here. */
export function formTable(build: () => Callable[]): (place: number) => Callable {
  let entries: Callable[] | undefined;
  function prepare(): Callable[] {
    const start = performance.now();
    entries = build();
    preparationTime += performance.now() - start;
    return entries;
  }
  return (place) => (entries ?? prepare())[place];
}
