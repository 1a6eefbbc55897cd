// Loops of arithmetic and indexing, each run on operands at the edges of the forms in line.
import { type Chooser, fill, textsOf } from "./grammar.ts";

const words = (text: string): string[] => text.trim().split(/\s+/);

const small = words("0 0 1 -1 2 3 7 -7 10 255 256 1000 -1000");
const edges = [30, 31, 32, 52, 53].flatMap((bits) =>
  [-1n, 0n, 1n].flatMap((step) => [`${2n ** BigInt(bits) + step}`, `${-(2n ** BigInt(bits)) + step}`]),
);
const integers = [
  ...small,
  ...edges,
  ...words("94906267 3037000500 34359738368 1103515245 18446744073709551616"),
];
const floats = words(`0.0 -0.0 0.5 -0.5 1.0 -2.0 0.1 3.75 1e308 -1e308 5e-324 2147483648.0 9007199254740992.0
  Float::NAN Float::INFINITY -Float::INFINITY`);
const others = words("nil true :a it.spy it.spy 2r");
// The WebAssembly Ruby that judges has 32-bit indexes, so these stay small.
const counts = words("0 1 2 3 8 29 30 31 32 33 52 53 54 64 -1 -2");
const indexes = words("0 0 1 1 2 3 4 5 39 40 -1 -3 -4 -50 1.5 nil");
const lists = [
  ...words("[1,2,3] [1,2,3] [0.5,-0.0,2.0] [2**53-1,nil,1.5] [] [1,2,3].freeze Heir[4,5,6] Overrider[4,5,6]"),
  ...words("it.single it.queue it.floats it.floats it.floats.freeze {0=>1,1=>2.5} 2r"),
];

const operands = [
  ...words("a a b b c i i i x x @n @count k MASK BYTE HALF Limits::TOP"),
  ...words("<integer> <integer> <small> <small> <float> bump(a) bump(i) (i+=1) (x=b) list[k] list[<small>]"),
  ...words("list.size table[1][k]"),
];
const operations = [
  ...words("+ + + - - * * * / % & | ^").map((operator) => `(<value> ${operator} <value>)`),
  ...words("<< >>").flatMap((operator) => [`(<value> ${operator} <count>)`, `(<value> ${operator} s)`]),
  ...words("MASK BYTE 0xff 0xffff0000 0x7fffffff").map((mask) => `(<value> & ${mask})`),
  ...words("PRIME 2**32 256 7 b").map((modulus) => `((<value> * <value> + <value>) % ${modulus})`),
  ...words("(-<value>) (~<value>) <value>.abs <value>.to_f <value>.to_i <value>.floor (<value>**2) i[s]"),
  "list[k + <small>]",
];
const comparisons = words("< <= > >= == !=").map((operator) => `<value> ${operator} <value>`);
const statements = [
  "note(<value>)",
  "note(<value>)",
  "note(<value>)",
  "note(<comparison>)",
  "note(<comparison> && <comparison> ? 1 : 0)",
  "note(:no) unless <comparison>",
  "note(<place> = <value>)",
  "<place> = <value>",
  "<place> = <value>",
  "x = x * <value> + <value>",
  "list[k] = <value> * 0.5",
  ...words("+= += -= *= /= %= &= |= ^= ||=").map((operator) => `<place> ${operator} <value>`),
  "note(<place> += <value>)",
  "<place>, <place> = <value>, <value>",
  "list << <value>",
  "list.freeze",
  'note([<value>, bump(a), *list.to_s.bytes.first(2), bump(<value>), { i => bump(b) }, "#{i}#{bump(x)}"])',
  "if bump(<comparison>) || bump(nil) then <statement> else note(bump(i) && a) end",
  "next if bump(<comparison>)",
  "list = Array.new(k.to_i + 36, -0.0)",
  "list = [1.5] * 40",
  "note(x.equal?(y = x))",
  "note(case <value> when 0, 1 then :low when -1 then :under when 255, 1 then :high else :other end)",
  "note(case <value> when 0 then 0 when 1..7 then 1 when -7...0 then 2 when 2147483648 then 3 end)",
  "note(case <value> when :a then 1 when :b, :c then 2 end)",
  "note(k.times { |n| <place> += n })",
  "note(k.upto(3) { |n| <place> += n; break n if <comparison> })",
  "note(k.downto(0) { |n| next if n == 1; <place> -= <value> })",
  "note(k.step(7, 3) { |n| <place> += n })",
  "for j in k..3 do <place> += j end",
  "note((0...(k || 2)).each { |n| note(n); n += 1 })",
  "table[0].each { |n| <place> += n; table[0].pop }",
  "note(Array.new(2) { |n| -> { x = x + n } }.map(&:call))",
];
const places = words("a i i x x @n list[k] list[k] list[0] list[-1] table[1][k]");

