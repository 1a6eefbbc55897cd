// Finds the parameters of the runtime's functions that take Ruby names, so that a literal there is noticed.
import type { CallExpression, FunctionDeclaration } from "acorn";
import { simple } from "acorn-walk";
import type { Landmarks } from "./description.ts";

/** A `lookup` needs the method to exist, and a `call` needs it to work, as `enumerable` does Enumerable's. */
export type Kind = "call" | "lookup" | "enumerable" | "constant" | "global" | "feature";

/** For each function, the kinds of name that it takes at each position. */
export type NameParameters = Map<string, Set<Kind>[]>;

export function findNameParameters(functions: FunctionDeclaration[], landmarks: Landmarks): NameParameters {
  // Which parameters hand their value straight to each argument of each function.
  const feeders = new Map<string, [name: string, position: number][]>();
  for (const { id, params, body } of functions) {
    const names = params.map((parameter) => (parameter.type === "Identifier" ? parameter.name : undefined));
    simple(body, {
      CallExpression({ callee, arguments: values }: CallExpression) {
        values.forEach((value, position) => {
          if (callee.type !== "Identifier" || value.type !== "Identifier" || !names.includes(value.name))
            return;
          const key = `${callee.name} ${position}`;
          if (!feeders.has(key)) feeders.set(key, []);
          feeders.get(key)!.push([id.name, names.indexOf(value.name)]);
        });
      },
    });
  }

  const parameters: NameParameters = new Map();
  function add(name: string, position: number, kind: Kind): void {
    if (name === landmarks.overrideSelector || name === landmarks.followedSelector) return;
    if (!parameters.has(name)) parameters.set(name, []);
    const kinds = (parameters.get(name)![position] ??= new Set());
    if (kinds.has(kind)) return;
    kinds.add(kind);
    for (const feeder of feeders.get(`${name} ${position}`) ?? []) add(...feeder, kind);
  }
  add(landmarks.selector, 0, "call");
  add(landmarks.publicSelector, 0, "call");
  add(landmarks.findMethodAmong, 1, "lookup");
  add(landmarks.asEnumerable, 0, "enumerable");
  add(landmarks.ownConstant, 1, "constant");
  add(landmarks.globalNamed, 0, "global");
  add(landmarks.requireFeature, 0, "feature");
  return parameters;
}
