// The shapes of Ruby's tokens, as sticky patterns. Every character outside ASCII counts as a letter.

const letter = String.raw`[a-zA-Z_\x80-\uffff]`;
const wordCharacter = String.raw`[\w\x80-\uffff]`;
const plainName = `${letter}${wordCharacter}*`;
const suffix = "[?!](?!=)";
const operatorName = String.raw`\[\]=?|\*\*|[-+!~]@|<=>|===?|=~|![=~]|<<|>>|[<>]=|[-+*/%&|^<>!~\x60]`;
const globalName = String.raw`\$(?:[1-9]\d*|${wordCharacter}+|-${wordCharacter}|[~*$?!@/\\;,.=:<>"&\x60'+])`;
const sigilName = `@@?${plainName}|${globalName}`;
const definableName = `${plainName}(?:${suffix}|=(?![~>]|=(?!>)))?|${operatorName}`;
const digits = String.raw`\d+(?:_\d+)*`;
const blank = String.raw`[ \t\r\f\v]`;

function sticky(pattern: string): RegExp {
  return new RegExp(pattern, "y");
}

export const word = sticky(`${plainName}(?:${suffix})?`);
export const label = sticky(`${plainName}[?!]?:(?!:)`);
export const variable = sticky(sigilName);
export const operatorMethod = sticky(operatorName);
/** After `def`, `alias` or `undef`. */
export const methodName = sticky(definableName);
/** The `self.` of `def self.name`, without the dot. */
export const singletonName = sticky(`(?:${plainName}|${sigilName})(?=${blank}*(?:\\.(?!\\.)|::))`);
export const symbol = sticky(`:(?:${sigilName}|${definableName})`);

export const number = sticky(
  `[-+]?(?:0[xX][\\da-fA-F]+(?:_[\\da-fA-F]+)*|0[bB][01]+(?:_[01]+)*|0[oO][0-7]+(?:_[0-7]+)*|0[dD]${digits}` +
    `|${digits}(?:\\.${digits})?(?:[eE][-+]?${digits})?)(?:(?:ri|r|i)(?!${wordCharacter}))?`,
);

export const characterStart = sticky(String.raw`\?(?!${wordCharacter}{2}|[ \t-\r]|$)|\?[\ud800-\udbff]`);
export const heredocOpener = sticky(
  String.raw`<<[-~]?(?:${wordCharacter}+|"[^"\n]*"|'[^'\n]*'|\x60[^\x60\n]*\x60)`,
);

/** Within one line, or lines joined by a backslash. */
export const spaces = sticky(String.raw`${blank}*(?:\\\r?\n${blank}*)*`);
export const comment = /#[^\n]*/y;
export const commentLine = sticky(String.raw`${blank}*#[^\n]*\n`);
export const blockComment = /=begin(?!\S)[^]*?\n=end(?!\S)[^\n]*\n?/y;

/** What makes a line carry on the one before: a leading dot or logical operator. */
export const continuation = sticky(
  String.raw`${blank}*(?:\.(?!\.)|&[.&]|\|\||(?:and|or)(?!${wordCharacter}|[?!:]))`,
);

export function isWordStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code > 127;
}

export function isNumberedParameter(name: string): boolean {
  return name[0] === "_" && /^_[1-9]$/.test(name);
}

export function isConstantName(name: string): boolean {
  if (name.charCodeAt(0) > 90 && name.charCodeAt(0) < 128) return false;
  return /^[\p{Uppercase}\p{Lt}].*(?<![?!=])$/su.test(name);
}
