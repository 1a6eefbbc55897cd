function kindOfThis(this: unknown): string {
  return typeof this;
}

/** Outside strict mode an Integer's methods get a Number object as `this`, and give wrong answers. */
export function checkStrictMode(): void {
  if (kindOfThis.call(0) === "number") return;
  throw new Error(
    'Compiled Ruby needs strict mode: bundle it as an ES module, or start the bundle with "use strict".',
  );
}
