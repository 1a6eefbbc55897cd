// Programs that nest closures, loops, jumps, exceptions and assignments. harness.rb has what they call.
import { type Chooser, fill, textsOf } from "./grammar.ts";

/** What may be written at a place. */
interface Place {
  depth: number;
  /** The method of the program that the place is in. */
  method: "run" | "inner" | "made";
  /** What `break` and `next` would leave. */
  leaves?: "block" | "loop";
  allowsRedo?: boolean;
  allowsRetry?: boolean;
}

const iterators = [
  "[1, 2].each { |v| <block> }",
  "[1, 2].map { |v| <block> }",
  "[1, 2].select { |v| <block> }",
  "[1, 2].find { |v| <block> }",
  "[1, 2].all? { |v| <block> }",
  "[1, 2].each_with_index { |v, c| <block> }",
  "[1, 2].each.with_index { |v, c| <block> }",
  "[1, 2].inject(0) { |v, c| <block> }",
  "{ k: 1, j: 2 }.each { |c, v| <block> }",
  "2.times { |v| <block> }",
  "1.upto(2) { |v; a| <block> }",
  "(1..2).each { <block> }",
  "(1..3).lazy.map { |v| <block> }.first(2)",
  "loop { break unless more; <block> }",
  "7.then { |v| <block> }",
  "Pair.new.map { |v| <block> }",
  "Pair.new.find { |v| <block> }",
  "Pair.new.take_while { |v| <block> }",
  "walk { |v| <block> }",
  "walk(<operand>) { |v| <block> }",
  "walk do |v| <block>; ensure; <cleanup>; end",
  "relay { |v| <block> }",
  "nested { |v| <block> }",
  "tidy { |v| <block> }",
  "shield { |v| <block> }",
  "overrule { |v| <block> }",
  "(go ? self : nil)&.walk(<operand>) { <block> }",
];

const closures = [
  "proc { |v| <block> }.call(<value>)",
  "Proc.new { <block> }.()",
  "lambda { |v| <block> }.call(<value>)",
  "->(v, c = t(v)) { <block> }[<value>]",
  "walk(&proc { |v| <block> })",
  "[1, 2].each(&->(v) { <block> })",
  "instance_exec(<operand>) { |v| <block> }",
  "as_method { |v| <block> }",
  "keep { <block> }",
  "keep(&-> { <block> })",
  "use { <block> }",
  "catch(:one) { <block> }",
  "catch(:two) { <block> }",
];

const loops = [
  "(while more do <loop> end)",
  "(while more do begin; <exit>; ensure; <exit>; end end)",
  "(until !more do <loop> end)",
  "(while (<test>; more) do <loop> end)",
  "(begin; <loop>; end while more)",
  "(for v in [1, 2] do <block> end)",
  "(for c, a in [[1, 2], [t(<variable>)]] do <block> end)",
  "(for box.item in Pair.new do <block> end)",
];

const handlers = [
  "begin; <body>; rescue Oops; <rescue>; end",
  "begin; <body>; rescue => c; c = c.message; <rescue>; end",
  "begin; <body>; rescue Worse; <rescue>; rescue *[Oops, LocalJumpError]; <rescue>; end",
  "begin; <body>; rescue (<value>; Oops); <rescue>; end",
  "begin; <body>; rescue; <rescue>; else; <body>; end",
  "begin; <body>; ensure; <ensure>; end",
  "begin; <body>; ensure; error; end",
  "begin; <body>; rescue Oops; <rescue>; ensure; <ensure>; end",
  "begin; <body>; rescue; <rescue>; else; <value>; ensure; <ensure>; end",
  "begin; raise Oops, '<number>'; rescue; <rescue>; end",
  "begin; raise Worse, '<number>' if go; ensure; <ensure>; end",
  "(<value> rescue <value>)",
  "walk do |v| <block>; rescue Oops; error; ensure; <cleanup>; end",
];

const expressions = [
  "[<value>, <value>, <value>]",
  "[*<value>, <value>]",
  "{ <value> => <value>, k: <value> }",
  '"#{<value>}-#{<value>}"',
  "list(<value>, <value>)",
  "list(*<value>, <value>, k: <value>)",
  "list(<value>, &(<value>; nil))",
  "box(<value>)[<value>]",
  "(box(<value>) + <value>)",
  "(number(<value>) + number(<value>) * 2)",
  "(<value> && <value>)",
  "(<value> || <value>)",
  "(!<value>)",
  "(<value> ? <value> : <value>)",
  "(if <value> && <value> then <value> elsif <value> then <value> end)",
  "(<value> unless <value> || <value>)",
  "(case <value> when <value>, nil then <value> when *<value> then <value> else <value> end)",
  "(case <value>; in Integer => c if <value> then <value>; in [v, *] then <value>; else <value> end)",
  "<operand>&.then { |v| <block> }",
];

const assignments = [
  "(<variable> = <value>)",
  "(<variable> ||= <value>)",
  "(<variable> &&= <value>)",
  "(n += number(<value>))",
  "[n, (n += 1; <value>), n]",
  "(<variable>, <variable> = <value>, <value>)",
  "(<variable>, <variable> = <variable>, <value>; <variable>)",
  "(<variable>, (box(<value>).item, *<variable>), box[<value>] = <value>)",
  "(box(<value>).item, box[<variable>] = <value>, <value>; 0)",
  "(box(<value>).item = <value>)",
  "(box[<value>, <variable>] = <value>)",
  "(box[<value>] ||= <value>)",
  "(box[*<value>] &&= <value>)",
  "(box(<value>).item += number(<value>))",
  "((go ? box : nil)&.item = <value>)",
  "((go ? box : nil)&.item ||= <value>)",
];

