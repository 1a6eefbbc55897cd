// Programs that call any method of a core value with any arguments. They reach the corners of the runtime that
// operations.ts does not list, where a linker must still know what a method calls, yields and returns.
import fc from "fast-check";
import { Chooser } from "../grammar.ts";
import { definition, joined, line, type Phrase, textOf } from "./phrases.ts";

/** Gives what real Ruby prints for a program. */
export type Ask = (program: Phrase) => Promise<string>;

const receivers = [
  "7",
  "-2",
  "2.5",
  "(3 / 2r)",
  "Complex(1, 2)",
  '"hello world".dup',
  '"größe 12".dup',
  '"a\\xffb".b',
  ":size",
  "nil",
  "[3, 1, 2]",
  "[3, 1, 2]",
  '["b", "a"]',
  "[[1, :a], [2, :b]]",
  "[1.5, nil, [2]]",
  "[Thing.new, Thing.new]",
  "({ a: 1, b: 2 })",
  '({ "k" => [1], 2 => nil })',
  "(1..4)",
  '("a".."c")',
  "(0.5..2.0)",
  "Set[1, 2]",
  "/l(?<o>o)?/",
  '"hello".match(/(?<a>l)(x)?/)',
  "[1, 2].each",
  "[1, 2].lazy",
  "1.step(5, 2)",
  "Pair.new(1, 'b')",
  "Thing.new",
  "Data.define(:a).new(1)",
  "Time.utc(2020, 1, 2)",
  "KeyError.new('no', key: 1, receiver: 2)",
  "->(a, b = 1) { [a, b] }",
  "2.method(:+)",
];

const passed = [
  "0",
  "1",
  "1",
  "2",
  "2",
  "-1",
  "1.5",
  "(1 / 2r)",
  "nil",
  "true",
  '"l"',
  '"o"',
  '"b"',
  '"utf-16le"',
  '"%d"',
  '"C*"',
  ":a",
  ":+",
  ":size",
  "/l/",
  "/(o)/",
  "(0..1)",
  "(1...3)",
  "[1]",
  "[2, [3]]",
  '["a"]',
  "({ a: 3 })",
  "Set[2]",
  "Integer",
  "Thing.new",
  "Thing.new",
];

const results = ["x", "x", "true", "nil", "1", "-1", "2.5", '"s"', ":s", "[x, 1]", "x.to_s", "Thing.new"];

const supports = [
  definition("class Thing", [
    "include Enumerable",
    "def each = (yield 1; yield 2, 3; self)",
    'def inspect = "thing"',
    'def to_s = "a thing"',
    "def to_int = 1",
    'def to_str = "l"',
    "def <=>(other) = 0",
    "def coerce(number) = [number, 2.0]",
  ]),
  line("Pair = Struct.new(:a, :b)"),
];

/** What differs from one run to the next, or from one C library to another. */
const unsteady =
  /^(hash|sample|shuffle!?|crypt|sort_by!?|source_location|backtrace.*|full_message|to_json.*|.*local.*|ruby2_keywords|binding|box|detailed_message)$/;

function withSupports(lines: Phrase[]): Phrase {
  const text = textOf({ pieces: lines });
  return structuredClone({
    pieces: [...supports.filter((_, index) => text.includes(["Thing", "Pair"][index])), ...lines],
  });
}

export async function listMethods(ask: Ask): Promise<string[][]> {
  const owners =
    "ancestors.take_while { it != Object }.reject { it.name&.match?(/DidYouMean|ErrorHighlight/) }.flat_map { it.instance_methods(false) }";
  const listed = await ask(
    withSupports(receivers.map((receiver) => line(`puts (${receiver}).class.${owners}.uniq.sort.join(" ")`))),
  );
  return listed.split("\n").map((names) => names.split(" ").filter((name) => !unsteady.test(name)));
}

function writeCall(chooser: Chooser, methods: string[][]): Phrase {
  const index = chooser.below(receivers.length);
  const values = Array.from({ length: chooser.pick([0, 0, 1, 1, 1, 2, 2, 3]) }, () => chooser.pick(passed));
  const name = chooser.pick(methods[index]);
  const call = name.endsWith("=")
    ? `public_send(${[`:${name}`, ...values].join(", ")})`
    : `${name}(${values.join(", ")})`;
  const block = ` { |x| p x; raise "enough" if (turns += 1) > 6; ${chooser.pick(results)} }`;
  const steps = [
    `turns = 0; receiver = ${receivers[index]}`,
    `result = receiver.${call}${chooser.oneIn(2) ? block : ""}`,
  ];
  return joined(steps, "; ");
}

/** Most calls raise, so Ruby first tries many, and the program gets one of those and a few of the others. */
export async function writeCoreCalls(seed: number, methods: string[][], ask: Ask): Promise<Phrase> {
  const arbitrary = fc.noBias(fc.gen()).map((source) => writeCall(new Chooser(source), methods));
  const calls = fc.sample(arbitrary, { seed, numRuns: 16 });
  const trials = calls.map((call) =>
    line("begin; ", call, '; puts "@returned"; rescue StandardError; puts "@raised"; end'),
  );
  const returns = ((await ask(withSupports(trials))).match(/^@\w+$/gm) ?? []).map(
    (mark) => mark === "@returned",
  );
  const chosen = [
    ...calls.filter((_, index) => returns[index]).slice(0, 3),
    ...calls.filter((_, index) => !returns[index]).slice(0, 1),
  ];
  const shown = "; p result, receiver; p result.first(3) if Enumerator === result";
  // Asking for the first elements would have every program link Enumerator.
  const show = seed % 4 === 0 ? shown : "; p result, receiver";
  return withSupports(chosen.map((call) => line("begin; ", call, show, "; rescue => error; p error; end")));
}
