// What a Method or UnboundMethod can tell of itself.
import { classOf, nil } from "../../dispatch/classes.ts";
import { method } from "../../dispatch/define.ts";
import { identityOf } from "../../dispatch/describe.ts";
import type { Value } from "../../dispatch/model.ts";
import { RClass, RModule } from "../../dispatch/modules.ts";
import { revealed } from "../../dispatch/reflection.ts";
import { inspect } from "../../values/convert.ts";
import { hashText, identityHash, mixHash } from "../../values/hashing.ts";
import { type RString, string } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { cloneObject, dupObject } from "../kernel/copy.ts";
import {
  definerOf,
  MethodClass,
  type MethodReference,
  RMethod,
  RUnboundMethod,
  UnboundMethodClass,
} from "./method.ts";
import {
  locationOf,
  locationPair,
  methodArity,
  type Parameter,
  parametersOf,
  signatureOf,
} from "./signature.ts";

type AnyMethod = RMethod | RUnboundMethod;

const nameOf = ({ reference }: AnyMethod): Value => symbol(reference.name);
const originalNameOf = ({ reference }: AnyMethod): Value => symbol(reference.originalName ?? reference.name);
const ownerOf = ({ reference }: AnyMethod): Value => revealed(reference.owner);
const arityOf = ({ reference }: AnyMethod): Value => methodArity(reference.body);
const parameterList = ({ reference }: AnyMethod): Value => parametersOf(reference.body);
const sourceLocation = ({ reference }: AnyMethod): Value => locationPair(locationOf(reference.body));

method(MethodClass, "name", 0, 0, nameOf);
method(MethodClass, "original_name", 0, 0, originalNameOf);
method(MethodClass, "owner", 0, 0, ownerOf);
method(MethodClass, "arity", 0, 0, arityOf);
method(MethodClass, "parameters", 0, 0, parameterList);
method(MethodClass, "source_location", 0, 0, sourceLocation);

method(UnboundMethodClass, "name", 0, 0, nameOf);
method(UnboundMethodClass, "original_name", 0, 0, originalNameOf);
method(UnboundMethodClass, "owner", 0, 0, ownerOf);
method(UnboundMethodClass, "arity", 0, 0, arityOf);
method(UnboundMethodClass, "parameters", 0, 0, parameterList);
method(UnboundMethodClass, "source_location", 0, 0, sourceLocation);

/** What two references have in common if they are the same method. */
function definitionOf({ body, isMissing, name }: MethodReference): object | string {
  return isMissing ? name : (body.wraps ?? body);
}

/** An alias of a mixin's method counts as a method of the module that has the alias. */
function homeOf(reference: MethodReference): RModule {
  return reference.definer instanceof RClass ? reference.definer : (reference.holder ?? reference.owner);
}

function isSameMethod(first: MethodReference, second: MethodReference): boolean {
  return definitionOf(first) === definitionOf(second) && homeOf(first) === homeOf(second);
}

function definitionHash(reference: MethodReference): number {
  const definition = definitionOf(reference);
  return typeof definition === "string" ? hashText(definition) : identityOf(definition);
}

method(
  MethodClass,
  "== eql?",
  1,
  1,
  (self, other) =>
    other instanceof RMethod &&
    other.receiver === self.receiver &&
    isSameMethod(self.reference, other.reference),
);
method(
  UnboundMethodClass,
  "== eql?",
  1,
  1,
  (self, other) => other instanceof RUnboundMethod && isSameMethod(self.reference, other.reference),
);
method(MethodClass, "hash", 0, 0, (self) =>
  mixHash(identityHash(self.receiver), definitionHash(self.reference)),
);
method(UnboundMethodClass, "hash", 0, 0, (self) => definitionHash(self.reference));

method(MethodClass, "dup", 0, 0, (self) => dupObject(self, new RMethod(self.reference, self.receiver)));
method(MethodClass, "clone", 0, 0, (self) =>
  cloneObject(self, nil, new RMethod(self.reference, self.receiver)),
);
method(UnboundMethodClass, "dup", 0, 0, (self) => dupObject(self, new RUnboundMethod(self.reference)));
method(UnboundMethodClass, "clone", 0, 0, (self) =>
  cloneObject(self, nil, new RUnboundMethod(self.reference)),
);

function parameterText([kind, name]: Parameter): string {
  const own = name?.replace(/^[*&]+/, "") ?? "";
  return {
    req: own || "_",
    opt: `${own}=...`,
    rest: `*${own}`,
    keyreq: `${own}:`,
    key: `${own}: ...`,
    keyrest: `**${own}`,
    nokey: "**nil",
    block: `&${own}`,
  }[kind];
}

function describe(heading: string, { name, originalName = name, body }: MethodReference): RString {
  const list = signatureOf(body)
    .parameters.map(parameterText)
    .join(", ")
    .replace(/^\*, \*\*, &$/, "...")
    .replace(/\*, \*\*, &$/, "*, ...");
  const location = locationOf(body);
  return string(
    `#<${heading}${name}${originalName === name ? "" : `(${originalName})`}(${list})${location ? ` ${location}` : ""}>`,
  );
}

method(MethodClass, "inspect to_s", 0, 0, ({ reference, receiver }) => {
  const { attached } = definerOf(reference) as RClass;
  if (attached)
    return describe(
      `Method: ${inspect(receiver)}${attached === receiver ? "" : `(${inspect(attached)})`}.`,
      reference,
    );
  const shown = receiver instanceof RModule ? reference.origin : classOf(receiver);
  const definer = definerOf(reference);
  return describe(`Method: ${inspect(shown)}${definer === shown ? "" : `(${inspect(definer)})`}#`, reference);
});

method(UnboundMethodClass, "inspect to_s", 0, 0, ({ reference }) =>
  describe(`UnboundMethod: ${inspect(definerOf(reference))}#`, reference),
);
