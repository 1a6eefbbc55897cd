// Programs that try one parameter list against several argument lists, by one route or another.
import { type Chooser, fill, textsOf } from "./grammar.ts";

/** Each defines `callee` if it needs one, and then has the form of a call. */
const routes = [
  ["def callee(<parameters>) = <result>", "callee(<call>)"],
  ["def callee(<parameters>) = <result>", "send(:callee, <call>)"],
  ["def callee(<parameters>) = <result>", "method(:callee).call(<call>)"],
  ["def callee(<parameters>) = <result>", "method(:callee).to_proc.call(<call>)"],
  ["def callee(<parameters>) = <result>", ":callee.to_proc.call(self, <call>)"],
  ["def callee(<parameters>) = <result>\ndef give = yield(<arguments>)", "give(&method(:callee))"],
  ["def callee(<parameters>) = <result>\ndef pass(...) = callee(...)", "pass(<call>)"],
  ["def callee(<parameters>) = <result>\ndef pass(first, ...) = callee(0, first, ...)", "pass(<call>)"],
  ["def callee(<parameters>) = <result>\ndef pass(*, **, &) = callee(*, **, &)", "pass(<call>)"],
  ["def callee(<parameters>) = <result>\ndef pass(*all) = callee(*all)", "pass(<call>)"],
  ["def callee(<parameters>) = <result>\nruby2_keywords def pass(*all) = callee(*all)", "pass(<call>)"],
  ["def method_missing(name, <parameters>) = <result>", "absent(<call>)"],
  [
    "class Made; attr_reader :got; def initialize(<parameters>) = @got = <result>; end",
    "Made.new(<call>).got",
  ],
  ["def echo(<parameters>) = [<result>, super]", "echo(<call>)"],
  ["def echo(<parameters>) = [1].map { super }", "echo(<call>)"],
  ["include(Module.new { def callee(<parameters>) = <result> })\ndef callee = super(<call>)", "callee { 5 }"],
  ["include(Module.new { def callee(<parameters>) = <result> })\ndef callee(...) = super", "callee(<call>)"],
  ["define_method(:callee) { |<blockparameters>| <result> }", "callee(<call>)"],
  ["def callee = proc { |<blockparameters>| <result> }", "callee.call(<call>)"],
  ["def callee = proc { |<blockparameters>| <result> }", "callee.yield(<call>)"],
  ["def callee = proc { |<blockparameters>| <result> }", "instance_exec(<arguments>, &callee)"],
  ["def callee = proc { |<blockparameters>| <result> }", "[[<arguments>]].map(&callee)"],
  ["def callee = proc { |<blockparameters>| <result> }", "(callee >> :itself.to_proc).call(<call>)"],
  ["def callee = lambda { |<blockparameters>| <result> }", "callee.(<call>)"],
  ["def callee = ->(<parameters>) { <result> }", "callee.call(<call>)"],
  ["def callee = ->(<parameters>) { <result> }", "instance_exec(<arguments>, &callee)"],
  ["def callee = ->(<parameters>) { <result> }\ndef give = yield(<arguments>)", "give(&callee)"],
  ["def give = yield(<arguments>)", "give { |<blockparameters>| <result> }"],
  [
    "def give(*all, **options) = yield(*all, **options)",
    "give(<arguments>) { |<blockparameters>| <result> }",
  ],
];

const positionals = [
  ...[
    "1",
    "2",
    "t(3)",
    "nil",
    "[4, 5]",
    "[6, [7, 8], 9]",
    "[]",
    "[[1, 2]]",
    "[1, { k: 2 }]",
    "{ k: 3 }",
    "{}",
  ],
  ...["*[]", "*[1]", "*t([2, 3])", "*nil", "*4", "*[[5, 6]]", "*[{ k: 7 }]", "*Listed.new"],
  ...["Paired.new([1, 2])", "Paired.new(nil)", "Paired.new(3)"],
];
const keywords = [
  "k: 1",
  "j: t(2)",
  "other: 3",
  "'text' => 4",
  "**{}",
  "**nil",
  "**t({ k: 5 })",
  "**Hashed.new",
];
const blocks = ["&nil", "&:itself", "&proc { 1 }", "&(t(0); nil)"];

function parameterList(chooser: Chooser): string[] {
  const leading = chooser.some([chooser.pick(["a", "a", "(a, *b)"]), chooser.pick(["d", "(d, (e, f))"])], 2);
  const middle = chooser.some(["o = t(:o)", `p = ${leading.length > 0 ? leading[0].match(/\w/) : 0}`], 4);
  if (chooser.oneIn(3)) middle.push(chooser.pick(["*r", "*r", "*"]));
  const trailing = middle.length > 0 ? chooser.some(["y", chooser.pick(["z", "(*x, z)"])], 4) : [];
  const named = chooser.some([chooser.pick(["k:", "k: t(:k)"]), chooser.pick(["j:", "j: t(:j)"])], 4);
  if (chooser.oneIn(4)) named.push(chooser.pick(named.length > 0 ? ["**s", "**"] : ["**s", "**", "**nil"]));
  return [...leading, ...middle, ...trailing, ...named, ...chooser.some(["&g"], 5)];
}

function argumentList(chooser: Chooser): string[] {
  const values = Array.from({ length: chooser.pick([0, 1, 1, 1, 2, 2, 3, 4]) }, () =>
    chooser.pick(positionals),
  );
  return chooser.oneIn(2) ? values : [...values, ...chooser.some(keywords, 5)];
}

export const argumentBindingPrograms = textsOf((chooser) => {
  const parameters = parameterList(chooser);
  const names = parameters.flatMap((parameter) => parameter.replace(/[=:].*/, "").match(/\b\w\b/g) ?? []);
  const mayEndInComma =
    parameters.length > 0 && parameters.every((parameter) => !/^[*&]|[=:]/.test(parameter));
  const holes: Record<string, () => string> = {
    parameters: () => parameters.join(", "),
    blockparameters: () => parameters.join(", ") + (mayEndInComma && chooser.oneIn(3) ? "," : ""),
    result: () => `[${names.map((name) => (name === "g" ? "g.class" : name)).join(", ")}]`,
    arguments: () => argumentList(chooser).join(", "),
    call: () => [...argumentList(chooser), ...chooser.some([chooser.pick(blocks)], 4)].join(", "),
  };
  // An empty list leaves a comma with nothing on one side.
  const write = (form: string): string =>
    fill(form, (hole) => holes[hole]()).replace(/(?<=\(), |, (?=\))/g, "");
  const [definition, call] = chooser.pick(routes);
  const written = write(definition);
  // Ruby's own count of the arguments that it refuses is often wrong after a splat.
  const attempt = (text: string): string =>
    /\*([[4nL]|t\()/.test(written + text) ? `attempt { uncounted { ${text} } }` : `attempt { ${text} }`;
  const attempts = Array.from({ length: 4 }, () => attempt(write(call)));
  const reflection = /^def callee = (proc|lambda|->)/.test(definition) ? "callee" : "method(:callee)";
  if (definition.includes("callee")) attempts.push(`describe(${reflection})`);
  const program = `${written}\ndef run\n${attempts.join("\n")}\nend`;
  // A known difference: Ruby's `**nil` takes a Hash marked by `ruby2_keywords` as a positional argument.
  return parameters.includes("**nil") ? program.replace("ruby2_keywords ", "") : program;
});
