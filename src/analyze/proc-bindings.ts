// What a file asks of its Procs' Bindings: all of one, or only its `self`, which most blocks can tell with no help.
import { hasFlow } from "../model/core.ts";
import type { Analysis } from "./analysis.ts";
import { isEval, isKernelCall } from "./calls.ts";
import { staticText } from "./children.ts";
import type * as Ruby from "../parse/ast.ts";

function askedForSelf(call: Ruby.Call): Ruby.Argument | undefined {
  const { name, receiver, arguments: values } = call;
  if (hasFlow(name, "bindingReceiver")) return receiver;
  return isEval(call) && staticText(values[0]) === "self" ? (values[1] ?? receiver) : undefined;
}

export class ProcBindings {
  private readonly onlyForSelf = new Set<Ruby.Argument>();

  constructor(private readonly analysis: Analysis) {}

  /** A call comes before those in its receiver and its arguments. */
  note(call: Ruby.Call): void {
    const asked = askedForSelf(call);
    if (asked) this.onlyForSelf.add(asked);
    if (!hasFlow(call.name, "procBinding") || isKernelCall(call)) return;
    this.analysis.asksForReceivers = true;
    if (!this.onlyForSelf.has(call)) this.analysis.asksForBindings = true;
  }
}
