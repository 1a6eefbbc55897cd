// What a file has to know of the others in its program. src/survey.ts finds it out.

/** Each list holds names of methods. */
export interface Neighbours {
  /** May be protected, so a call has to say who makes it. */
  guarded: string[];
  /** May ask the block that they are given for its Binding. "lambda" also stands for `->`. */
  takingBindings: string[];
  /** May pause a Fiber or an Enumerator. "call" stands for any way of running a Proc. */
  pausing: string[];
  /** Are given something that may pause. Here the name follows its place: "block walk", "0 Tree.new". */
  given: string[];
}

export const noNeighbours: Neighbours = { guarded: [], takingBindings: [], pausing: [], given: [] };

/** A Fiber, or a call that may drive an Enumerator from outside. */
export const drivesTwins = /Fiber|\.(next|peek)(_values)?\b(?!\(\w)/;

export const declaresForOthers = /\bprotected\b|\.binding\b/;

function mayDefine(text: string, name: string): boolean {
  if (name.endsWith(".new")) return text.includes(name.slice(0, -4)) && text.includes("def initialize");
  return ["def ", "def self.", "define_method(:", "define_method :"].some((head) =>
    text.includes(head + name),
  );
}

/** The part that can make a difference to this text, which is compiled again only when that changes. */
export function relevantTo(
  text: string,
  { guarded, takingBindings, pausing, given }: Neighbours,
): Neighbours {
  return {
    guarded: guarded.filter((name) => text.includes(`.${name.replace(/=$/, "")}`)),
    takingBindings: takingBindings.filter((name) => name === "lambda" || text.includes(name)),
    pausing: pausing.filter((name) => name === "call" || text.includes(name)),
    given: given.filter((key) => mayDefine(text, key.slice(key.indexOf(" ") + 1))),
  };
}
