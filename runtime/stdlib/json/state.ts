// JSON::State: the options of one generation, which `to_json` methods pass along.
import { createClass, nil, ObjectClass, truthy } from "../../dispatch/classes.ts";
import { type Block, RObject, type Value } from "../../dispatch/model.ts";
import { $call } from "../../dispatch/selectors.ts";
import { toName, toStr } from "../../values/convert.ts";
import { checkMutable } from "../../values/frozen.ts";
import { RHash, toHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";

/** Under Ruby's names, and in its order. */
const defaultSettings = {
  indent: "",
  space: "",
  space_before: "",
  object_nl: "",
  array_nl: "",
  as_json: false,
  allow_nan: false,
  ascii_only: false,
  max_nesting: 100,
  script_safe: false,
  strict: false,
  depth: 0,
  buffer_initial_length: 1024,
};

export type Settings = typeof defaultSettings;

export class RState extends RObject {
  settings: Settings;
  /** The option `as_json`. */
  convert: Block | undefined = undefined;
  refusesDuplicates = false;

  constructor(overrides?: Partial<Settings>) {
    super();
    this.settings = { ...defaultSettings, ...overrides };
  }

  copy(): RState {
    return Object.assign(new RState(this.settings), {
      convert: this.convert,
      refusesDuplicates: this.refusesDuplicates,
    });
  }

  get(name: string): Value {
    const value = Object.hasOwn(this.settings, name) ? this.settings[name as keyof Settings] : nil;
    return typeof value === "string" ? new RString(value) : value;
  }

  /** Ignores a name that is not a setting, as Ruby does. */
  set(name: string, value: Value): void {
    checkMutable(this);
    if (name === "as_json")
      this.convert = truthy(value) ? (...values): Value => value[$call](null, ...values) : undefined;
    if (name === "allow_duplicate_key") this.refusesDuplicates = value === false;
    if (name === "escape_slash") name = "script_safe";
    if (!Object.hasOwn(this.settings, name)) return;
    const kind = typeof this.settings[name as keyof Settings];
    const isSet = truthy(value);
    const setting =
      kind === "string"
        ? isSet
          ? toStr(value).text
          : ""
        : kind === "number"
          ? isSet
            ? toIndex(value)
            : 0
          : isSet;
    Object.assign(this.settings, { [name]: setting });
  }

  configure(options: Value | undefined): this {
    if (options === undefined || options === nil) return this;
    const hash = toHash(options);
    for (const key of hash.keys()) this.set(toName(key), hash.get(key)!);
    return this;
  }

  toHash(): RHash {
    const hash = new RHash();
    for (const name of Object.keys(this.settings)) hash.set(symbol(name), this.get(name));
    return hash;
  }
}

export const StateClass = createClass(ObjectClass, RState);

/** The State that `options`, which may be one already, stands for. */
export function stateFrom(options: Value | undefined, overrides?: Partial<Settings>): RState {
  return options instanceof RState ? options : new RState(overrides).configure(options);
}
