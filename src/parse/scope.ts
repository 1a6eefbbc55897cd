/** The local variables seen so far in one program, class body, method or block. */
export class Scope {
  private readonly names = new Set<string>();
  /** The highest of `_1` to `_9` that this block reads. */
  numberedParameters = 0;
  readsIt = false;
  /** Whether a block nested in this one has numbered parameters. */
  enclosesNumbered = false;
  hasParameterList = false;

  constructor(
    readonly kind: "program" | "module" | "method" | "block",
    /** The scope whose variables this one can see. */
    readonly parent?: Scope,
  ) {}

  get locals(): string[] {
    return [...this.names];
  }

  owns(name: string): boolean {
    return this.names.has(name);
  }

  sees(name: string): boolean {
    return this.names.has(name) || (this.parent?.sees(name) ?? false);
  }

  /** A parameter is new even if an outer variable has its name. */
  declare(name: string): void {
    this.names.add(name);
  }

  assign(name: string): void {
    if (!this.sees(name)) this.names.add(name);
  }
}
