// `system`, backquotes, `exec` and `IO.popen`.
import { checkArity } from "../../control/arguments.ts";
import { Kernel, nil, truthy } from "../../dispatch/classes.ts";
import { many, method, moduleFunction, singletonMethod } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { exitAtOnce } from "../../loading/main.ts";
import { array } from "../../values/array.ts";
import { toStr, tryAry } from "../../values/convert.ts";
import { raise, RuntimeErrorClass, SystemCallErrorClass, unsupported } from "../../values/exception.ts";
import { RHash } from "../../values/hash.ts";
import { attempt } from "../../values/rescue.ts";
import { RString } from "../../values/string.ts";
import { RSymbol, symbol } from "../../values/symbol.ts";
import { release } from "../io/channel.ts";
import { attach, close, IOClass, openChannel, RIO } from "../io/io.ts";
import { applyMode, closingAfter, parseMode } from "../io/opening.ts";
import { Pipe, PipeChannel } from "../io/pipes.ts";
import { read } from "../io/reading.ts";
import { Child } from "./child.ts";
import { type Command, parseCommand, popCommandOptions, redirect } from "./command.ts";
import { Process } from "./process.ts";
import { describeEnd, lastChild, RExitStatus } from "./status.ts";

function prepare(command: Command): Child {
  // This is what `$?` stays if the program cannot be started.
  const before = lastChild.status;
  lastChild.status = new RExitStatus(0, 127);
  const child = new Child(command);
  lastChild.status = before;
  return child;
}

moduleFunction(Kernel, "system", 1, many, (_self, values) => {
  const options = popCommandOptions(values);
  const raises = truthy(options.delete(symbol("exception")) ?? nil);
  const command = parseCommand(values, options);
  const run = (): Value => {
    const status = prepare(command).wait();
    const succeeded = status.code === 0 && !status.signal;
    if (succeeded || !raises) return succeeded;
    raise(RuntimeErrorClass, `Command failed with ${describeEnd(status)}: ${command.name}`);
  };
  return raises ? run() : attempt(run, SystemCallErrorClass, () => nil);
});

/** The program cannot be replaced, so it waits for the command and ends as that did. */
function replaceProgram(values: Value[]): never {
  const options = popCommandOptions(values);
  const { code, signalNumber } = new Child(parseCommand(values, options)).run();
  exitAtOnce(signalNumber ? 128 + signalNumber : code);
}

moduleFunction(Kernel, "exec", 1, many, (_self, values) => replaceProgram(values));
singletonMethod(Process, "exec", 1, many, (_self, values) => replaceProgram(values));

/** Makes `io`, which has its mode, lead to a child's input, from its output, or both. */
function openPipesTo(io: RIO, command: Command): RIO {
  const source = io.isReadable ? new Pipe() : undefined;
  const sink = io.isWritable ? new Pipe() : undefined;
  const farEnds = [sink && new PipeChannel(sink, undefined), source && new PipeChannel(undefined, source)];
  farEnds.forEach((end, number) => end && redirect(command, number, end));
  const child = prepare(command);
  for (const end of farEnds) if (end) release(end);
  io.isSynchronous = true;
  return attach(io, Object.assign(new PipeChannel(source, sink), { child: child.start() }));
}

moduleFunction(Kernel, "`", 1, 1, (_self, line) => {
  const io = openPipesTo(applyMode(new RIO(), parseMode()), parseCommand([toStr(line)], new RHash()));
  const output = read(io);
  close(io);
  return output;
});

const streamOptions =
  /^(mode|flags|(ex|in)ternal_encoding|encoding|(bin|text)mode|\w*newline|invalid|undef|replace|fallback)$/;

singletonMethod(IOClass, "popen", 1, many, (self, values, block) => {
  const given = popCommandOptions(values);
  const changes = values.length > 1 && values[0] instanceof RHash ? values.splice(0, 1) : [];
  checkArity(values.length, 1, 2);
  const words = tryAry(values[0])?.items.slice();
  const options = words ? popCommandOptions(words) : new RHash();
  given.forEach((key, value) => {
    if (!(key instanceof RSymbol && streamOptions.test(key.name))) options.set(key, value);
  });
  if (words?.[0] instanceof RHash) changes[0] = words.shift()!;
  // A list never goes to a shell, even if it has only one word.
  if (words?.length === 1 && !tryAry(words[0])) words[0] = array([words[0], words[0]]);
  const line = words ?? [toStr(values[0])];
  if (line[0] instanceof RString && line[0].text === "-") unsupported("Forking");
  const command = parseCommand([...changes, ...line], options);
  const io = openPipesTo(applyMode(new self.Instance!(), parseMode(values[1], given)), command);
  return block ? closingAfter(io, block) : io;
});

method(IOClass, "pid", 0, 0, (self) => {
  const channel = openChannel(self);
  return (channel instanceof PipeChannel ? channel.child?.run().pid : undefined) ?? nil;
});
