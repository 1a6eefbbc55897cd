// The arguments of `system` and its like: an environment, a command line and options.
import { checkArity } from "../../control/arguments.ts";
import { popOptions } from "../../control/keyword-parameters.ts";
import { nil, truthy } from "../../dispatch/classes.ts";
import { many } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { environment } from "../../host/process.ts";
import { absolutePath } from "../../loading/files.ts";
import { RArray } from "../../values/array.ts";
import { toStr, tryAry } from "../../values/convert.ts";
import { utf8 } from "../../values/encoding.ts";
import { ArgumentErrorClass, raise, unsupported } from "../../values/exception.ts";
import { RHash, tryHash } from "../../values/hash.ts";
import { toIndex } from "../../values/integer.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { toPath, toPathString } from "../file/paths.ts";
import type { Channel } from "../io/channel.ts";
import { openChannel, tryIO } from "../io/io.ts";
import { channelNumbered, parseMode } from "../io/opening.ts";
import { textAs } from "../string/text.ts";

export interface FileToOpen {
  path: string;
  flags: number;
  permissions: Value;
}

/** Where a child's descriptor leads: to a channel, a file, another of its descriptors, or nowhere. */
export type Redirection = Channel | FileToOpen | number | null;

export interface Command {
  /** A path, or a name to look for in PATH. */
  program: string;
  /** What a message calls it. */
  name: string;
  /** The first is the name that the program is told it has. */
  words: string[];
  variables: Record<string, string | undefined>;
  directory: string;
  mask?: number;
  redirections: Map<number, Redirection>;
}

const shellSigns = /[*?{}[\]<>()~&|\\$;'`"\n#]|^\s*[^\s/]*=/;
/** Reserved words and special built-ins. Like Ruby, we look for any other word, even `cd`, in PATH. */
const shellWords =
  "! . : break case continue do done elif else esac eval exec exit export fi for if in readonly return set " +
  "shift then times trap unset until while";

function wordOf(value: Value): string {
  const text = textAs(toStr(value), utf8);
  return text.includes("\0") ? raise(ArgumentErrorClass, "string contains null byte") : text;
}

function programAndWords([first, ...rest]: Value[]): Pick<Command, "program" | "name" | "words"> {
  const pair = tryAry(first)?.items;
  if (pair && pair.length !== 2) raise(ArgumentErrorClass, "wrong first argument");
  const program = wordOf(toPathString(pair?.[0] ?? first));
  if (pair || rest.length > 0)
    return { program, name: program, words: [pair ? wordOf(pair[1]) : program, ...rest.map(wordOf)] };
  const words = program.split(/[ \t]+/).filter(Boolean);
  const needsShell = shellSigns.test(program) || shellWords.split(" ").includes(words[0]);
  if (needsShell) return { program: "/bin/sh", name: program, words: ["sh", "-c", program] };
  return { program: words[0] ?? "", name: words[0] ?? "", words };
}

function descriptorOf(value: Value): number {
  const number =
    value instanceof RSymbol
      ? ["in", "out", "err"].indexOf(value.name)
      : typeof value === "number"
        ? value
        : (tryIO(value)?.number ?? raise(ArgumentErrorClass, "wrong exec redirect"));
  return number < 0 ? raise(ArgumentErrorClass, "wrong exec redirect") : number;
}

function redirectionOf(value: Value, numbers: number[]): Redirection {
  if (value === symbol("close")) return null;
  if (value instanceof RArray) {
    const [target, mode, permissions = 0o644] = value.items;
    if (target === symbol("child")) return descriptorOf(mode);
    return { path: toPath(target), flags: parseMode(mode).flags, permissions };
  }
  if (value instanceof RString) {
    const mode = numbers.every((number) => number === 1 || number === 2) ? "w" : "r";
    return { path: toPath(value), flags: parseMode(nil, undefined, mode).flags, permissions: 0o644 };
  }
  if (value instanceof RSymbol || typeof value === "number") return channelNumbered(descriptorOf(value));
  return openChannel(tryIO(value) ?? raise(ArgumentErrorClass, "wrong exec redirect action"));
}

export function redirect({ redirections }: Command, number: number, target: Redirection): void {
  if (redirections.has(number)) raise(ArgumentErrorClass, `fd ${number} specified twice`);
  if (number > 9) unsupported("Giving a child process a descriptor above 9");
  redirections.set(number, target);
}

function applyOption(command: Command, key: Value, value: Value): void {
  const name = key instanceof RSymbol && !/^(in|out|err)$/.test(key.name) ? key.name : undefined;
  if (name === undefined) {
    if (key instanceof RString) raise(ArgumentErrorClass, "wrong exec option");
    const numbers = (key instanceof RArray ? key.items : [key]).map(descriptorOf);
    const target = redirectionOf(value, numbers);
    for (const number of numbers) redirect(command, number, target);
  } else if (name === "chdir") command.directory = toPath(value);
  else if (name === "umask") command.mask = toIndex(value);
  else if (name === "unsetenv_others") {
    if (truthy(value)) command.variables = {};
  } else if (/^(pgroup|uid|gid|rlimit_\w+)$/.test(name)) {
    if (truthy(value)) unsupported(`The option ${name}:`);
  } else if (name !== "close_others") raise(ArgumentErrorClass, `wrong exec option symbol: ${name}`);
}

/** Removes the trailing Hash, and gives a copy of it. */
export function popCommandOptions(values: Value[]): RHash {
  return (values.length > 1 ? popOptions(values)?.copy() : undefined) ?? new RHash();
}

export function parseCommand(values: Value[], options: RHash): Command {
  const changes = values[0] instanceof RString ? undefined : tryHash(values[0] ?? nil);
  const line = values.slice(changes ? 1 : 0);
  checkArity(line.length, 1, many);
  const command: Command = {
    ...programAndWords(line),
    variables: { ...environment },
    directory: absolutePath("."),
    redirections: new Map(),
  };
  options.forEach((key, value) => applyOption(command, key, value));
  changes?.forEach((key, value) => {
    const name = wordOf(key);
    if (name.includes("=")) raise(ArgumentErrorClass, `environment name contains a equal : ${name}`);
    command.variables[name] = value === nil ? undefined : wordOf(value);
  });
  return command;
}
