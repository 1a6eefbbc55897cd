// What the model knows of a value: a small set of atoms, each of which stands for some objects.
import type { Module } from "./modules.ts";
import { anything, type Pattern } from "./patterns.ts";
import { Flag, Signal, Table } from "./tasks.ts";

export class Atom {
  /** The atom for all objects of its class. */
  readonly general: Atom;

  constructor(
    /** Where its methods are looked up. Nothing for `unknown`, and for what only JavaScript has. */
    readonly dispatch: Module | undefined,
    general?: Atom,
  ) {
    this.general = general ?? this;
  }

  /** The model has lost sight of it: any code may now have it, and do anything with it. */
  escape(): void {}
}

export type Values = readonly Atom[];

/** Any object that exists, and any Symbol. */
export const unknown = new Atom(undefined);
export const anyValue: Values = [unknown];
export const noValue: Values = [];

export function escape(values: Values): void {
  for (const atom of values) atom.escape();
}

export function union(first: Values, second: Values): Values {
  if (first.length === 0 || first === second) return second;
  if (second.length === 0) return first;
  const fresh = second.filter((atom) => !first.includes(atom));
  return fresh.length === 0 ? first : [...first, ...fresh];
}

export function unionOf<Item>(items: Iterable<Item>, valuesOf: (item: Item) => Values): Values {
  let values = noValue;
  for (const item of items) values = union(values, valuesOf(item));
  return values;
}

export function generalize(values: Values): Values {
  return values.every((atom) => atom.general === atom)
    ? values
    : [...new Set(values.map(({ general }) => general))];
}

/** These bound the solver's work. A cell with more atoms keeps only their classes, and with more classes, nothing. */
const mostAtoms = 160;
const mostClasses = 110;

/** All the values that a variable, a parameter or a result can have. */
export class Cell extends Signal {
  private values = noValue;
  private isGeneral = false;
  private isLeaking = false;

  read(): Values {
    this.watch();
    return this.values;
  }

  add(values: Values): void {
    if (this.isLeaking) escape(values);
    if (this.values === anyValue) return;
    const grown = union(this.values, this.isGeneral ? generalize(values) : values);
    if (grown === this.values || grown.length === 0) return;
    this.values = grown;
    if (grown.includes(unknown) || (grown.length > mostClasses && generalize(grown).length > mostClasses)) {
      this.leak();
      this.values = anyValue;
    } else if (grown.length > mostAtoms) {
      this.leak();
      this.isGeneral = true;
      this.values = generalize(this.values);
    }
    this.notify();
  }

  /** All that it holds, or ever will, escapes. */
  leak(): void {
    if (this.isLeaking) return;
    this.isLeaking = true;
    escape(this.values);
  }
}

/** A Symbol or a String of which the text is known, wholly or in part. */
export class Name extends Atom {
  /** Only for a String that is not frozen. */
  private readonly changed: Flag | undefined;

  constructor(
    rubyClass: Module,
    private readonly original: Pattern,
    isMutable: boolean,
  ) {
    super(rubyClass, rubyClass.instance);
    this.changed = isMutable ? new Flag() : undefined;
  }

  get pattern(): Pattern {
    return this.changed?.read() ? anything : this.original;
  }

  override escape(): void {
    this.changed?.raise();
  }
}

/** The Arrays or Hashes that one place in the program makes. */
export class Container extends Atom {
  readonly keys = new Cell();
  /** All of its elements, or a Hash's values. */
  readonly elements = new Cell();
  /** Those whose position or key is not known. */
  private readonly loose = new Cell();
  private readonly placed = new Table<number | Atom, Cell>(() => new Cell());
  private isEscaped = false;

  constructor(
    rubyClass: Module,
    readonly isHash: boolean,
  ) {
    super(rubyClass, rubyClass.instance);
  }

  /** `place` is a position, or a Symbol that is written out. */
  put(values: Values, place?: number | Atom): void {
    this.elements.add(values);
    (place === undefined ? this.loose : this.placed.of(place)).add(values);
  }

  at(place: number | Atom | undefined): Values {
    return place === undefined
      ? this.elements.read()
      : union(this.placed.of(place).read(), this.loose.read());
  }

  override escape(): void {
    if (this.isEscaped) return;
    this.isEscaped = true;
    this.keys.add(anyValue);
    this.put(anyValue);
  }
}
