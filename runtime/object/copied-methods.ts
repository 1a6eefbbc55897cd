// A method's function knows its own place: `super` searches on from there, and `__callee__` reads its name. So a
// method that does either comes with a way to make its function again, and a copy or an alias gets a new one.
import { checked } from "../dispatch/arity.ts";
import type { MethodEntry, MethodFunction } from "../dispatch/model.ts";
import type { RModule } from "../dispatch/modules.ts";
import { isLinked } from "../dispatch/reflection.ts";

export function remakable(remake: () => MethodFunction): MethodFunction {
  return Object.assign(remake(), { remake });
}

function remade(body: MethodFunction, entry: MethodEntry, calledAs: string): MethodFunction {
  const { signature, marksKeywords, wraps = body } = body;
  const copy = Object.assign(remakable(body.remake!), { signature, marksKeywords, wraps, entry, calledAs });
  return body.unchecked ? checked(copy, body.minimum!, body.maximum!) : copy;
}

/** For an alias, whose `super` goes on from where the method was defined. */
export function aliasedBody(body: MethodFunction, name: string, aliasedIn: RModule): MethodFunction {
  return isLinked(remakable) && body.remake ? remade(body, { ...body.entry!, aliasedIn }, name) : body;
}

/** An entry whose body is another module's too. Its `super` goes on from its own owner, under `superName`. */
export function copiedEntry(entry: MethodEntry, superName = entry.body?.entry?.name): MethodEntry {
  const { body, name } = entry;
  if (!isLinked(remakable) || !body?.remake) return entry;
  return { ...entry, body: remade(body, { ...entry, name: superName!, isRepeated: false }, name) };
}
