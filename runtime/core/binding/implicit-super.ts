// A bare `super` in an `eval` string. The string is compiled without the method around it, so the
// parameters are read from that method's signature.
import { splat } from "../../control/arguments.ts";
import { Keywords } from "../../control/keywords.ts";
import type { Value } from "../../dispatch/model.ts";
import { checkImplicitSuper } from "../../object/super.ts";
import { unsupported } from "../../values/exception.ts";
import { hash, toHash } from "../../values/hash.ts";
import { symbol } from "../../values/symbol.ts";
import { signatureOf } from "../proc/signature.ts";
import type { Frame } from "./binding.ts";

/** The current values of the parameters, with any `Keywords` last. */
export function superArguments({ method, locals }: Frame): Value[] {
  if (!method) return [];
  // A method of `define_method` has no signature of its own.
  if (!method.signature) checkImplicitSuper(method, undefined);
  const seen = new Set<string>();
  const read = (name = ""): Value => {
    const local = seen.has(name) ? undefined : locals.get(name);
    seen.add(name);
    return local?.value ?? unsupported("A bare super in eval, where a parameter has no name of its own,");
  };
  let values: Value[] = [];
  const named: Value[] = [];
  const others: Value[] = [];
  for (const [kind, name] of signatureOf(method).parameters) {
    if (kind === "req" || kind === "opt") values.push(read(name));
    else if (kind === "rest") values = values.concat(splat(read(name)));
    else if (kind === "key" || kind === "keyreq") named.push(symbol(name!), read(name));
    else if (kind === "keyrest") toHash(read(name)).forEach((key, value) => others.push(key, value));
  }
  const keywords = hash([...others, ...named]);
  return keywords.size > 0 ? [...values, new Keywords(keywords.keys(), keywords.values())] : values;
}
