// `__callee__`. An alias shares its method's function, so for the few methods that ask which name they
// were called by, an alias gets a function of its own that notes it.
import { wrapping } from "../control/blocks.ts";
import { checked } from "../dispatch/arity.ts";
import type { MethodFunction } from "../dispatch/model.ts";

export function readingCallee(body: MethodFunction): MethodFunction {
  body.aliasAs = function (this: MethodFunction, name) {
    const alias = wrapping<MethodFunction>(body, function (...call) {
      const previous = body.calledAs;
      body.calledAs = name;
      try {
        return body.apply(this, call);
      } finally {
        body.calledAs = previous;
      }
    });
    alias.aliasAs = body.aliasAs;
    return this.unchecked ? checked(alias, this.minimum!, this.maximum!) : alias;
  };
  return body;
}
