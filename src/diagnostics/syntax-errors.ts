import type { Diagnostic } from "./compile-error.ts";

function error(title: string, hint: string): Diagnostic {
  return { title, hint };
}

function describe(token: string): string {
  if (token === "") return "end-of-input";
  return token === "\n" ? "newline" : `'${/^(?:\w+|[^\w\s]+|)/.exec(token)?.[0]}'`;
}

/** The part of the catalogue for source that is not valid Ruby. Titles keep Ruby's wording, which programs match. */
export const syntaxErrors = {
  unexpected: (token: string) =>
    error(
      `syntax error, unexpected ${describe(token)}`,
      "Look for a missing or extra comma, operator or bracket just before this.",
    ),
  unclosed: (opener: string, closer: string, found: string) =>
    error(
      `syntax error, unexpected ${describe(found)}; expected \`${closer}\` to close this \`${opener}\``,
      `Add the missing \`${closer}\`.`,
    ),
  nothingToClose: (closer: string, suspectLine: number | undefined) =>
    error(
      `syntax error, unexpected ${describe(closer)}`,
      suspectLine === undefined
        ? "Nothing that is open here ends with it. Remove it, or add what it was meant to close."
        : `There is one \`end\` too many. Going by the indentation, it is the one on line ${suspectLine}.`,
    ),
  lowercaseModuleName: () =>
    error("class/module name must be CONSTANT", "Begin the name with a capital letter."),
  unfinishedList: (closer: string, line: number) =>
    error(
      `syntax error, unexpected newline; expected a \`,\` or \`${closer}\``,
      `Add a comma, or close the list that begins on line ${line}.`,
    ),
  commandNeedsParentheses: () =>
    error(
      "syntax error, unexpected argument to a call without parentheses",
      "After an operator or a comma, write `name(argument)`. Or is a comma missing?",
    ),

  nonAssociative: (operator: string) =>
    error(
      `unexpected '${operator}'; it is a non-associative operator`,
      "Add parentheses to say which part comes first.",
    ),

  ambiguousName: () =>
    error(
      "ambiguous first argument or operator",
      "Put the arguments in parentheses, or a space on both sides of the operator.",
    ),

  // Limits
  overLimit: (what: string, limit: number) =>
    error(`over the limit of ${limit.toLocaleString("en-US")} ${what}`, "Split the code into smaller parts."),
  tooTangled: () => error("syntax error, with too many faults to locate", "Check that this file is Ruby."),

  // Files
  utf16Source: () =>
    error("UTF-16 is not ASCII compatible, so it cannot be a source encoding", "Save the file as UTF-8."),
  unknownEncoding: (name: string) =>
    error(
      `unknown or invalid encoding in the magic comment: ${name}`,
      "Save the file as UTF-8 and remove the comment.",
    ),
  invalidBytes: (encoding: string) =>
    error(
      `invalid multibyte char (${encoding})`,
      "Save the file as UTF-8, or name its encoding on the first line, as in `# encoding: ISO-8859-1`.",
    ),

  // Literals
  unterminatedLiteral: (kind: string, closer: string) =>
    error(
      `unterminated ${kind === "words" || kind === "symbols" ? "list" : kind === "regexp" ? kind : "string"} meets end of file`,
      `Close it with ${closer}.`,
    ),
  unterminatedHeredoc: (name: string) =>
    error(
      `unterminated heredoc; can't find string "${name}" anywhere before EOF`,
      `End it with ${name} alone on a line, indented only after <<~ or <<-.`,
    ),
  unterminatedBlockComment: () =>
    error("embedded document meets end of file", "Close it with `=end` at the start of a line."),
  unknownPercentLiteral: () =>
    error("unknown type of `%string`", "The types are q, Q, w, W, i, I, r, s and x."),
  invalidSymbol: (text: string) =>
    error(`invalid symbol in encoding UTF-8 '${text}'`, "A symbol's bytes must be valid text."),
  invalidNumber: () =>
    error("Invalid digit in numeric literal", "A leading 0 means octal, and a rational takes no exponent."),
  invalidEscape: (kind: string) =>
    error(
      `invalid ${kind} sequence: Invalid escape character syntax`,
      "For a backslash itself, write `\\\\`.",
    ),
  invalidCodePoint: () =>
    error(
      "invalid Unicode codepoint: invalid Unicode escape sequence",
      "Code points end at 10FFFF and exclude D800 to DFFF.",
    ),
  unknownRegexpOption: (letters: string) =>
    error(
      `unknown regexp option${letters.length > 1 ? "s" : ""} - ${letters}`,
      "The options are i, m, x, o, u, n, e and s.",
    ),
  invalidShorthand: (name: string) =>
    error(`identifier ${name} is not valid to get`, "Write the value after the colon."),

  // Assignment
  notAssignable: (text: string) =>
    error(
      text === "self" ? "Can't change the value of self" : `Can't assign to ${text}`,
      "To compare, write `==`.",
    ),
  readOnlyVariable: (name: string) =>
    error(`Can't set variable ${name}`, "It is read from the last match, `$~`."),
  multipleAssignmentAsOperand: () =>
    error("unexpected multiple assignment in this context", "Put it in parentheses."),
  multipleSplats: () =>
    error("multiple splats in multiple assignment", "Only one target can take the remaining values."),
  safeNavigationInMultiple: () =>
    error("&. inside multiple assignment destination", "Assign this one separately."),
  inIndexAssignment: (kind: string) =>
    error(`unexpected ${kind} arg given in index assignment`, "Call the method by name: `object.[]=(...)`."),

  // Arguments
  argumentAfter: (what: string) =>
    error(
      `unexpected argument after ${what}`,
      "Positional arguments come first, then keywords, then the block.",
    ),
  blockArgumentNotAllowed: () =>
    error("block argument should not be given", "Only a method call takes `&block`."),
  twoBlocks: () =>
    error("both block arg and actual block given; only one block is allowed", "Remove one of them."),

  // Parameters
  invalidParameterName: (name: string) =>
    error(`invalid formal argument '${name}'`, "A parameter is named like a local variable."),
  duplicatedParameter: () => error("duplicated argument name", "Rename it, or begin both names with `_`."),
  parameterOrder: () =>
    error(
      "unexpected parameter order",
      "The order is: required, optional, *rest, required, keywords, **rest, &block.",
    ),
  trailingCommaInParameters: () => error("unexpected `,` in parameters", "Remove the last comma."),
  forwardingInBlock: () =>
    error("unexpected ... in the parameters of a block", "Write `*arguments, **keywords, &block`."),
  reservedForNumbered: (name: string) =>
    error(`${name} is reserved for numbered parameters`, "Choose another name."),
  implicitWithOrdinary: (subject: string) =>
    error(
      `${subject} not allowed when an ordinary parameter is defined`,
      "Use the block's named parameters.",
    ),
  itAfterNumbered: () =>
    error("'it' is not allowed when a numbered parameter is already used", "Write `_1`."),
  numberedAfterIt: () =>
    error("numbered parameters are not allowed when 'it' is already used", "Write `_1` for `it`."),
  nestedNumbered: (where: string) =>
    error(
      `numbered parameter is already used in ${where} block`,
      "Name the parameters of one of the blocks.",
    ),

  // Statements
  endlessSetter: () =>
    error(
      "invalid method name; a setter method cannot be defined in an endless method definition",
      "Use `def ... end`.",
    ),
  aliasOfNumberedGlobal: () =>
    error("can't make alias for the number variables", "Read the group from `$~`."),
  elseWithoutRescue: () =>
    error("else without rescue is useless", "Add a `rescue` clause, or remove the `else`."),
  caseWithoutClause: () => error("expected a `when` or `in` clause after `case`", "Add at least one clause."),
  beginBlockNotAtTop: () =>
    error("BEGIN blocks allowed only at toplevel", "Move it to the top level of the file."),

  // Patterns
  ambiguousCaseSubject: () =>
    error(
      "unexpected `in` with no body on the line of `case`",
      "Begin the clause on its own line, or put the subject in parentheses.",
    ),
  noSuchLocal: (name: string) =>
    error(`${name}: no such local variable`, `To pin a method's result, write ^(${name}).`),
  duplicatedInPattern: (what: string) =>
    error(`duplicated ${what} name`, "To compare with an earlier value, pin it with `^`."),
  captureInAlternative: (name: string) =>
    error(
      `variable capture in alternative pattern: illegal variable in alternative pattern (${name})`,
      "Begin its name with `_`.",
    ),
  interpolatedPatternKey: () =>
    error("symbol literal with interpolation is not allowed", "A key in a pattern is fixed text."),
  patternKeyNotLocal: () => error("key must be valid as local variables", "Write a pattern after the colon."),
};
