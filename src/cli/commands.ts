// What each command takes, and the help that is made of it.
import { tools } from "./load-tools.ts";
import type { Arguments, Option } from "./options.ts";
import { repl } from "./repl.ts";
import { run } from "./run.ts";

export interface Command {
  usage: string;
  summary: string;
  options: Option[];
  examples: string[];
  execute(given: Arguments): Promise<void>;
}

const help: Option = { flags: ["-h", "--help"], help: "show this help" };
const code: Option = {
  flags: ["-e", "--eval"],
  value: "CODE",
  help: "take the program from the command line",
};
const library: Option = {
  flags: ["-r", "--require"],
  value: "NAME",
  help: "require a library first (repeatable)",
};
const finding: Option[] = [
  { flags: ["-I", "--load-path"], value: "DIR", help: "let `require` search DIR (repeatable)" },
  {
    flags: ["--autoload"],
    value: "DIR",
    help: "load DIR/line_item.rb when LineItem is first used (repeatable)",
  },
  { flags: ["--no-gems"], help: "do not search the installed gems and Ruby's standard library" },
];

export const commands = new Map<string, Command>([
  [
    "run",
    {
      usage: "[OPTION]... [FILE | -e CODE] [ARGUMENT]...",
      summary: "Run a Ruby program. With no FILE, or with -, read it from standard input.",
      options: [
        code,
        ...finding,
        library,
        { flags: ["-c", "--check"], help: "check the syntax, and run nothing" },
        { flags: ["-n"], help: "run the program for each line of input, which is in $_" },
        { flags: ["-p"], help: "like -n, and print $_ afterwards" },
        { flags: ["-a"], help: "with -n or -p, split each line into $F" },
        { flags: ["-F"], value: "PATTERN", help: "where -a splits" },
        { flags: ["-l"], help: "chomp each line, and end each `print` with a newline" },
        help,
      ],
      examples: ["run -I lib report.rb sales.csv", "run -e 'p [3, 1, 2].sort'"],
      execute: run,
    },
  ],
  [
    "repl",
    {
      usage: "[OPTION]...",
      summary: "Evaluate Ruby as you type it. There, .js shows the JavaScript of the last input.",
      options: [...finding, library, help],
      examples: ["repl --autoload app/models"],
      execute: repl,
    },
  ],
  [
    "compile",
    {
      usage: "[FILE | -e CODE]",
      summary: "Print the JavaScript for one source. With no FILE, or with -, read standard input.",
      options: [code, help],
      examples: ["compile cart.rb", "compile -e '3.times { |n| puts n }'"],
      execute: (given) => tools().printCompiled(given),
    },
  ],
  [
    "build",
    {
      usage: "(ENTRY | DIR | -e CODE) -o OUTPUT [OPTION]...",
      summary: "Compile a program and all that it requires, with the part of the runtime that it uses.",
      options: [
        {
          flags: ["-o", "--output"],
          value: "PATH",
          help: "the folder to write; with --bundle the file, or - for standard output",
        },
        { ...code, help: "bundle this program, by default to standard output" },
        ...finding,
        { flags: ["--bundle"], help: "write one self-contained module" },
        {
          flags: ["--include"],
          value: "NAME",
          help: "also link what `require NAME` loads; * matches anything (repeatable)",
        },
        { flags: ["--with-compiler"], help: "link the compiler in, for eval of computed strings" },
        { flags: ["--source-map"], help: "write a source map beside each module" },
        { flags: ["-w", "--watch"], help: "build again whenever a source changes" },
        { flags: ["--declarations"], help: "write a .d.ts file beside each module" },
        { flags: ["--exports"], help: "export what the entry defines, even from a bundled script" },
        { flags: ["--no-exports"], help: "export nothing, for a smaller program that is only run" },
        { flags: ["--why"], value: "NAME", help: "print why a core method or class is linked (repeatable)" },
        { flags: ["--no-prune"], help: "keep the whole runtime" },
        help,
      ],
      examples: [
        "build main.rb -I lib -o out",
        "build main.rb --bundle -o app.mjs",
        "build -e 'puts 6 * 7' | node",
      ],
      execute: (given) => tools().build(given),
    },
  ],
  [
    "declarations",
    {
      usage: "FILE|DIR... [OPTION]...",
      summary: "Write the TypeScript declarations of Ruby files beside them. Nothing is built or run.",
      options: [
        ...finding,
        {
          flags: ["--nodenext"],
          help: "also write NAME.d.rb.ts, even if tsconfig.json does not call for it",
        },
        help,
      ],
      examples: ["declarations src"],
      execute: (given) => tools().declare(given),
    },
  ],
]);

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}\n`).join("");
}

function examplesOf(examples: string[]): string {
  return `Examples:\n${examples.map((example) => `  rubellite ${example}\n`).join("")}`;
}

export function commandHelp(name: string, { usage, summary, options, examples }: Command): string {
  const rows = options.map(({ flags, value, help }) => [flags.join(", ") + (value ? ` ${value}` : ""), help]);
  return `Usage: rubellite ${name} ${usage}\n\n${summary}\n\nOptions:\n${table(rows)}\n${examplesOf(examples)}`;
}

export function generalHelp(): string {
  const rows = [...commands].map(([name, { summary }]) => [name, summary.split(". ")[0].replace(/\.$/, "")]);
  return [
    "Rubellite compiles Ruby 4.0 to JavaScript.\n",
    "Usage: rubellite COMMAND [OPTION]...\n       rubellite [OPTION]... (FILE | -e CODE) [ARGUMENT]...   the same as `run`\n       rubellite COMMAND --help\n       rubellite --version\n",
    `Commands:\n${table(rows)}`,
    examplesOf([...commands.values()].flatMap(({ examples }) => examples)),
  ].join("\n");
}
