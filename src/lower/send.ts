// The last step of every method call:   receiver[$name](block, ...arguments)
import * as js from "./builders.ts";
import type { Context } from "./context.ts";
import { defineeOf, refinementsOf, selfOf } from "./implicits.ts";
import { fastOperator } from "./operators.ts";

export interface Site {
  /** A call on self, which private methods answer too. */
  isOwn: boolean;
  /** Where the call stands in the source. */
  offset: number;
  /** The number of arguments, unless some are splats or keywords. */
  count?: number;
  /** The last argument may be `Keywords`. */
  hasKeywords?: boolean;
  block?: js.Expression;
  /** A lone identifier leaves out the block, so that a failure can be told from a call with `()`. */
  isBare?: boolean;
  /** What the callee may see of this frame. */
  caller?: js.Expression;
}

export function isRefined(context: Context, offset: number): boolean {
  return context.unit.options.isRefined || offset > context.unit.analysis.refinedFrom;
}

/** Gives the refined method that a call reaches, if any. Nothing where no refinement can be active. */
export function refinedCallee(
  context: Context,
  receiver: js.Expression,
  name: string,
  offset: number,
): js.Expression | undefined {
  if (!isRefined(context, offset)) return;
  return context.call("refined", refinementsOf(context), defineeOf(context), receiver, js.literal(name));
}

function mayBeProtected(context: Context, name: string, { isOwn }: Site): boolean {
  return !isOwn && context.unit.analysis.mayBeProtected(name);
}

/** The function that a call will reach. `receiver` may be read more than once. */
export function calleeOf(
  context: Context,
  receiver: js.Expression,
  name: string,
  site: Site,
  count = site.count,
): js.Expression {
  const slot = js.index(receiver, context.unit.selector(name, site.isOwn, count));
  const plain = mayBeProtected(context, name, site) ? context.call("visibleTo", selfOf(context), slot) : slot;
  const refined = refinedCallee(context, receiver, name, site.offset);
  return refined ? js.logical(refined, "??", plain) : plain;
}

export function send(
  context: Context,
  receiver: js.Expression,
  name: string,
  values: js.Element[],
  site: Site,
): js.Expression {
  const { unit } = context;
  const isCounted = !site.hasKeywords && values.every(({ type }) => type !== "SpreadElement");
  const count = isCounted ? values.length : site.count;
  const omitsBlock = !site.block && values.length === 0 && (site.isBare || !site.isOwn);
  const passed = omitsBlock ? [] : [site.block ?? js.literal(null), ...values];
  if (!site.caller && !isRefined(context, site.offset) && !mayBeProtected(context, name, site)) {
    const fast = site.block ? undefined : fastOperator(context, receiver, name, values, site);
    return unit.locate(
      fast ?? js.callWith(calleeOf(context, receiver, name, site, count), passed),
      site.offset,
    );
  }
  const [first, again] = context.reuse(receiver);
  const callee = calleeOf(context, again, name, site, count);
  const call = site.caller
    ? context.call("callFrom", site.caller, callee, again, ...passed)
    : js.invoke(callee, "call", again, ...passed);
  unit.locate(call, site.offset);
  return first === again ? call : js.sequence(first, call);
}
