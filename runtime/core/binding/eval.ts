// Running a string of Ruby in a frame.
import type { Caller } from "../../control/caller.ts";
import { classOf, nil } from "../../dispatch/classes.ts";
import type { Value } from "../../dispatch/model.ts";
import type { RModule } from "../../dispatch/modules.ts";
import { compilerHook, type EvalBody } from "../../loading/compiler.ts";
import { type Definee, Scope } from "../../object/scope.ts";
import { toStr } from "../../values/convert.ts";
import { utf8 } from "../../values/encoding.ts";
import { raise, SyntaxErrorClass, unsupported } from "../../values/exception.ts";
import { toIndex } from "../../values/integer.ts";
import { textAs } from "../string/text.ts";
import type { Frame } from "./binding.ts";

/** A string, compiled ahead of time for each set of its `words` that may be local variables. */
export interface Precompiled {
  /** Left out for a literal, which can be nothing else. */
  text?: string;
  words: string[];
  /** By those words, joined with spaces. A string is the message of a syntax error. */
  versions: [locals: string, body: EvalBody | string][];
}

function precompiledFor(frame: Frame, { words, versions }: Precompiled): EvalBody | undefined {
  const locals = words.filter((word) => frame.locals.has(word)).join(" ");
  const body = versions.find(([key]) => key === locals)?.[1];
  return typeof body === "string" ? raise(SyntaxErrorClass, body) : body;
}

function explicitLocals({ locals }: Frame): string[] {
  const names: string[] = [];
  locals.forEach((local, name) => local.isImplicit || names.push(name));
  return names;
}

export function evalIn(
  frame: Frame,
  caller: Caller | undefined,
  code: Value,
  file: Value = nil,
  line: Value = nil,
): Value {
  const source = toStr(code);
  if (source.text === "self") return frame.self;
  const filename = file === nil ? `(eval at ${caller?.location ?? frame.location})` : toStr(file).text;
  const firstLine = line === nil ? 1 : toIndex(line);
  // The string's encoding is that of the source, unless it has a magic comment of its own.
  const declares = source.encoding !== utf8 && !/^(#!.*\n)?\s*#.*coding\s*[:=]/.test(source.text);
  const text = (declares ? `# encoding: ${source.encoding.name}\n` : "") + textAs(source, utf8);
  const precompiled = caller?.precompiled?.find((known) => (known.text ?? source.text) === source.text);
  const body =
    (precompiled && precompiledFor(frame, precompiled)) ??
    compilerHook.compileEval({
      text,
      filename,
      line: firstLine - Number(declares),
      locals: explicitLocals(frame),
      isRefined: !!frame.refinements,
    });
  // A `private` in the string holds only to its end.
  const { visibility } = frame.definee;
  try {
    return body(frame);
  } finally {
    frame.definee.visibility = visibility;
  }
}

/** The frame of the code that is calling a method such as `eval`. */
export function callerFrame(caller: Caller | undefined): Frame {
  return (
    caller?.binding?.frame ?? unsupported("Taking the caller's Binding through a computed or aliased name")
  );
}

/** The string form of `instance_eval` and `class_eval`. */
export function evalUnder(
  caller: Caller | undefined,
  self: Value,
  module: RModule,
  [code, file, line]: Value[],
  definee?: Definee,
): Value {
  const frame = callerFrame(caller);
  // `instance_eval` sees the constants of the receiver's class before the caller's, but not its class variables.
  const between =
    definee && Object.assign(new Scope(classOf(self), frame.scope), { lendsOnlyConstants: true });
  const scope = new Scope(module, between ?? frame.scope);
  scope.lendsOnlyConstants = !!definee;
  return evalIn({ ...frame, self, scope, definee: definee ?? scope }, caller, code, file, line);
}
