// The typed Ruby syntax tree. Spellings that mean the same share a node: `unless`, ternaries and
// modifiers are `if`; operators, indexing and `not` are `call`; `__FILE__` aside, literals are cooked.
import type { Span } from "../diagnostics/source.ts";

interface Of<Type extends string> extends Span {
  type: Type;
}

export interface Program extends Of<"program">, Scoped {
  /** `BEGIN` blocks have been moved to the front. */
  body: Node;
  beginBlockCount: number;
  /** The magic comment's value, if there is one. */
  frozenStringLiterals: boolean | undefined;
  /** Ruby's name for the encoding of the source, such as "UTF-8" or "ASCII-8BIT". */
  encoding: string;
  /** The text after the `__END__` line. */
  data: string | undefined;
  comments: Span[];
}

// Literals

export type KeywordLiteral = Of<"nil" | "true" | "false" | "self" | "sourceFile" | "sourceEncoding">;

/** Also `__LINE__`. A leading sign is part of every numeric literal. */
export interface IntegerLiteral extends Of<"integer"> {
  value: bigint;
}

export interface FloatLiteral extends Of<"float"> {
  value: number;
}

export interface RationalLiteral extends Of<"rational"> {
  numerator: bigint;
  denominator: bigint;
}

export interface ImaginaryLiteral extends Of<"imaginary"> {
  value: IntegerLiteral | FloatLiteral | RationalLiteral;
}

/**
 * Text, or an interpolated expression. Neighbouring text is merged and never empty. Text holds the
 * literal's bytes read as UTF-8, with each invalid byte as the lone surrogate U+DC00 + byte.
 */
export type Part = string | Node;

/** Quotes, percent forms, heredocs, `?c` and adjacent literals; `command` is backticks. */
export interface StringLiteral extends Of<"string" | "symbol" | "command"> {
  parts: Part[];
  /** A `\u` escape above 0x7F makes the literal UTF-8 whatever the source's encoding. */
  forcesUtf8?: boolean;
}

export interface RegexpLiteral extends Of<"regexp"> {
  /** Text is as `Regexp#source` gives it: escapes are left for the regexp engine. */
  parts: Part[];
  /** Holds at most one of the encoding options. */
  flags: string;
}

export interface ArrayLiteral extends Of<"array"> {
  /** A braceless hash at the end is a `keywords` node. */
  elements: Argument[];
}

export interface HashLiteral extends Of<"hash"> {
  entries: Entry[];
}

export type Entry = Pair | DoubleSplat;

/** In the shorthand `{x:}`, the value has been filled in. */
export interface Pair extends Of<"pair"> {
  key: Node;
  value: Node;
}

export interface RangeLiteral extends Of<"range"> {
  left: Node | undefined;
  right: Node | undefined;
  exclusive: boolean;
}

// Variables

/** Names keep their sigils. `_1` to `_9` and `it` are locals. `$1` and `$&` are globals. */
export interface Variable extends Of<"local" | "instanceVariable" | "classVariable" | "global"> {
  name: string;
}

export interface Constant extends Of<"constant"> {
  /** `A` in `A::B`, "top" in `::B`, and nothing in `B`. */
  parent: Node | "top" | undefined;
  name: string;
  /** On a target under `# shareable_constant_value`: what is done to all that the value leads to. */
  sharing?: "check" | "freeze";
}

// Assignment

/** `a.b`, named "b", or `a[1]`, named "[]": the name of the reader, not of the writer. */
export interface CallTarget extends Of<"callTarget"> {
  receiver: Node;
  name: string;
  arguments: Argument[];
  safe: boolean;
}

export interface MultipleTarget extends Of<"multipleTarget"> {
  before: Target[];
  /** "ignored" for a bare `*` or a trailing comma. */
  rest: Target | "ignored" | undefined;
  after: Target[];
}

export type SingleTarget = Variable | Constant | CallTarget;
export type Target = SingleTarget | MultipleTarget;

export interface Assignment extends Of<"assignment"> {
  target: Target;
  /** `a = 1, 2` and `a = *b` have an array here. */
  value: Node;
}

