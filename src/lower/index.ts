import type { FunctionExpression } from "estree";
import { bindFrame, newBinding } from "./bindings.ts";
import * as js from "./builders.ts";
import { bindNesting } from "./classes.ts";
import { Context } from "./context.ts";
import { lowerFunction } from "./functions.ts";
import type { Unit } from "./unit.ts";

export { Unit, type Usage } from "./unit.ts";

/** The function that runs a whole file, or the string of an `eval`. */
export function lowerProgram(unit: Unit): FunctionExpression {
  const { program, analysis, options } = unit;
  const context = new Context(unit, analysis.scopes.get(program)!, undefined, "<main>");
  analysis.awaits.settle(options.isEval);
  if (analysis.awaits.misplaced) unit.fail(...analysis.awaits.misplaced);
  if (program.data !== undefined && !options.isEval) {
    const values = [unit.source.filename, unit.source.asSaved(program.data)].map((text) => js.literal(text));
    unit.preamble.push(js.statement(context.call("defineData", ...values)));
  }
  const body = lowerFunction(context, program.body, () => {
    if (options.isEval) return bindFrame(context);
    const parameters = bindNesting(context);
    if (analysis.exposesTopLevel) {
      context.run(
        context.call(
          "offerTopLevel",
          js.literal(unit.source.filename),
          js.arrow([], newBinding(context, program)),
        ),
      );
    }
    return parameters;
  });
  unit.names.avoid(unit.usage.helpers);
  return body as FunctionExpression;
}
