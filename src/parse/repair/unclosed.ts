import { syntaxErrors } from "../../diagnostics/syntax-errors.ts";
import type { Frame } from "./frame.ts";
import type { Scanner } from "./scanner.ts";

/** Reports that the innermost construct is still open at a token of this length, or at the end of the file. */
export function failUnclosed(scanner: Scanner, length: number): never {
  const { text, position } = scanner;
  if (scanner.frame.closer === "") scanner.unexpected(length);
  const { opener, closer } = scanner.frame.closer === "end" ? likeliestUnclosed(scanner) : scanner.frame;
  const found = text.slice(position, position + length);
  scanner.fail(opener, syntaxErrors.unclosed(text.slice(opener.start, opener.end), closer, found));
}

/** Reports a closer that nothing is waiting for. */
export function failStray(scanner: Scanner, closer: string): never {
  const suspect = closer === "end" ? likeliestExtraEnd(scanner) : undefined;
  const line = suspect === undefined ? undefined : scanner.source.line(suspect);
  scanner.fail(scanner.span(closer.length), syntaxErrors.nothingToClose(closer, line));
}

/** An extra `end` closes a construct around it, and lines up with neither that one's line nor its keyword. */
function likeliestExtraEnd({ closed, source, text }: Scanner): number | undefined {
  return closed.find(
    ({ frame: { opener }, closerStart }) =>
      indentation(text, closerStart) > indentation(text, opener.start) &&
      source.position(closerStart).column !== source.position(opener.start).column,
  )?.closerStart;
}

/** A line of a list that does not end in a comma must be its last. */
export function checkListEnds(scanner: Scanner): void {
  const { frame, output, text } = scanner;
  if (frame.closer === "" || text[output.lastSpan.start] !== "\n") scanner.unexpectedAt(output.lastSpan);
  if (text[scanner.position] === frame.closer || text[scanner.position] === ";") return;
  scanner.fail(
    output.lastSpan,
    syntaxErrors.unfinishedList(frame.closer, scanner.source.line(frame.opener.start)),
  );
}

/** A construct that lacks its `end` takes one meant for a construct around it, which is indented less. */
function likeliestUnclosed({ closed, frame: innermost, text }: Scanner): Frame {
  const thief = closed.find(
    ({ frame: { opener }, closerStart }) =>
      opener.start > innermost.opener.start &&
      indentation(text, closerStart) < indentation(text, opener.start),
  );
  return thief?.frame ?? innermost;
}

function indentation(text: string, offset: number): number {
  return text.slice(text.lastIndexOf("\n", offset) + 1).search(/[^ \t]/);
}
