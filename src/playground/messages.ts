// What the workers tell the page. The page sends them nothing but Ruby text.

export const filename = "main.rb";

export interface Problem {
  line: number;
  column: number;
  length: number;
  message: string;
}

export interface Compiled {
  code: string;
  /** For each Ruby line, the lines of `code` that come from it. Both count from 1. */
  lines: Map<number, number[]>;
}

export type Compilation = Compiled | { problem: Problem };

export type Progress = { text: string; isError: boolean } | { milliseconds: number };
