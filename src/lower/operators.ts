import type * as js from "./builders.ts";
import type { Context } from "./context.ts";
import type { Site } from "./send.ts";

/** A quicker form for calls whose receivers are too varied for an inline cache. */
export function fastOperator(
  context: Context,
  receiver: js.Expression,
  name: string,
  values: js.Element[],
  { isOwn }: Site,
): js.Expression | undefined {
  if (isOwn || values.length > 0) return;
  if (name === "!") return context.call("not", receiver);
}
