// A program is a tree of phrases, so that it can be made smaller, or laid out in another way, and still be Ruby.

export interface Phrase {
  /** One phrase can stand for another of its kind: a type of value, "line" or "definition". */
  kind?: string;
  pieces: Piece[];
  /** It stands in a file of this name, which is required in its place. */
  file?: string;
}

export type Piece = string | Phrase;

/** Texts by name. The program starts at main.rb. */
export type Files = Record<string, string>;

/** Fills the holes of a form, such as `<int>`. */
export function phrase(kind: string | undefined, form: string, expand: (hole: string) => Piece): Phrase {
  return { kind, pieces: form.split(/<([a-z]+)>/).map((text, index) => (index % 2 ? expand(text) : text)) };
}

export function joined(pieces: Piece[], separator: string): Phrase {
  return { pieces: pieces.flatMap((piece, index) => (index ? [separator, piece] : [piece])) };
}

export function line(...pieces: Piece[]): Phrase {
  return { kind: "line", pieces: [...pieces, "\n"] };
}

export function definition(heading: string, members: Piece[]): Phrase {
  return {
    kind: "definition",
    pieces: [`${heading}\n`, ...members.map((member) => line("  ", member)), "end\n"],
  };
}

/** Outer ones first. */
export function phrasesIn({ pieces }: Phrase): Phrase[] {
  return pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece, ...phrasesIn(piece)]));
}

export function textOf(piece: Piece): string {
  return typeof piece === "string" ? piece : piece.pieces.map(textOf).join("");
}

export function filesOf(program: Phrase): Files {
  const files: Files = {};
  function write(piece: Piece): string {
    if (typeof piece === "string") return piece;
    const text = piece.pieces.map(write).join("");
    if (!piece.file) return text;
    files[`${piece.file}.rb`] = text;
    return `require_relative "${piece.file}"\n`;
  }
  files["main.rb"] = write(program);
  return files;
}
