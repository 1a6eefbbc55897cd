// How a core method shows in the engine's stack: as a function that is named "{Array#each}".
import { captureStack, stackLines } from "../host/stack.ts";
import type { MethodEntry, MethodFunction } from "./model.ts";
import type { RClass, RModule } from "./modules.ts";

/** As in "Array#each" or "Math.sqrt". A method of an anonymous module goes by its name alone. */
export function labelOf({ owner, name }: MethodEntry): string {
  const attached = (owner as RClass).attached as RModule | undefined;
  const module = attached ?? owner;
  return module.hasPermanentName ? `${module.name}${attached ? "." : "#"}${name}` : name;
}

let isHiding: boolean | undefined;

/** Firefox ignores a name that is given later, and JavaScriptCore drops a frame at its last call. */
export function hidesCoreFrames(): boolean {
  const probe = (): Error => captureStack();
  return (isHiding ??= !stackLines(Object.defineProperty(probe, "name", { value: "{}" })()).some((site) =>
    site.startsWith("{}"),
  ));
}

const wrappers = new WeakMap<MethodFunction, MethodFunction>();

/** On such an engine, a core method is called through a function that is born with its label and keeps its frame. */
export function withFrame(body: MethodFunction): MethodFunction {
  if (body.arity === undefined || !body.entry || body.signature || !hidesCoreFrames()) return body;
  let wrapper = wrappers.get(body);
  if (!wrapper) {
    const displayName = `{${labelOf(body.entry)}}`;
    const named: Record<string, MethodFunction> = {
      [displayName](...call) {
        return Reflect.apply(body, this, call) ?? undefined;
      },
    };
    // Safari reads `displayName`. The traits are inherited.
    wrapper = Object.setPrototypeOf(
      Object.assign(named[displayName], { displayName }),
      body,
    ) as MethodFunction;
    wrappers.set(body, wrapper);
  }
  return wrapper;
}
