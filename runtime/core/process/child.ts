// A child process. Node can only wait for one by running it from start to end, so it runs once its input is
// complete, or once its output or status is needed.
import { errorCode, nodeModule } from "../../host/node.ts";
import { flushOutput } from "../../host/output.ts";
import { environment } from "../../host/process.ts";
import { absolutePath } from "../../loading/files.ts";
import { atExit } from "../../loading/main.ts";
import { binary } from "../../values/encoding.ts";
import { unsupported } from "../../values/exception.ts";
import { permits, statusOf } from "../file/status.ts";
import { Channel, release } from "../io/channel.ts";
import { raiseErrno } from "../io/errno.ts";
import { channelNumbered, openOnDisk } from "../io/opening.ts";
import { PipeChannel } from "../io/pipes.ts";
import { fromBytes } from "../string/text.ts";
import type { Command, FileToOpen, Redirection } from "./command.ts";
import { lastChild, RExitStatus } from "./status.ts";

type Target = Channel | number | null;

/** The path of a program, as it is found from `directory`. Raises what starting it would. */
function findProgram(name: string, directory: string, searchPath = environment.PATH): string {
  const isProgram = (path: string): boolean => !!statusOf(path)?.isFile() && permits(path, "X_OK");
  if (name.includes("/")) {
    const path = absolutePath(name, directory);
    return isProgram(path) ? name : raiseErrno(statusOf(path) ? "EACCES" : "ENOENT", ` - ${name}`);
  }
  const folders = (searchPath ?? "/usr/local/bin:/usr/bin:/bin").split(":");
  const paths = folders.map((folder) => absolutePath(name, absolutePath(folder)));
  return paths.find(isProgram) ?? raiseErrno("ENOENT", ` - ${name}`);
}

/** Each channel in the result has gained a user. */
function openTargets(redirections: Command["redirections"]): Target[] {
  const opened = new Map<Redirection, Channel>();
  const targets: Target[] = [0, 1, 2].map((number) => channelNumbered(number));
  try {
    for (const [number, target] of redirections) {
      if (target === null || typeof target === "number" || target instanceof Channel)
        targets[number] = target;
      else {
        if (!opened.has(target)) opened.set(target, openForChild(target));
        targets[number] = opened.get(target)!;
      }
    }
    for (const target of targets) if (target instanceof Channel) target.users++;
    return targets;
  } finally {
    for (const channel of opened.values()) release(channel);
  }
}

function openForChild({ path, flags, permissions }: FileToOpen): Channel {
  // The system keeps the position, since only the child uses it.
  return Object.assign(openOnDisk(path, flags, permissions, ` - ${path}`), { position: null });
}

/** Otherwise its bytes pass through us: the system does not know of it, or not where it stands. */
function isDirect({ descriptor, position, appends }: Channel): boolean {
  return descriptor !== undefined && (position === null || appends);
}

/** All that is left to read, without waiting for more. */
function remainingInput(channel: Channel): Buffer {
  let bytes = channel.unread;
  channel.unread = "";
  const pipe = channel instanceof PipeChannel ? channel.source : undefined;
  for (let chunk; channel.canFetch() && (chunk = channel.fetch(channel.position)); bytes += chunk)
    if (channel.position !== null) channel.position += chunk.length;
  if (pipe?.hasWriter) pipe.isCutShort = true;
  return Buffer.from(bytes, "latin1");
}

export class Child {
  private readonly path: string;
  private readonly directory: string;
  private readonly targets: Target[];
  private status: RExitStatus | undefined = undefined;
  private isRunning = false;

  constructor(private readonly command: Command) {
    if (!nodeModule("child_process")) unsupported("Starting a process outside Node");
    const { program, directory, variables, redirections } = command;
    if (!statusOf(directory)?.isDirectory())
      raiseErrno(statusOf(directory) ? "ENOTDIR" : "ENOENT", ` - ${directory}`);
    this.directory = absolutePath(directory);
    this.path = findProgram(program, this.directory, variables.PATH);
    this.targets = openTargets(redirections);
  }

  /** Runs it now, unless its input is a pipe that may yet be written to. */
  start(): this {
    const [input, ...outputs] = this.targets;
    if (input instanceof PipeChannel && input.source?.hasWriter) {
      input.source.readingChild = this;
      for (const output of outputs)
        if (output instanceof PipeChannel && output.sink) output.sink.writingChild = this;
      atExit(() => this.run());
    } else this.run();
    return this;
  }

  run(): RExitStatus {
    if (this.status) return this.status;
    if (this.isRunning) unsupported("A child process that reads its own output");
    this.isRunning = true;
    try {
      return (this.status = this.spawn());
    } finally {
      for (const target of this.targets) if (target instanceof Channel) release(target);
    }
  }

  wait(): RExitStatus {
    return (lastChild.status = this.run());
  }

  /** What Node is to give the child, and what a shell must then do since Node cannot. */
  private plan(): [stdio: (number | "pipe" | "ignore")[], shellSteps: string] {
    let steps = "";
    const stdio = Array.from(this.targets, (target, number) => {
      if (target instanceof Channel) {
        target.flush();
        if (isDirect(target)) return target.hostDescriptor();
        const first = this.targets.indexOf(target, 1);
        if (number === 0 || first === number) return "pipe";
        steps += ` ${number}>&${first}`;
      } else if (target !== undefined) steps += ` ${number}>&${target ?? "-"}`;
      return "ignore";
    });
    return [stdio, steps];
  }

  private spawn(): RExitStatus {
    const { program, words, variables, mask } = this.command;
    const [stdio, steps] = this.plan();
    const input = stdio[0] === "pipe" ? remainingInput(this.targets[0] as Channel) : undefined;
    const script = `${mask === undefined ? "" : `umask ${mask.toString(8)}; `}exec "$0" "$@"${steps}`;
    const usesShell = steps !== "" || mask !== undefined;
    flushOutput();
    const { pid, status, signal, error, output } = nodeModule("child_process")!.spawnSync(
      usesShell ? "/bin/sh" : this.path,
      usesShell ? ["-c", script, this.path, ...words.slice(1)] : words.slice(1),
      {
        argv0: usesShell ? "sh" : words[0],
        cwd: this.directory,
        env: variables,
        stdio,
        input,
        maxBuffer: Infinity,
      },
    );
    // A child need not read all of its input.
    if (error && errorCode(error) !== "EPIPE") raiseErrno(errorCode(error)!, ` - ${program}`);
    output.forEach((bytes, number) => {
      const target = this.targets[number];
      if (!bytes?.length || !(target instanceof Channel)) return;
      if (target instanceof PipeChannel && !target.sink?.hasReader) return;
      target.put(fromBytes(bytes, binary));
    });
    return new RExitStatus(pid, status ?? 0, signal ?? undefined);
  }
}
