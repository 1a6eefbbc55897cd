// Text in JavaScript source that stays data wherever the source is put, even in an HTML script element.

const hazards = /<(?=\/script|!--)|[\u2028\u2029\p{Cs}]/giu;

function escapeHazards(code: string): string {
  return code.replace(hazards, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Printable ASCII, but for `"`, `<` and the backslash. */
const plainText = /^[ !#-;=-[\]-~]*$/;

export function quote(value: string | string[]): string {
  if (typeof value === "string" && plainText.test(value)) return `"${value}"`;
  return escapeHazards(JSON.stringify(value));
}

/** The text between a template literal's backticks and substitutions. */
export function templateText(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (part) => (part === '\\"' ? '"' : part.length === 1 ? `\\${part}` : part));
}

export function regexpText(pattern: string): string {
  // An escaped hazard loses its backslash, which would otherwise escape the new one.
  return escapeHazards(pattern.replace(/\\(.)/gsu, (pair, second) => (second > "\x7f" ? second : pair)));
}