const families = [iterators, closures, loops, expressions, assignments];

const plainValues = ["t(<number>)", "t(<number>)", "t(<variable>)", "<variable>", "t(nil)", "error", "kept"];

function calls({ method }: Place): string[] {
  if (method === "inner")
    return ["yield(<value>)", "t(yield(<number>))", "super()", "super() { |v| <block> }"];
  const iterating = ["inner { |v| <block> }", "inner { |v| <block> }"];
  return method === "made" ? iterating : [...iterating, "made(<value>)"];
}

function jumps({ leaves }: Place): string[] {
  const raises = ["raise Oops, '<number>'", "raise Worse, '<number>'", "throw :one, <value>", "throw :two"];
  const exits = leaves ? ["break <value>", "break <value>", "break", "next <value>", "next"] : [];
  return ["return <value>", "return", ...raises, "raise", ...exits, ...exits];
}

function outsideLoop(place: Place): Place {
  return place.leaves === "loop" ? { ...place, leaves: undefined, allowsRedo: false } : place;
}

class Writer {
  private numbers = 10;

  private readonly families: string[][];
  private readonly jumpOdds: number;

  /** Each program draws on a few forms only, so that they meet each other more often. */
  constructor(private readonly chooser: Chooser) {
    this.families = [handlers, ...Array.from({ length: 3 }, () => chooser.pick(families))];
    this.jumpOdds = chooser.pick([2, 3, 6]);
  }

  private write(forms: string[], place: Place): string {
    const inner = { ...place, depth: place.depth - 1 - this.chooser.below(2) };
    return fill(this.chooser.pick(forms), (hole) => this.expand(hole, inner));
  }

  private expand(hole: string, place: Place): string {
    switch (hole) {
      case "number":
        return `${this.numbers++}`;
      case "variable":
        return this.chooser.pick(["a", "a", "v", "c", "@field"]);
      case "block":
        return this.ending({ ...place, leaves: "block", allowsRedo: true, allowsRetry: false });
      case "cleanup":
        return this.jump({ ...place, leaves: "block", allowsRedo: true, allowsRetry: false });
      case "loop":
        return this.ending({ ...place, leaves: "loop", allowsRedo: true });
      case "test":
        return this.value({ ...place, leaves: "loop", allowsRedo: false });
      case "exit":
        return this.jump({ method: place.method, leaves: "loop", depth: -2 });
      case "operand":
        // A call with a block catches a loop's `break` from among its own operands, in Ruby.
        return this.value(outsideLoop(place));
      case "rescue":
        return this.body({ ...place, allowsRetry: true });
      case "ensure":
        // Ruby copies the clause to each jump that passes it, where a loop's jumps can find the wrong loop.
        return this.body({ ...outsideLoop(place), allowsRetry: false });
      case "body":
        return this.body(place);
      default:
        return this.value(place);
    }
  }

  /** Ruby refuses a jump where a value is needed, unless it is conditional. */
  private jump(place: Place): string {
    const restarts = [
      ...(place.allowsRedo ? ["redo"] : []),
      ...(place.allowsRetry ? ["retry", "retry"] : []),
    ];
    if (restarts.length > 0 && this.chooser.oneIn(5)) return `(${this.chooser.pick(restarts)} if again; 0)`;
    return `(${this.write(jumps(place), { ...place, depth: place.depth - 1 })} if go; ${this.numbers++})`;
  }

  private value(place: Place): string {
    const { chooser } = this;
    if (place.depth > 2) return this.write(chooser.pick(this.families), place);
    if (place.depth > -2 && chooser.oneIn(this.jumpOdds)) return this.jump(place);
    if (place.depth > -2 && chooser.oneIn(place.method === "inner" ? 4 : 10))
      return this.write(calls(place), place);
    return this.write(place.depth > 0 ? chooser.pick(this.families) : plainValues, place);
  }

  private body(place: Place): string {
    return this.write(["<value>", "<value>; <value>", "t(<value>)", "t(<value>); error"], {
      ...place,
      depth: place.depth + 1,
    });
  }

  /** A body whose value nothing needs, so that it may end in a jump. */
  ending(place: Place): string {
    const body = this.body(place);
    return this.chooser.oneIn(5) ? `${body}; ${this.write(jumps(place), { ...place, depth: 0 })}` : body;
  }
}

export const controlFlowPrograms = textsOf((chooser) => {
  const writer = new Writer(chooser);
  const run = writer.ending({ method: "run", depth: 4 + chooser.below(3) });
  const lines = [`def run; a = n = 0; keep_reader { [a, n] }; ${run}; end`];
  if (run.includes("made(")) {
    const made = writer.ending({ method: "made", depth: 2, leaves: "block", allowsRedo: true });
    lines.push(`define_method(:made) { |a| n = 0; ${made} }`);
  }
  if (lines.some((line) => line.includes("inner {")))
    lines.push(`def inner; n = 0; ${writer.ending({ method: "inner", depth: 3 })}; end`);
  return lines.join("\n");
});