export interface OperatorAssignment extends Of<"operatorAssignment"> {
  target: SingleTarget;
  /** Without its `=`: "+", "||", "&&" and so on. */
  operator: string;
  value: Node;
}

// Calls

// Anonymous parameters are locals named "*", "**" and "&", and the anonymous arguments read those.

export interface Splat extends Of<"splat"> {
  value: Node;
}

export interface DoubleSplat extends Of<"doubleSplat"> {
  value: Node;
}

export interface Keywords extends Of<"keywords"> {
  entries: Entry[];
}

/** `...`, which passes the block on as well. */
export type Forwarding = Of<"forwarding">;

export type Argument = Node | Splat | Keywords | Forwarding;

export interface BlockPass extends Of<"blockPass"> {
  value: Node;
}

export interface Call extends Of<"call"> {
  receiver: Node | undefined;
  /** Unary operators are "-@", "+@", "~" and "!"; `a.()` is "call". */
  name: string;
  /** Where the name or operator stands, which is the line that a backtrace gives. */
  nameStart: number;
  arguments: Argument[];
  block: Block | BlockPass | undefined;
  /** `&.` */
  safe: boolean;
  /** A lone identifier, which might have been a local variable. */
  bare: boolean;
}

/** `/(?<name>.)/ =~ text`, which assigns the named groups to locals. */
export interface NamedCaptures extends Of<"namedCaptures"> {
  call: Call;
  targets: Variable[];
}

export interface Super extends Of<"super"> {
  /** Nothing for a bare `super`, which passes the method's own arguments. */
  arguments: Argument[] | undefined;
  block: Block | BlockPass | undefined;
}

export interface Yield extends Of<"yield"> {
  arguments: Argument[];
}

// Closures and definitions

/** A construct with local variables of its own. */
export interface Scoped {
  /** Every local that belongs to this scope, parameters included, in order of appearance. */
  locals: string[];
}

export interface DefaultedParameter extends Span {
  name: string;
  value: Node;
}

export interface KeywordParameter extends Span {
  name: string;
  value: Node | undefined;
}

export interface Parameters {
  required: (Variable | MultipleTarget)[];
  optional: DefaultedParameter[];
  rest: string | undefined;
  post: (Variable | MultipleTarget)[];
  keywords: KeywordParameter[];
  /** `false` for `**nil`. */
  keywordRest: string | false | undefined;
  block: string | undefined;
  /** `...`; it declares no locals. */
  forwarding: boolean;
  /** `|a,|` */
  trailingComma: boolean;
  /** Set when `required` was made from the uses of `_1` to `_9`, or of `it`. */
  implicit: "numbered" | "it" | undefined;
}

interface Callable extends Scoped {
  parameters: Parameters;
  body: Node;
}

export interface Block extends Of<"block">, Callable {}
export interface Lambda extends Of<"lambda">, Callable {}

export interface MethodDefinition extends Of<"def">, Callable {
  singleton: Node | undefined;
  name: string;
}

export interface ModuleDefinition extends Of<"class" | "module">, Scoped {
  path: Constant;
  superclass: Node | undefined;
  body: Node;
}

export interface SingletonClass extends Of<"singletonClass">, Scoped {
  object: Node;
  body: Node;
}

/** Both names are symbols. */
export interface Alias extends Of<"alias"> {
  newName: StringLiteral;
  oldName: StringLiteral;
}

export interface GlobalAlias extends Of<"globalAlias"> {
  newName: string;
  oldName: string;
}

export interface Undef extends Of<"undef"> {
  names: StringLiteral[];
}

// Control flow

/** Statements in order, also in parentheses. With none, it is nil. */
export interface Sequence extends Of<"sequence"> {
  statements: Node[];
}

export interface Logical extends Of<"and" | "or"> {
  left: Node;
  right: Node;
}

export interface Defined extends Of<"defined"> {
  value: Node;
}

/** In any condition, a bare regexp literal has become a call of `=~` with `$_`. */
export interface If extends Of<"if"> {
  condition: Node;
  consequent: Node | undefined;
  alternative: Node | undefined;
}

