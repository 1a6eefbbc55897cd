// Turns js-yaml's events into Psych's: one list, in which each has its name, start line, start column, end line,
// end column, the number of its arguments, and those.
import type { DocumentEvent, Event, MappingEvent, ScalarEvent, SequenceEvent } from "js-yaml";
import { nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import { RArray } from "../../values/array.ts";
import { RString } from "../../values/string.ts";
import { type RSymbol, symbol } from "../../values/symbol.ts";

export type Library = typeof import("./library.ts");

type CollectionEvent = SequenceEvent | MappingEvent;

const utf8Stream = 1;
const blank = /(?:\s|#.*)*/y;
const blankOrIndicator = /(?:[\s,:?]|#.*)*/y;
/** An empty scalar stands after the indicator that calls for it. */
const indicator = /(?:\s|#.*)*(?:[:?]|-(?!\S))|/y;

const scalarName = symbol("scalar");

/** The end of a last line that has no line break counts as the start of another. */
function lineStartsOf(source: string): number[] {
  const starts = [0];
  const text = source.includes("\r") ? source.replace(/\r(?!\n)/g, "\n") : source;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  if (starts.at(-1)! < text.length) starts.push(text.length);
  return starts;
}

export class EventReader {
  private readonly results: Value[] = [];
  private readonly open: (DocumentEvent | CollectionEvent)[] = [];
  private readonly lineStarts: number[];
  private prefixes = new Map<string, string>();
  /** The end of the last token. */
  private offset = 0;
  private line = 0;

  constructor(
    private readonly source: string,
    private readonly library: Library,
  ) {
    this.lineStarts = lineStartsOf(source);
  }

  read(events: Event[]): Value[] {
    const { DOCUMENT, SCALAR, ALIAS, POP } = this.library.EVENT_ID;
    this.add("start_stream", 0, 0, utf8Stream);
    for (const event of events) {
      if (event.type === SCALAR) this.addScalar(event);
      else if (event.type === ALIAS)
        this.add("alias", event.anchorStart - 1, event.anchorEnd, this.anchor(event));
      else if (event.type === DOCUMENT) this.openDocument(event);
      else if (event.type === POP) this.close(this.open.pop()!);
      else this.openCollection(event);
    }
    this.add("end_stream", this.source.length, this.source.length);
    return this.results;
  }

  private add(name: string, start: number, end: number, ...values: Value[]): void {
    // Without a final line break, what follows the last token counts as being on a line of its own.
    const isToken = start < end || !name.startsWith("end_");
    this.begin(symbol(name), start, end, isToken);
    this.results.push(values.length);
    for (const value of values) this.results.push(value);
  }

  private begin(name: RSymbol, start: number, end: number, isToken: boolean): void {
    this.results.push(name);
    this.addPlace(start, isToken);
    this.addPlace((this.offset = end), isToken);
  }

  private addPlace(offset: number, isToken: boolean): void {
    const { lineStarts, source } = this;
    const target = isToken && offset === source.length && !source.endsWith("\n") ? offset - 1 : offset;
    let { line } = this;
    while (line > 0 && lineStarts[line] > target) line--;
    while (line + 1 < lineStarts.length && lineStarts[line + 1] <= target) line++;
    this.results.push((this.line = line), offset - lineStarts[line]);
  }

  private after(pattern: RegExp): number {
    pattern.lastIndex = this.offset;
    pattern.test(this.source);
    return pattern.lastIndex;
  }

  private anchor({ anchorStart, anchorEnd }: { anchorStart: number; anchorEnd: number }): Value {
    return anchorStart < 0 ? nil : new RString(this.source.slice(anchorStart, anchorEnd));
  }

  private tag({ tagStart, tagEnd }: ScalarEvent | CollectionEvent): RString | undefined {
    if (tagStart < 0) return undefined;
    const written = this.source.slice(tagStart, tagEnd);
    const full = written.startsWith("!<")
      ? written.slice(2, -1)
      : written.replace(/^!(?:[\w-]*!)?(?=.)/, (handle) => this.prefixes.get(handle) ?? handle);
    return new RString(
      full.replace(/(?:%[\da-f]{2})+/gi, (escaped) => new URLSearchParams(`=${escaped}`).get("")!),
    );
  }

  /** A node starts at its tag or its anchor. */
  private startOf({ tagStart, anchorStart }: ScalarEvent | CollectionEvent, content: number): number {
    return Math.min(content, tagStart < 0 ? content : tagStart, anchorStart < 0 ? content : anchorStart - 1);
  }

  private scalarSpan({ valueStart, valueEnd, tagEnd, anchorEnd, style }: ScalarEvent): [number, number] {
    const { PLAIN, LITERAL_BLOCK, FOLDED_BLOCK } = this.library.SCALAR_STYLE;
    if (valueStart < 0) {
      const end = Math.max(tagEnd, anchorEnd) < 0 ? this.after(indicator) : Math.max(tagEnd, anchorEnd);
      return [end, end];
    }
    if (style === PLAIN) return [valueStart, valueEnd];
    const isBlock = style === LITERAL_BLOCK || style === FOLDED_BLOCK;
    return isBlock ? [this.after(/(?:#.*|[^|>])*/y), valueEnd] : [valueStart - 1, valueEnd + 1];
  }

  private addScalar(event: ScalarEvent): void {
    const [content, end] = this.scalarSpan(event);
    const text = new RString(this.library.getScalarValue(this.source, event));
    const tag = this.tag(event);
    const isPlain = event.style === this.library.SCALAR_STYLE.PLAIN;
    this.begin(scalarName, this.startOf(event, content), end, true);
    // js-yaml numbers the styles as Psych does.
    this.results.push(
      6,
      text,
      this.anchor(event),
      tag ?? nil,
      tag ? tag.text === "!" : isPlain,
      !tag && !isPlain,
      event.style,
    );
  }

  private isMapping(event: CollectionEvent): boolean {
    return event.type === this.library.EVENT_ID.MAPPING;
  }

  private hasBrackets(event: CollectionEvent): boolean {
    return event.style === 2 && this.source[event.start] === (this.isMapping(event) ? "{" : "[");
  }

  private openCollection(event: CollectionEvent): void {
    const tag = this.tag(event);
    const end = event.start + Number(this.hasBrackets(event));
    const name = this.isMapping(event) ? "start_mapping" : "start_sequence";
    this.add(name, this.startOf(event, event.start), end, this.anchor(event), tag ?? nil, !tag, event.style);
    this.open.push(event);
  }

  private openDocument(event: DocumentEvent): void {
    const version = event.directives.flatMap((given) =>
      given.kind === "yaml" ? given.version.split(".") : [],
    );
    const handles = event.directives.flatMap((given): [string, string][] =>
      given.kind === "tag" ? [[given.handle, given.prefix]] : [],
    );
    this.prefixes = new Map([["!!", "tag:yaml.org,2002:"], ...handles]);
    const start = this.after(blank);
    const end = event.explicitStart ? this.after(/[^]*?^\uFEFF?---/my) : start;
    const pairs = handles.map((pair) => new RArray(pair.map((text) => new RString(text))));
    this.add(
      "start_document",
      start,
      end,
      new RArray(version.map(Number)),
      new RArray(pairs),
      !event.explicitStart,
    );
    this.open.push(event);
  }

  private close(event: DocumentEvent | CollectionEvent): void {
    const next = this.after(blank);
    if (event.type === this.library.EVENT_ID.DOCUMENT) {
      this.add("end_document", next, event.explicitEnd ? next + "...".length : next, !event.explicitEnd);
      return;
    }
    const name = this.isMapping(event) ? "end_mapping" : "end_sequence";
    if (this.hasBrackets(event)) {
      const bracket = this.after(blankOrIndicator);
      this.add(name, bracket, bracket + 1);
    } else this.add(name, next, next);
  }
}
