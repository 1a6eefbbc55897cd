// Builders for the terms that several constructs come down to.
import type { LiteralClass, Term } from "./types.ts";

export function instance(of: LiteralClass, ...parts: Term[]): Term {
  return { kind: "instance", of, parts };
}

export function unknownTerm(parts: Term[] = []): Term {
  return { kind: "unknown", parts };
}

export function sequence(terms: Term[]): Term {
  return terms.length === 1 ? terms[0] : { kind: "sequence", terms };
}

export function either(terms: Term[]): Term {
  return { kind: "either", terms };
}

export function read(variable: number, isFixed = false): Term {
  return { kind: "read", variable, isFixed };
}

export function write(variable: number, value: Term): Term {
  return { kind: "write", variable, value };
}

export const nilTerm = instance("NilClass");
export const selfTerm: Term = { kind: "self" };
export const booleanTerm = either([instance("TrueClass"), instance("FalseClass")]);
