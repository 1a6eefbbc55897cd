// A place that makes calls. It has atoms of its own for the Arrays, Hashes and Strings that are made there.
import type { Model } from "./model.ts";
import { anything, type Pattern } from "./patterns.ts";
import type { Routine } from "./routines.ts";
import { type Step, Watcher } from "./tasks.ts";
import { Cell, Container, Name, type Values } from "./values.ts";

export class Site {
  private made: Map<unknown, unknown> | undefined;

  constructor(
    readonly model: Model,
    readonly describe: () => Step,
    /** Nothing for the runtime's own calls. */
    readonly routine?: Routine,
    /** It runs exactly once, in the body of a class. */
    readonly isDirect = false,
  ) {}

  /** The same thing each time that the site is looked at. */
  once<Made>(key: unknown, make: () => Made): Made {
    const made = (this.made ??= new Map());
    if (!made.has(key)) made.set(key, make());
    return made.get(key) as Made;
  }

  cell(key: string): Cell {
    return this.once(key, () => new Cell());
  }

  /** Runs `work` apart from the call that asks for it, on all that it has been given so far. */
  later(key: string, values: Values, work: (values: Values) => void): void {
    const cell = this.cell(key);
    cell.add(values);
    this.once(`${key} watcher`, () => new Watcher(this.model.schedule, () => work(cell.read()))).start();
  }

  array(key = "array"): Container {
    return this.once(key, () => this.container("Array"));
  }

  hash(key = "hash"): Container {
    return this.once(key, () => this.container("Hash"));
  }

  string(pattern: Pattern, isMutable = true): Name {
    const text = pattern.replace(/\0+/g, anything);
    return this.once(`"${text}`, () => new Name(this.model.core("String"), text, isMutable));
  }

  private container(name: "Array" | "Hash"): Container {
    this.model.core(name).instantiate();
    return new Container(this.model.core(name), name === "Hash");
  }
}
