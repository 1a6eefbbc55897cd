// The solver's engine. A task is run again whenever something that it read has grown, until nothing grows.

/** One step in the answer to "why is this kept?". */
export interface Step {
  description: string;
  /** "file:line" */
  location: string | undefined;
  /** For a step in the program: its file, and where in that it stands. */
  place?: [file: object, at: number];
}

/** Later turns wait until the earlier ones have nothing left to do. */
export const Turn = { first: 0, boundary: 1, wide: 2 } as const;
type Turn = (typeof Turn)[keyof typeof Turn];

/** Beyond this, a new task waits in the queue instead of running inside the one that found it. */
const deepestNesting = 40;

let running: Task | undefined;
let depth = 0;

export function runningTask(): Task | undefined {
  return running;
}

export class Schedule {
  private readonly queues = [new Set<Task>(), new Set<Task>(), new Set<Task>()];

  add(task: Task): void {
    this.queues[task.turn].add(task);
  }

  next(turn: Turn): Task | undefined {
    return this.queues[turn].values().next().value;
  }

  /** Runs the tasks of one turn and of those before it. */
  drain(turn: Turn): void {
    while (this.runOne(turn));
  }

  /** Runs the tasks of the earliest turn that has any, but of the last turn only one. Gives the last that it ran. */
  runOne(last: Turn): Task | undefined {
    const queue = this.queues.find((tasks, turn) => turn <= last && tasks.size > 0);
    let task: Task | undefined;
    for (task of queue ?? []) {
      queue!.delete(task);
      task.perform();
      if (task.turn === Turn.wide) break;
    }
    return task;
  }
}

export abstract class Task {
  isStarted = false;
  /** The task that started this one, and what it was doing. */
  cause: [Task, Step] | undefined;

  constructor(
    readonly schedule: Schedule,
    readonly turn: Turn = Turn.first,
  ) {}

  protected abstract run(): void;

  /** What it is doing now. */
  abstract describe(): Step;

  /** Runs it for the first time: at once if it can, so that the solver meets things in the order that Ruby does. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.cause = running && [running, running.describe()];
    if (this.turn === Turn.first && depth < deepestNesting) this.perform();
    else this.schedule.add(this);
  }

  perform(): void {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is the running task that is being noted.
    running = this;
    depth++;
    try {
      this.run();
    } finally {
      depth--;
      running = outer;
    }
  }

  /** The steps from the program's start to this task, last first. */
  history(): Step[] {
    const steps: Step[] = [];
    for (let link = this.cause; link; link = link[0].cause) steps.push(link[1]);
    return steps;
  }
}

/** A task that is one function. It stands where the task that made it stood. */
export class Watcher extends Task {
  constructor(
    schedule: Schedule,
    protected readonly run: () => void,
    turn?: Turn,
  ) {
    super(schedule, turn);
  }

  describe(): Step {
    return { description: "", location: undefined };
  }
}

/** Something that only grows, and runs its readers again when it does. */
export class Signal {
  private readers: Set<Task> | undefined;

  private lastReader: Task | undefined;

  watch(): void {
    if (running && running !== this.lastReader) (this.readers ??= new Set()).add((this.lastReader = running));
  }

  notify(): void {
    for (const reader of this.readers ?? []) reader.schedule.add(reader);
    this.readers = this.lastReader = undefined;
  }
}

export class Flag extends Signal {
  private isRaised = false;

  read(): boolean {
    if (!this.isRaised) this.watch();
    return this.isRaised;
  }

  /** Tells whether that is news. */
  raise(): boolean {
    if (this.isRaised) return false;
    this.notify();
    return (this.isRaised = true);
  }
}

export class Growing<Item> extends Signal {
  /** For a look that need not be repeated when it grows. */
  readonly items: Set<Item>;

  constructor(first?: Item[]) {
    super();
    this.items = new Set(first);
  }

  read(): ReadonlySet<Item> {
    this.watch();
    return this.items;
  }

  /** Tells whether that is news. */
  add(item: Item): boolean {
    if (this.items.has(item)) return false;
    this.items.add(item);
    this.notify();
    return true;
  }
}

/** A Map that makes each value when it is first asked for. */
export class Table<Key, Value> extends Map<Key, Value> {
  constructor(private readonly make: (key: Key) => Value) {
    super();
  }

  of(key: Key): Value {
    let value = this.get(key);
    if (value === undefined) this.set(key, (value = this.make(key)));
    return value;
  }
}
