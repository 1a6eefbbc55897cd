// How each engine says that its stack is full. V8 aborts if it has to compile a regexp with no stack left, so none is used.

/** A RangeError in V8 and JavaScriptCore, an InternalError in SpiderMonkey, and a SyntaxError from a regexp's compiler. */
export function isStackOverflow(thrown: unknown): thrown is Error {
  return (
    thrown instanceof Error &&
    ["call stack", "too much recursion", ": Stack overflow"].some((words) => thrown.message.includes(words))
  );
}