/** A range in a condition. An integer literal at either end has become `literal == $.`. */
export interface FlipFlop extends Of<"flipFlop"> {
  left: Node;
  right: Node;
  exclusive: boolean;
}

export interface While extends Of<"while"> {
  condition: Node;
  body: Node;
  until: boolean;
  /** `begin ... end while condition` */
  bodyFirst: boolean;
}

/** Its variables, and those of its body, belong to the scope around it. */
export interface For extends Of<"for"> {
  target: Target;
  collection: Node;
  body: Node;
}

export interface When extends Span {
  tests: (Node | Splat)[];
  body: Node;
}

export interface Case extends Of<"case"> {
  subject: Node | undefined;
  clauses: When[];
  alternative: Node | undefined;
}

export interface Rescue extends Span {
  classes: (Node | Splat)[];
  target: SingleTarget | undefined;
  body: Node;
}

/** `begin`, any body with `rescue` or `ensure`, and the `rescue` modifier. */
export interface Begin extends Of<"begin"> {
  body: Node;
  rescues: Rescue[];
  alternative: Node | undefined;
  ensure: Node | undefined;
}

export interface Jump extends Of<"return" | "break" | "next"> {
  /** Several values, or a splat, make an array; keywords make a hash. */
  value: Node | undefined;
}

export type Restart = Of<"redo" | "retry">;

/** `END { ... }`; its variables belong to the scope around it. */
export interface AtExit extends Of<"atExit"> {
  body: Node;
}

// Pattern matching

export interface In extends Span {
  pattern: Pattern;
  guard: { condition: Node; unless: boolean } | undefined;
  body: Node;
}

export interface CaseMatch extends Of<"caseMatch"> {
  subject: Node;
  clauses: In[];
  alternative: Node | undefined;
}

/** `value in pattern` and `value => pattern`. */
export interface Match extends Of<"matchTest" | "matchRequired"> {
  subject: Node;
  pattern: Pattern;
}

/** Anything compared with `===`, pinned expressions included. */
export interface ValuePattern extends Of<"valuePattern"> {
  value: Node;
}

/** `name`, or `pattern => name`. */
export interface CapturePattern extends Of<"capturePattern"> {
  pattern: Pattern | undefined;
  target: Variable;
}

export interface AlternativePattern extends Of<"alternativePattern"> {
  alternatives: Pattern[];
}

export interface ArrayPattern extends Of<"arrayPattern"> {
  constant: Node | undefined;
  before: Pattern[];
  rest: Variable | "ignored" | undefined;
  after: Pattern[];
}

export interface FindPattern extends Of<"findPattern"> {
  constant: Node | undefined;
  before: Variable | "ignored";
  middle: Pattern[];
  after: Variable | "ignored";
}

export interface HashPattern extends Of<"hashPattern"> {
  constant: Node | undefined;
  /** In the shorthand `{x:}`, the pattern has been filled in. */
  entries: { key: string; pattern: Pattern }[];
  /** "none" for `**nil`. */
  rest: Variable | "ignored" | "none" | undefined;
}

export type Pattern =
  ValuePattern | CapturePattern | AlternativePattern | ArrayPattern | FindPattern | HashPattern;

/** Anything that has a value. */
export type Node =
  | KeywordLiteral
  | IntegerLiteral
  | FloatLiteral
  | RationalLiteral
  | ImaginaryLiteral
  | StringLiteral
  | RegexpLiteral
  | ArrayLiteral
  | HashLiteral
  | RangeLiteral
  | Variable
  | Constant
  | Assignment
  | OperatorAssignment
  | Call
  | NamedCaptures
  | Super
  | Yield
  | Lambda
  | MethodDefinition
  | ModuleDefinition
  | SingletonClass
  | Alias
  | GlobalAlias
  | Undef
  | Sequence
  | Logical
  | Defined
  | If
  | FlipFlop
  | While
  | For
  | Case
  | Begin
  | Jump
  | Restart
  | AtExit
  | CaseMatch
  | Match;
