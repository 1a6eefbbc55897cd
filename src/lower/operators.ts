// Operators with a quicker form than a call of their own.
import type * as js from "./builders.ts";
import type { Context } from "./context.ts";
import type { Site } from "./send.ts";

/** The receivers of `!` are too varied for an inline cache. */
export function fastOperator(
  context: Context,
  receiver: js.Expression,
  name: string,
  values: js.Element[],
  { isOwn }: Site,
): js.Expression | undefined {
  if (name === "!" && !isOwn && values.length === 0) return context.call("not", receiver);
}