function write(chooser: Chooser): string {
  let depth = 0;
  const forms: Record<string, string[]> = {
    small,
    integer: integers,
    float: floats,
    count: counts,
    place: places,
    statement: statements,
    comparison: comparisons,
  };
  function expand(hole: string): string {
    const isLeaf = depth >= 3 || (depth > 0 && chooser.oneIn(3));
    const form = chooser.pick(forms[hole] ?? (isLeaf ? operands : operations));
    depth += Number(hole === "value");
    const text = fill(form, expand);
    depth -= Number(hole === "value");
    return text[0] === "-" ? `(${text})` : text;
  }
  // A method without `rescue` has a form of its own for Fibers.
  const form = chooser.oneIn(2)
    ? "<statement>"
    : "begin; <statement>; rescue => error; failed(error, list); end";
  const body = Array.from({ length: 4 }, () => fill(form, expand));
  const rows = [
    small,
    integers,
    integers,
    floats,
    [...small, ...floats],
    [...integers, ...floats, ...others],
  ].map((pool) => [pool, pool, pool, counts, indexes, lists].map((choices) => chooser.pick(choices)));
  // The first values of `i` and `x` lead the compiler to a guess, and the second ones may belie it.
  return `class TrialNUMBER < Trial
  def run(a, b, c, s, k, list)
    i = 0; i = a; x = 0.5; x = c; @n = b; table = [[1, 2.5, 3], list]; turns = 0
    while (turns += 1) <= 2
${body.map((statement) => `      ${statement}`).join("\n")}
    end
    note([a, i, x, @n]); show(list)
  end
end
TrialNUMBER.report(NUMBER, ${rows.map((row) => `proc { it; [${row.join(", ")}] }`).join(", ")})
`;
}

export const fastPathPrograms = textsOf(write);

const redefined: [owner: string, names: string][] = [
  ["Integer", "+ - * / % ** -@ & | ^ ~ << >> [] < <= > >= == != === abs to_f"],
  ["Float", "+ - * / ** -@ < <= > >= == != abs to_f to_i floor"],
  ["Array", "[] []= << size length * initialize"],
  ["Symbol", "== != ==="],
  ["Range", "==="],
];

const calculating = `      @log.push(i + 2, i - 2, i * 2, i / 2, i % 4, i**2, -i, i & 3, i | 1, i ^ 3, ~i, i << 2, i >> 1, i[1], i.abs)
      @log.push(i < 2, i <= 2, i > 7, i >= 7, i == 2, i != 6, i.to_f * x, i * x, (i * 70_000 + 1) % 7, (i * i) & 7)
      @log.push(x + 2, x - 0.5, x * x, x / 2, x**2, -x, x.abs, x.to_f, x.to_i, x.floor)
      @log.push(x < 2, x <= 2, x > 7, x >= 7, x == 2, x != 2.5, tag == :a, tag != :b)
      floats = [0.25] * 40; floats = Array.new(40, 0.5) unless floats.is_a?(Array)
      @log.push(Array.new(40, 0.5).first)
      list[1] = i; list << i; floats[1] = x; floats[2] += x
      @log.push(list[0], list.size, list.length, list.dup, floats[2] * x, floats.at(1))
      @log.push(case i when 1 then :one when 2 then :two when 6 then :six end)
      @log.push(case i when 1..2 then :low when 3..9 then :high end)
      @log.push(case tag when :a then 1 when :b then 2 end)`;

/** A loop that replaces one core method between two turns, and puts it back afterwards. */
export const redefiningPrograms = redefined.flatMap(([owner, names]) =>
  words(names).map(
    (name) => `class TrialNUMBER < Trial
  def run(list, floats)
    i = 6; x = 2.5; tag = :b; turns = [false, true]
    until turns.empty?
      if turns.shift
        original = ${owner}.instance_method(:${name})
        ${owner}.define_method(:${name}) { |*| 1 }
      end
${calculating}
    end
  ensure
    ${owner}.define_method(:${name}, original)
  end
end
TrialNUMBER.report(NUMBER, proc { [[4, 5], it.floats] })
`,
  ),
);
