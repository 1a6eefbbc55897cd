// What a file has to know of the others in its program. src/survey.ts finds it out.

/** Each list holds names of methods. */
export interface Neighbours {
  /** May be protected, so a call has to say who makes it. */
  guarded: string[];
  /** May ask the block that they are given for its Binding. "lambda" also stands for `->`. */
  takingBindings: string[];
}

export const noNeighbours: Neighbours = { guarded: [], takingBindings: [] };

export const declaresForOthers = /\bprotected\b|\.binding\b/;

/** The part that can make a difference to this text, which is compiled again only when that changes. */
export function relevantTo(text: string, { guarded, takingBindings }: Neighbours): Neighbours {
  return {
    guarded: guarded.filter((name) => text.includes(`.${name.replace(/=$/, "")}`)),
    takingBindings: takingBindings.filter((name) => name === "lambda" || text.includes(name)),
  };
}
