// The parameters and source location of a method or block, read from its `signature`:
// "file:line|a, b=, *c, d:, e:=, **f, &g", with "()" for a parameter that is destructured.
import { nil } from "../../dispatch/classes.ts";
import type { Traits, Value } from "../../dispatch/model.ts";
import { array, type RArray } from "../../values/array.ts";
import { string } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";

type Kind = "req" | "opt" | "rest" | "keyreq" | "key" | "keyrest" | "nokey" | "block";
export type Parameter = [kind: Kind, name?: string];

export interface Signature {
  /** In the order of `Method#parameters`. */
  parameters: Parameter[];
  /** How many positional arguments it takes; a `maximum` of -1 is no limit. */
  minimum: number;
  maximum: number;
  requiredKeywords: string[];
  hasKeywords: boolean;
}

const parsed = new Map<string, Signature>();

function parseParameter(text: string): Parameter {
  if (text === "**nil") return ["nokey"];
  const [, prefix, name, suffix] = /^([*&]*)(.*?)(:?=?)$/.exec(text)!;
  if (prefix) return [prefix === "*" ? "rest" : prefix === "&" ? "block" : "keyrest", name || prefix];
  if (suffix) return [suffix === "=" ? "opt" : suffix === ":" ? "keyreq" : "key", name];
  return name[0] === "(" ? ["req"] : ["req", name];
}

function summarize(written: Parameter[]): Signature {
  const ofKind = (...kinds: Kind[]): Parameter[] => written.filter(([kind]) => kinds.includes(kind));
  return {
    parameters: [
      ...ofKind("req", "opt", "rest"),
      ...ofKind("keyreq"),
      ...ofKind("key", "keyrest", "nokey", "block"),
    ],
    minimum: ofKind("req").length,
    maximum: ofKind("rest").length > 0 ? -1 : ofKind("req", "opt").length,
    requiredKeywords: ofKind("keyreq").map(([, name]) => name!),
    hasKeywords: ofKind("keyreq", "key", "keyrest").length > 0,
  };
}

/** The function that was written, behind any wrappers of `define_method` or `to_proc`. */
export function unwrapped(callable: Traits): Traits {
  return callable.wraps ? unwrapped(callable.wraps) : callable;
}

export function signatureOf(callable: Traits): Signature {
  const { signature, arity = -1 } = unwrapped(callable);
  if (signature === undefined) {
    const required = Array<Parameter>(arity < 0 ? ~arity : arity).fill(["req"]);
    return summarize(arity < 0 ? [...required, ["rest"]] : required);
  }
  let result = parsed.get(signature);
  if (!result) {
    const list = signature.slice(signature.lastIndexOf("|") + 1).replace("...", "*, **, &");
    parsed.set(signature, (result = summarize(list ? list.split(", ").map(parseParameter) : [])));
  }
  return result;
}

/** The arity of a method or a lambda. */
export function methodArity(callable: Traits): number {
  const { minimum, maximum, requiredKeywords, hasKeywords } = signatureOf(callable);
  const least = minimum + Number(requiredKeywords.length > 0);
  return maximum >= 0 && maximum + Number(hasKeywords) === least ? least : ~least;
}

/** The arity of a plain proc, whose optional parameters do not count. */
export function looseArity(callable: Traits): number {
  const { minimum, maximum, requiredKeywords } = signatureOf(callable);
  const least = minimum + Number(requiredKeywords.length > 0);
  return maximum >= 0 ? least : ~least;
}

export function parametersOf(callable: Traits, isStrict = true): RArray {
  const parameters = [...signatureOf(callable).parameters];
  if (unwrapped(callable).marksKeywords) {
    parameters.splice(parameters.findIndex(([kind]) => kind === "rest") + 1, 0, ["keyrest", "**"]);
  }
  return array(
    parameters.map(([kind, name]) => {
      const label = symbol(kind === "req" && !isStrict ? "opt" : kind);
      return array(name ? [label, symbol(name)] : [label]);
    }),
  );
}

/** "file:line", or nothing for the runtime's own functions. */
export function locationOf(callable: Traits): string | undefined {
  const { signature } = unwrapped(callable);
  return signature?.slice(0, signature.lastIndexOf("|")) || undefined;
}

/** `[file, line]` */
export function locationPair(location: string | undefined): Value {
  if (!location) return nil;
  const colon = location.lastIndexOf(":");
  return array([string(location.slice(0, colon)), Number(location.slice(colon + 1))]);
}

/** Why `ruby2_keywords` cannot apply to a "method" or "proc", if it cannot. */
export function keywordMarkObstacle(callable: Traits, noun: string): string | undefined {
  if (!locationOf(callable)) return `${noun} not defined in Ruby`;
  const { parameters } = signatureOf(callable);
  if (parameters.findLast(([kind]) => kind !== "block" && kind !== "nokey")?.[0] === "rest") return;
  return `${noun} accepts keywords or post arguments or ${noun} does not accept argument splat`;
}
