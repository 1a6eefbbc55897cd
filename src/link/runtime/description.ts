// What the build found out about the runtime by loading it. It writes this to dist/, beside the model's table.

/** The top-level names that runtime/landmarks.ts has been given in the compiled runtime. */
export type Landmarks = Record<keyof typeof import("../../../runtime/landmarks.ts").landmarks, string>;

/** What a top-level variable holds. Modules go by their places in the model's table. */
export type Held =
  | { module: number }
  | { instanceOf: number }
  /** A JavaScript class: the Ruby classes whose instances it has, and the one that it is the very class of. */
  | { classes: number[]; represents?: number };

export interface StatementDescription {
  /** "runtime/core/file.ts:12" */
  location: string;
  /** It defines methods, constants, globals or libraries by name, and stays only if one of those is wanted. */
  isByName?: boolean;
  globals?: string[];
  features?: string[];
  /** The JavaScript class that it makes a Ruby class of. */
  serves?: string;
  /** The selectors that it makes as it runs. */
  selectors?: string[];
}

export interface RuntimeDescription {
  statements: StatementDescription[];
  held: Record<string, Held>;
  landmarks: Landmarks;
  /** The libraries that the runtime itself may require. */
  libraries: string[];
  /** The top-level name behind each export. */
  exports: Record<string, string>;
}
