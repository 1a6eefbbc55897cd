// Maps the lines of the engine's stack to Ruby files, lines and labels. Nothing is decoded until a backtrace is read.
import { isLinked } from "../dispatch/reflection.ts";
import { captureStack, stackLines, textBeforeReprinting } from "../host/stack.ts";
import type { Compiled } from "./compiled.ts";

export interface RubyFrame {
  file: string;
  line: number;
  /** As in "block in total" or "<main>". */
  label: string;
}

/** From this offset in a body's text on, calls come from this line and label of Ruby. */
type Place = [offset: number, line: number, labelIndex: number];

/** Where a compiled body stands in its script. Lines, columns and offsets count from its probe. */
interface Region {
  script: string;
  line: number;
  column: number;
  /** What to take from a column of a later line. Bun's point at the start of a word, and once counted from 0. */
  firstColumn: number;
  lines: string[];
  /** The last comes first. */
  places: Place[];
  code: Compiled<object>;
  topLabel: string;
}

const undecoded: [code: Compiled<object>, topLabel: string][] = [];
const regions: Region[] = [];
const known = new Map<string, RubyFrame | undefined>();

/** Makes the frames of `code` known. `topLabel` replaces "<main>" in its labels. */
export function trackFrames(code: Compiled<object>, topLabel = "<main>"): void {
  if (isLinked(rubyFrameAt)) undecoded.push([code, topLabel]);
}

/** Nothing if a minifier or bundler has moved things: backtraces leave the file out rather than lie. */
export function placesInTable({ length, table }: Compiled<object>, text: string): Place[] | undefined {
  if (text.length !== length) return;
  const place: Place = [0, 0, 0];
  return table!
    .split(" ")
    .map((steps) => steps.split(",").map((step, index) => (place[index] += Number(step))) as Place)
    .reverse();
}

export function placesInMarkers(text: string): Place[] {
  return [...text.matchAll(/["'`]@~(\d+):(-?\d+)/g)]
    .map((marker): Place => [marker.index, Number(marker[2]), Number(marker[1])])
    .reverse();
}

function partsOf(site: string): [head: string, line: number, column: number] {
  const [, head = "", line, column] = /(.*):(\d+):(\d+)\)?$/.exec(site) ?? [];
  return [head, Number(line), Number(column)];
}

/** The stack's line for the call that starts a body, which it makes if it is given no arguments. */
function probe(body: object): string {
  let holder: Error | undefined;
  try {
    (body as () => void).call([
      () => {
        throw (holder = captureStack(3));
      },
    ]);
  } catch (thrown) {
    if (thrown !== holder) throw thrown;
  }
  return stackLines(holder!)[2] ?? "";
}

function decode(code: Compiled<object>, topLabel: string): void {
  if (!code.labels$$) return;
  const [head, line, column] = partsOf(probe(code.body));
  const script = head.slice(head.indexOf("@") + 1);
  // Deno applies a source map before anything can see the stack, and no position is then one in the text.
  if ("Deno" in globalThis && script.endsWith(".rb")) return;
  const original = textBeforeReprinting(script, line, column);
  const whole = original?.split("labels$$")[0] ?? `${code.body}`;
  const text = whole.slice(whole.indexOf("this[0](") + 7, whole.lastIndexOf("}"));
  const places = code.table
    ? isLinked(placesInTable) && placesInTable(code, text)
    : isLinked(placesInMarkers) && placesInMarkers(text);
  if (script && places)
    regions.push({
      script,
      line,
      column,
      firstColumn: original ? 0 : 1,
      lines: text.split("\n"),
      places,
      code,
      topLabel,
    });
}

/** Whether any compiled code can be found in a stack. */
export function canFindFrames(): boolean {
  // Each leaves the list only once it is done, since the stack may be nearly full.
  for (; undecoded.length > 0; undecoded.pop()) decode(...undecoded.at(-1)!);
  return regions.length > 0;
}

function findFrame(site: string): RubyFrame | undefined {
  const [head, line, column] = partsOf(site);
  for (const region of regions) {
    const { script, lines, places, code } = region;
    // Bun has its own form for a stack that the collector has turned into text.
    if (!["@", "(", "at "].some((lead) => head.endsWith(lead + script))) continue;
    const row = line - region.line;
    let offset = column - (row ? region.firstColumn : region.column);
    if (!(offset >= 0 && offset < lines[row]?.length)) continue;
    for (let index = 0; index < row; index++) offset += lines[index].length + 1;
    const place = places.find(([start]) => start <= offset);
    if (!place) return;
    const [label, file = code.file] = code.labels$$![place[2]].split("\n");
    return { file, line: place[1], label: label.replace("<main>", region.topLabel) };
  }
}

/** Nothing for a call in the runtime, or in any other JavaScript. `canFindFrames` must come first. */
export function rubyFrameAt(site: string): RubyFrame | undefined {
  if (!known.has(site)) known.set(site, findFrame(site));
  return known.get(site);
}
