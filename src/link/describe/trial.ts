// Loads the runtime once, in a context of its own, to see what each top-level statement defines.
import { runInNewContext } from "node:vm";
import type { MethodEntry } from "../../../runtime/dispatch/model.ts";
import type { Landmarks } from "../runtime/description.ts";

export interface Effects {
  methods: MethodEntry[];
  /** Each with the table that it is put in. */
  constants: [table: unknown, name: string, value: unknown][];
  globals: string[];
  features: string[];
  selectors: string[];
  /** The JavaScript class that it makes a Ruby class of. */
  representation?: unknown;
}

export interface Trial {
  effects: Effects[];
  /** What each top-level variable holds at the end. */
  values: Map<string, unknown>;
}

/** `texts` are the statements, and `variables` the names that they declare. */
export function tryOut(texts: string[], variables: string[], landmarks: Landmarks): Trial {
  const effects = texts.map((): Effects => ({
    methods: [],
    constants: [],
    globals: [],
    features: [],
    selectors: [],
  }));
  const installers: [Effects, () => void][] = [];
  let current = effects[0];
  const noteSelector = (name: string): unknown => current.selectors.push(name);
  const spies = {
    setUpClass: (_class: unknown, _superclass: unknown, jsClass: unknown) =>
      (current.representation ??= jsClass),
    setMethod: (entry: MethodEntry) => current.methods.push(entry),
    specialGlobal: (names: string) => current.globals.push(...names.split(" ")),
    feature(names: string, install: () => void): void {
      current.features.push(...names.split(" "));
      installers.push([current, install]);
    },
    coreFeature: (names: string) => current.features.push(...names.split(" ")),
    selector: noteSelector,
    publicSelector: noteSelector,
  };
  const observer = {
    ...spies,
    enter: (index: number) => (current = effects[index]),
    // Constants are set straight in their table, and no other Map has entries of this shape.
    store(this: unknown, key: unknown, entry: unknown): void {
      if (typeof key === "string" && /^[A-Z]/.test(key) && Object.hasOwn(entry ?? {}, "value"))
        current.constants.push([this, key, (entry as { value: unknown }).value]);
    },
  };
  const script = `(function (observer$) {
    "use strict";
    const spy$ = (real, note) => function (...values) { note.apply(this, values); return real.apply(this, values); };
    Map.prototype.set = spy$(Map.prototype.set, observer$.store);
    ${Object.keys(spies)
      .map((name) => [landmarks[name as keyof Landmarks], name])
      .map(([variable, name]) => `${variable} = spy$(${variable}, observer$.${name});`)
      .join("\n")}
    ${landmarks.requireFeature} = () => false;
    ${texts.map((text, index) => `observer$.enter(${index}); ${text}`).join("\n")}
    return [${variables.join(", ")}];
  })`;
  const values: unknown[] = runInNewContext(script, { TextDecoder, TextEncoder, performance, console })(
    observer,
  );
  // What a library defines when it is required counts as its statement's.
  for (const [owner, install] of installers) {
    current = owner;
    install();
  }
  return { effects, values: new Map(variables.map((name, index) => [name, values[index]])) };
}
