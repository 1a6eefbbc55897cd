// Loads the runtime once, in a context of its own, to see what each top-level statement defines.
import { runInNewContext } from "node:vm";
import type { MethodEntry } from "../../../runtime/dispatch/model.ts";
import type { RClass, RModule } from "../../../runtime/dispatch/modules.ts";
import type { Fact, Landmarks } from "./facts.ts";
import type { LoadedModule } from "./inheritance.ts";

export interface Effects {
  /** The methods, globals, libraries and lazy constants that the statement defines. */
  offers: Fact[];
  /** What cannot work without it: the constants that it sets, and the JS classes that it makes Ruby classes of. */
  serves: Fact[];
  /** The selectors that it makes. */
  calls: Fact[];
  methods: MethodEntry[];
}

/** `texts` are the statements, and `variables` the names that they declare. */
export function tryOut(
  texts: string[],
  variables: string[],
  landmarks: Landmarks,
): { effects: Effects[]; modules: LoadedModule[] } {
  const effects = texts.map((): Effects => ({ offers: [], serves: [], calls: [], methods: [] }));
  const representations = new Map<unknown, Effects>();
  let current = effects[0];

  const offer = (kind: "global" | "feature" | "method" | "call") => (names: string) =>
    names.split(" ").forEach((name) => current.offers.push(`${kind} ${name}`));
  const call = (name: string): unknown => current.calls.push(`method ${name}`);
  const spies = {
    setUpClass: (_class: unknown, _superclass: unknown, jsClass: unknown) =>
      representations.set(jsClass, current),
    setMethod(entry: MethodEntry): void {
      current.offers.push(`method ${entry.name}`);
      current.methods.push(entry);
    },
    specialGlobal: offer("global"),
    feature: offer("feature"),
    coreFeature: offer("feature"),
    selector: call,
    publicSelector: call,
  };
  const observer = {
    ...spies,
    enter: (index: number) => (current = effects[index]),
    // Constants are set straight in their table, and no other Map has entries of this shape.
    store(key: unknown, entry: unknown): void {
      if (typeof key !== "string" || !/^[A-Z]/.test(key) || !Object.hasOwn(entry ?? {}, "value")) return;
      current[(entry as { value: unknown }).value === undefined ? "offers" : "serves"].push(
        `constant ${key}`,
      );
    },
  };
  const script = `(function (observer$) {
    "use strict";
    const spy$ = (real, note) => function (...values) { note(...values); return real.apply(this, values); };
    Map.prototype.set = spy$(Map.prototype.set, observer$.store);
    ${Object.keys(spies)
      .map((name) => [landmarks[name as keyof Landmarks], name])
      .map(([variable, name]) => `${variable} = spy$(${variable}, observer$.${name});`)
      .join("\n")}
    ${texts.map((text, index) => `observer$.enter(${index}); ${text}`).join("\n")}
    return [${variables.join(", ")}];
  })`;
  const values: unknown[] = runInNewContext(script, { TextDecoder, TextEncoder, performance, console })(
    observer,
  );
  values.forEach((value, index) => {
    if (value) representations.get(value)?.serves.push(`variable ${variables[index]}`);
  });
  const valueOf = (variable: string): unknown => values[variables.indexOf(variable)];
  const ancestorsOf = valueOf(landmarks.ancestorsOf) as (module: RModule) => RModule[];
  const modules = values.flatMap((module, index) => {
    if (!(module instanceof (valueOf(landmarks.RModule) as typeof RModule))) return [];
    const variable = variables[index];
    // A module can extend itself, or another object.
    const isConcrete =
      "prototype" in module
        ? module !== valueOf(landmarks.NumericClass)
        : module.hosts.some((host) => (host as RClass).attached);
    return [{ variable, module, ancestors: ancestorsOf(module), isConcrete }];
  });
  return { effects, modules };
}
