// Keeps the scripts of computed `eval`s. Libraries define methods from strings as they load, and without this
// each start of such a program would load the compiler.
import type { Cache } from "./cache.ts";

/** For each place that evaluates. Any more are most likely made from data, and will not come again. */
const mostKept = 256;

interface Place {
  earlier: Map<string, string>;
  /** Those that this process has compiled. */
  added: Map<string, string>;
}

export class EvalCache {
  private readonly places = new Map<string, Place>();

  constructor(
    private readonly cache: Cache,
    private readonly compiler: string,
  ) {}

  /** `inputs` are all that `compile` depends on. */
  scriptFor(filename: string, inputs: object, compile: () => string): string {
    const { earlier, added } = this.places.get(filename) ?? this.open(filename);
    const key = JSON.stringify(inputs);
    let script = earlier.get(key);
    if (script === undefined) {
      script = compile();
      if (added.size < mostKept) added.set(key, script);
    }
    return script;
  }

  private open(filename: string): Place {
    const place: Place = { earlier: new Map(), added: new Map() };
    // The names of the files may be made from data too.
    if (this.places.size === mostKept) return place;
    if (this.places.size === 0) process.on("exit", () => this.save());
    place.earlier = new Map(
      JSON.parse(this.cache.read(`evals ${filename}`, [this.compiler])?.toString() ?? "[]"),
    );
    this.places.set(filename, place);
    return place;
  }

  private save(): void {
    for (const [filename, { earlier, added }] of this.places) {
      if (added.size === 0) continue;
      this.cache.write(
        `evals ${filename}`,
        [this.compiler],
        JSON.stringify([...earlier, ...added].slice(-mostKept)),
      );
    }
  }
}
