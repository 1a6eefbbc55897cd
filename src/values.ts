// "rubellite/values": for passing Ruby what JavaScript has no way to write. It serves any copy of the runtime.

export interface ExplicitValue<Class extends "Symbol" | "Float"> {
  readonly rubyClass: Class;
}

/** A runtime that was pruned without knowing of this module copies it as a Map, and so learns what is wrong. */
class Explicit<Class extends "Symbol" | "Float"> extends Map<never, never> {
  constructor(
    readonly rubyClass: Class,
    content: string | number,
  ) {
    super();
    Object.assign(this, { [Symbol.for("rubellite.value")]: content });
  }

  override [Symbol.iterator](): never {
    throw new TypeError(
      `To pass a ${this.rubyClass}, build with --include rubellite/values, or give the plugin that \`include\`.`,
    );
  }
}

/** Arrives in Ruby as a Symbol. */
export function symbol(name: string): ExplicitValue<"Symbol"> {
  if (typeof name !== "string") throw new TypeError("symbol takes a string");
  return new Explicit("Symbol", name);
}

/** Arrives in Ruby as a Float, even if it is whole. */
export function float(value: number): ExplicitValue<"Float"> {
  if (typeof value !== "number") throw new TypeError("float takes a number");
  return new Explicit("Float", value);
}

function isPlain(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    [null, Object.prototype].includes(Object.getPrototypeOf(value))
  );
}

/** Arrives in Ruby as a Hash with String keys, and so does each plain object within it. */
export function stringKeys(object: object): Map<string, unknown> {
  if (!isPlain(object)) throw new TypeError("stringKeys takes a plain object");
  const copies = new Map<object, Map<string, unknown> | unknown[]>();
  function copyOf(value: unknown): unknown {
    if (!Array.isArray(value) && !isPlain(value)) return value;
    if (!copies.has(value)) copies.set(value, Array.isArray(value) ? [] : new Map());
    return copies.get(value);
  }
  const result = copyOf(object) as Map<string, unknown>;
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) for (const item of source as unknown[]) copy.push(copyOf(item));
    else for (const [key, value] of Object.entries(source)) copy.set(key, copyOf(value));
  }
  return result;
}
