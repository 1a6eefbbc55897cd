// What a backtrace calls a method whose owner is not known until its `def` runs.
import { labelOf } from "../dispatch/core-frames.ts";
import type { MethodFunction } from "../dispatch/model.ts";
import type { RubyFrame } from "./frames.ts";

/** The first and the latest function that each `def` has made, by its "file:line name". */
const definitions = new Map<string, MethodFunction[]>();

/** For a `def` whose owner the compiler cannot tell. Its labels end in a zero byte and `place`. */
export function labelledLater(place: string, body: MethodFunction): MethodFunction {
  definitions.set(place, [definitions.get(place)?.[0] ?? body, body]);
  return body;
}

/** A frame does not tell which function it runs, so a `def` that has served several owners names none. */
export function withOwner(frame: RubyFrame): RubyFrame {
  const [prefix, place] = frame.label.split("\0");
  if (!place) return frame;
  const [first, latest] = definitions.get(place)!.map(({ entry }) => entry && labelOf(entry));
  return { ...frame, label: prefix + (first && first === latest ? first : place.split(" ").at(-1)) };
}
