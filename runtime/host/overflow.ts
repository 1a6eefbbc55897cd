// How each engine's stack runs out.

/** JavaScriptCore alone has proper tail calls, and alone gives an Error a `line`. */
export const hasTailCalls = "line" in new Error();

/**
 * A RangeError in V8 and JavaScriptCore, an InternalError in SpiderMonkey, or a SyntaxError from a regexp's compiler.
 * No regexp is used, since V8 aborts if it has to compile one with no stack left.
 */
export function isStackOverflow(thrown: unknown): thrown is Error {
  return (
    thrown instanceof Error &&
    thrown.name !== "Error" &&
    ["call stack", "much recursion", "Stack overflow"].some((words) => thrown.message.includes(words))
  );
}
