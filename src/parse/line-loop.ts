// Ruby's -n, -p, -a, -l and -F, which put a program in a loop over the lines of its input.
import { Source } from "../diagnostics/source.ts";
import type { Node, Program } from "./ast.ts";
import { sequence } from "./convert/builders.ts";
import { parse } from "./index.ts";

export interface LineSwitches {
  loops: boolean;
  prints: boolean;
  splits: boolean;
  chomps: boolean;
  separator?: string;
}

/** Its nodes stand at the start of the program. */
function snippet(text: string): Node {
  const tree = JSON.stringify(parse(new Source(text, "-")).body);
  return JSON.parse(tree, (key, value) => (/^(start|end|nameStart)$/.test(key) ? 0 : value));
}

/** These are blocks, so they share `$_` and `$~` with the top level. */
const editingMethods = ["sub", "gsub", "chop", "chomp"].map(
  (name) => `
    Kernel.define_method(:${name}) { |*values, &block| $_ = $_.${name}(*values, &block) }
    Kernel.send(:module_function, :${name})`,
);

export function applyLineSwitches(program: Program, switches: LineSwitches): void {
  const { loops, prints, splits, chomps, separator } = switches;
  const flags = Object.entries({ a: splits, l: chomps, p: prints }).filter(([, isOn]) => isOn);
  const setUp = [
    ...flags.map(([letter]) => `$-1 = true; alias $-${letter} $-1`),
    chomps ? "$\\ = $/" : "",
    separator === undefined ? "" : `$; = Regexp.new('${separator.replace(/['\\]/g, "\\$&")}')`,
    ...(loops ? editingMethods : []),
  ];
  const statements = program.body.type === "sequence" ? program.body.statements : [program.body];
  const turn = statements.slice(program.beginBlockCount);
  const loop: Node = {
    type: "while",
    start: 0,
    end: program.end,
    condition: snippet(`gets(chomp: ${chomps})`),
    body: sequence(program, [
      snippet(splits ? "$F = $_.split" : ""),
      ...turn,
      snippet(prints ? "print $_" : ""),
    ]),
    until: false,
    bodyFirst: false,
  };
  program.body = sequence(program, [
    snippet(setUp.join("\n")),
    ...statements.slice(0, program.beginBlockCount),
    ...(loops ? [loop] : turn),
  ]);
}
