// A file as the solver sees it: plain data that says how values move, and nothing of when or how often.

/** The core classes that syntax makes instances of. */
export type LiteralClass =
  | "NilClass"
  | "TrueClass"
  | "FalseClass"
  | "Float"
  | "Rational"
  | "Complex"
  | "Range"
  | "Regexp"
  | "String"
  | "Array"
  | "Hash";

/** `at` is a place in the source. */
interface Placed {
  at: number;
}

export interface CallTerm extends Placed {
  kind: "call";
  receiver: Term | undefined;
  /** Nothing for `super`. */
  name: string | undefined;
  arguments: Argument[];
  block: Term | undefined;
  isSafe?: boolean;
  /** It stands directly in the body of a class, so it runs exactly once. */
  isDirect?: boolean;
}

export interface DefinitionTerm extends Placed {
  kind: "def";
  name: string;
  singleton: Term | undefined;
  routine: RoutineSummary;
  isDirect?: boolean;
}

export interface ModuleTerm extends Placed {
  kind: "module";
  name: string;
  isClass: boolean;
  parent: Term | undefined;
  superclass: Term | undefined;
  routine: RoutineSummary;
}

export interface ConstantTerm extends Placed {
  kind: "constant";
  name: string;
  parent: Term | undefined;
}

export interface HashTerm {
  kind: "hash";
  /** No key is a `**`. */
  entries: [key: Term | undefined, value: Term][];
}

export interface TextTerm {
  kind: "text";
  isSymbol: boolean;
  isFrozen: boolean;
  parts: (string | Term)[];
}

export interface IfTerm {
  kind: "if";
  condition: Term;
  consequent: Term;
  alternative: Term;
}

export type Term =
  /** Any value at all. Its parts escape. */
  | { kind: "unknown"; parts: Term[] }
  /** Its parts escape. */
  | { kind: "instance"; of: LiteralClass; parts: Term[] }
  /** A value if it is small enough to be a position. */
  | { kind: "integer"; value: number | undefined }
  | TextTerm
  | { kind: "array"; items: Argument[] }
  | HashTerm
  | { kind: "self" }
  /** The method's block, or nil. */
  | { kind: "block" }
  /** A variable that `isFixed` has one value for life, so a test of it holds from then on. */
  | { kind: "read"; variable: number; isFixed: boolean }
  | { kind: "write"; variable: number; value: Term }
  /** Instance and class variables go by name alone. */
  | { kind: "field"; name: string }
  | { kind: "setField"; name: string; value: Term }
  | ConstantTerm
  | { kind: "setConstant"; name: string; value: Term }
  /** One of the values that `a, b = whole` takes. With no position, any of them. */
  | { kind: "element"; whole: Term; position: number | undefined }
  | CallTerm
  | ({ kind: "yield"; arguments: Argument[] } & Placed)
  | { kind: "closure"; routine: RoutineSummary }
  | ({ kind: "toBlock"; value: Term } & Placed)
  | DefinitionTerm
  | ModuleTerm
  | { kind: "singletonClass"; object: Term; routine: RoutineSummary }
  | ({ kind: "alias"; newName: Term; oldName: Term } & Placed)
  | { kind: "undef"; name: Term }
  /** `defined?(receiver.name)` */
  | { kind: "mention"; receiver: Term; name: string | undefined }
  | { kind: "sequence"; terms: Term[] }
  /** Any of them may run, and give the value. */
  | { kind: "either"; terms: Term[] }
  | IfTerm
  | { kind: "and" | "or"; left: Term; right: Term }
  /** With no target it stays within its routine, and its value has been put where it goes. */
  | { kind: "jump"; target: "return" | "next" | "break" | undefined; value: Term };

export type Argument = Term | { kind: "splat"; value: Term };

/** Each number is a variable. */
export interface ParameterSummary {
  required: number[];
  optional: number[];
  rest: number | undefined;
  post: number[];
  keywords: [name: string, variable: number][];
  keywordRest: number | undefined;
  block: number | undefined;
  /** As a block, it takes a lone Array apart. */
  spreads: boolean;
}

/** A file, a class body, a method or a block. */
export interface RoutineSummary extends Placed {
  kind: "file" | "eval" | "class" | "method" | "block" | "lambda";
  parameters: ParameterSummary | undefined;
  /** A Binding can see it, so it can be given any code to run. */
  isExposed: boolean;
  body: Term;
}

export interface Summary {
  routine: RoutineSummary;
  /** The name of every method that it calls. */
  calls: string[];
}
