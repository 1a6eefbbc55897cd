// Writes the program that a seed stands for, and a variation of it that must behave alike.
import fc from "fast-check";
import { Chooser } from "../grammar.ts";
import { methods, writeClasses, writePatches } from "./classes.ts";
import { Expressions, type Place } from "./expressions.ts";
import { definition, line, type Phrase, phrasesIn, textOf } from "./phrases.ts";
import { supports } from "./routes.ts";

const shownTypes = ["int", "str", "bool", "ints", "strs", "hash", "float", "number", "any", "any"];

// What a program prints with, and whether it looks at errors, changes what has to be linked.
const printers = [
  "p(<x>)",
  "p(<x>)",
  "puts(<x>)",
  'puts "= #{<x>}"',
  "puts <x>.inspect",
  'print(<x>, "\\n")',
];
const guards = [
  "<x>",
  'begin; <x>; rescue StandardError; puts "failed"; end',
  "begin; <x>; rescue => error; puts error.class; end",
  "begin; <x>; rescue => error; puts error.class, error.message; end",
];

function writeStatements(chooser: Chooser, expressions: Expressions, uses: Place["extras"]): Phrase[] {
  const [printer, guard] = [chooser.pick(printers), chooser.pick(guards)];
  const types = [...shownTypes, ...uses.map(([type]) => type).filter((type) => shownTypes.includes(type))];
  const extras = [...uses];
  return Array.from({ length: 2 + chooser.below(5) }, (_, index) => {
    const type = chooser.pick(types);
    const place = { depth: 1 + chooser.below(3), extras };
    let value = expressions.value(type, place);
    if (chooser.oneIn(4)) {
      const name = `${chooser.pick(["kept", "$kept"])}${index}`;
      value = { kind: type, pieces: [`(${name} = `, value, ")"] };
      extras.push([type, name]);
    }
    const printed = expressions.fill(printer, place, { x: () => value }, "statement");
    return line(expressions.fill(guard, place, { x: () => printed }, "statement"));
  });
}

function withSupports(parts: Phrase[]): Phrase[] {
  return supports.reduceRight((later, [mention, heading, members]) => {
    if (!mention.test(textOf({ pieces: later }))) return later;
    return [members ? definition(heading, members) : { ...line(heading), kind: "definition" }, ...later];
  }, parts);
}

function writeProgram(chooser: Chooser): Phrase {
  const expressions = new Expressions(chooser);
  const groups = [writePatches(chooser), ...(chooser.oneIn(3) ? [] : [writeClasses(chooser, expressions)])];
  const statements = writeStatements(
    chooser,
    expressions,
    groups.flatMap(({ uses }) => uses),
  );
  const pieces = withSupports([...groups.flatMap(({ definitions }) => definitions), ...statements]);
  pieces.forEach((piece, index) => {
    if (piece.kind === "definition" && chooser.oneIn(2)) piece.file = `part${index}`;
  });
  return { pieces };
}

/** Words that a compiler might be tempted to look for. */
const comments = [
  "protected :amount, :label",
  "block.binding; eval(text); TOPLEVEL_BINDING",
  "Fiber.yield; Enumerator.new { }.next; value.await",
  'require "missing"; require_relative "absent"',
  "send(name); const_get(name); def lambda; def method_missing",
];

/** Names that the core or the compiler knows, but that mean nothing special on an object of the program's. */
const knownNames = [
  "next",
  "peek",
  "resume",
  "await",
  "match",
  "gsub",
  "pop",
  "value",
  "wait",
  "new",
  "step",
  "attr_name",
  "constants",
];

const variations: Record<string, (program: Phrase, chooser: Chooser) => void> = {
  "with comments"(program, chooser) {
    for (const phrase of phrasesIn(program))
      if (phrase.kind === "line" && chooser.oneIn(2))
        phrase.pieces.splice(-1, 0, ` # ${chooser.pick(comments)}`);
  },
  "with a method renamed"(program, chooser) {
    const text = textOf(program);
    const { name } = chooser.pick(methods.filter(({ name }, rank) => rank === 0 || text.includes(name)));
    // A keyword needs a receiver.
    const known = chooser.pick(
      knownNames.filter((known) => known !== "next" || name === methods.at(-1)!.name),
    );
    for (const phrase of phrasesIn(program)) {
      // This name may be put together from pieces.
      if (phrase.kind === `name ${name}`) phrase.pieces = [`:${known}`];
      phrase.pieces = phrase.pieces.map((piece) =>
        typeof piece === "string" ? piece.replaceAll(name, known) : piece,
      );
    }
  },
  "with its classes moved"(program) {
    phrasesIn(program).forEach((phrase, index) => {
      if (phrase.kind === "definition") phrase.file = phrase.file ? undefined : `moved${index}`;
    });
  },
};

export interface Generated {
  program: Phrase;
  variation: string;
  varied: Phrase;
}

export function generate(seed: number): Generated {
  const arbitrary = fc.noBias(fc.gen()).map((source) => {
    const chooser = new Chooser(source);
    const program = writeProgram(chooser);
    const varied = structuredClone(program);
    const [variation, vary] = chooser.pick(Object.entries(variations));
    vary(varied, chooser);
    return { program, variation, varied };
  });
  return fc.sample(arbitrary, { seed, numRuns: 1 })[0];
}
