// Writes a program's own classes and mixins, and says how they can be used.
import type { Chooser } from "../grammar.ts";
import type { Expressions, Place } from "./expressions.ts";
import { definition, type Phrase, type Piece } from "./phrases.ts";

type Extras = Place["extras"];

interface Method {
  name: string;
  result: string;
  parameters?: string;
  /** What a call passes. */
  passed?: string;
  /** What the body can use. */
  extras?: Extras;
}

/** Each calls only those before it, so every program ends. */
export const methods: Method[] = [
  { name: "amount", result: "int" },
  { name: "label", result: "str" },
  {
    name: "scale",
    result: "int",
    parameters: "by, extra = 1",
    passed: "(<int>)",
    extras: [
      ["int", "by"],
      ["int", "extra"],
    ],
  },
  {
    name: "items",
    result: "ints",
    parameters: "*rest",
    passed: "(<int>, <int>)",
    extras: [["ints", "rest"]],
  },
  {
    name: "render",
    result: "str",
    parameters: "text, width: 2",
    passed: "(<str>, width: <small>)",
    extras: [
      ["str", "text"],
      ["small", "width"],
    ],
  },
  {
    name: "visit",
    result: "int",
    parameters: "&block",
    passed: " {int -> int}",
    extras: [
      ["int", "block.call(<int>)"],
      ["ints", "<ints>.map(&block)"],
    ],
  },
];

const methodForms = [
  "def <whole>(<parameters>) = <body>",
  "def <whole>(<parameters>) = <body>",
  "def <whole>(<parameters>); return <body>; ensure; @calls = 1; end",
  "define_method(<name>) { |<parameters>| <body> }",
  "define_method(<name>, ->(<parameters>) { <body> })",
  "[<name>].each { |name| define_method(name) { |<parameters>| <body> } }",
  "def own_<whole>(<parameters>) = <body>; alias <whole> own_<whole>",
  "def own_<whole>(<parameters>) = <body>; alias_method <name>, :own_<whole>",
  "class_eval { def <whole>(<parameters>) = <body> }",
];

/** For a method that is inherited. */
const overridingForms = [
  "def <whole>(<parameters>) = super + <body>",
  "def <whole>(<parameters>) = <body> + super",
  "def <whole>(...) = super(...) * 2",
  "def <whole>(<parameters>) = defined?(super) ? [0].map { super }[0] : <body>",
  "define_method(<name>) { |*all, **named, &block| super(*all, **named, &block) * 2 }",
];

/** Likewise, but not in a mixin. */
const wrappingForms = [
  "alias_method :<v>, <name>; def <whole>(...) = <v>(...) * 2",
  "<v> = instance_method(<name>); define_method(:<whole>) { |*all, **named, &block| <v>.bind(self).call(*all, **named, &block) * 2 }",
  "private <name>",
  "protected :<whole>",
  "public <name>",
];

/** Members that the core calls, or that reflection finds, with the expressions that make use of them. */
const traits: [members: string[], uses: Extras][] = [
  [
    ["def to_s = label"],
    [
      ["str", '"#{<object>}"'],
      ["str", "[<object>, 1].join"],
      ["str", 'format("%s", <object>)'],
    ],
  ],
  [
    ['def inspect = "(#{amount})"'],
    [
      ["str", "[<object>].inspect"],
      ["str", "({ k: <object> }).to_s"],
    ],
  ],
  [
    ["def to_str = label"],
    [
      ["str", "<str>.+(<object>)"],
      ["bool", "<str>.include?(<object>)"],
    ],
  ],
  [
    ["def to_int = amount % 3"],
    [
      ["ints", "<ints>.first(<object>)"],
      ["str", "<str>.*(<object>)"],
      ["int", "Integer(<object>)"],
    ],
  ],
  [
    ["def to_a = items"],
    [
      ["ints", "[*<object>]"],
      ["ints", "Array(<object>)"],
    ],
  ],
  [
    ["def to_hash = { a: amount }"],
    [
      ["hash", "({ **<object> })"],
      ["hash", "<hash>.merge(<object>)"],
    ],
  ],
  [["def to_proc = method(:scale).to_proc"], [["ints", "<ints>.map(&<object>)"]]],
  [
    ["def ===(other) = other.even?"],
    [
      ["ints", "<ints>.grep(<object>)"],
      ["int", "(case <int> when <object> then 1 else 0 end)"],
    ],
  ],
  [
    ["def coerce(number) = [number.to_r, amount]"],
    [
      ["number", "(<int> + <object>)"],
      ["number", "[<object>].sum"],
    ],
  ],
  [
    ["include Comparable", "def <=>(other) = amount <=> other.amount"],
    [
      ["bool", "(<object> < <object>)"],
      ["int", "[<object>, <object>].max.amount"],
      ["bool", "<object>.between?(<object>, <object>)"],
      ["bool", "(<object>..<object>).cover?(<object>)"],
    ],
  ],
  [
    ["include Enumerable", "def each(&block) = block ? items(1, 2).each(&block) : to_enum"],
    [
      ["ints", "<object>.map {int -> int}"],
      ["ints", "<object>.sort"],
      ["int", "<object>.sum"],
      ["bool", "<object>.include?(<int>)"],
      ["enum", "<object>.each_entry"],
      ["ints", "<object>.lazy.reject(&:zero?).first(1)"],
      ["set", "<object>.to_set"],
    ],
  ],
  [
    [
      "def ==(other) = other.is_a?(Base) && state == other.state",
      "alias eql? ==",
      "def hash = state.hash",
      "protected def state = [@count]",
    ],
    [
      ["int", "[<object>, <object>].uniq.size"],
      ["bool", "({ <object> => 1 }).key?(<object>)"],
      ["bool", "[<object>].==([<object>])"],
      ["any", "<object>.state"],
    ],
  ],
  [
    [
      "def +(other) = self.class.new(@count + other.count, @text)",
      "def -@ = self.class.new(-@count, @text)",
      "def [](key) = @text[key]",
    ],
    [
      ["object", "(<object> + <object>)"],
      ["object", "(-<object>)"],
      ["object", "[<object>, <object>].inject(:+)"],
      ["any", "<object>[<range>]"],
    ],
  ],
  [
    [
      "def deconstruct = [@count, @text]",
      "def deconstruct_keys(keys) = { count: @count, asked: keys&.size }",
    ],
    [
      ["str", "(case <object>; in [_, <v>] then <v>.swapcase end)"],
      ["int", "(case <object>; in Base(count: <v>, asked: <w>) then <v> + <w> end)"],
    ],
  ],
  [
    [
      'def method_missing(name, *rest, &block) = name.start_with?("text_") ? @text.send(name[5..], *rest, &block) : super',
      'def respond_to_missing?(name, all = false) = name.start_with?("text_") || super',
    ],
    [
      ["str", "<object>.text_upcase"],
      ["int", "<object>.text_count(<word>)"],
      ["strs", "<object>.text_chars"],
      ["bool", "<object>.respond_to?(:text_size)"],
      ["any", "<object>.other_size"],
    ],
  ],
  [
    ['%w[strip succ].each { |name| define_method("#{name}_text") { @text.public_send(name) } }'],
    [
      ["str", "<object>.strip_text"],
      ["str", "<object>.succ_text"],
    ],
  ],
  [
    ["def initialize_copy(other) = @text = other.text.reverse"],
    [
      ["object", "<object>.dup"],
      ["object", "<object>.clone"],
      ["object", "Marshal.load(Marshal.dump(<object>))"],
    ],
  ],
  [
    ["def self.inherited(heir) = (super; (@@heirs ||= []) << heir)", "def self.heirs = (@@heirs ||= [])"],
    [
      ["strs", "Base.heirs.filter_map(&:name)"],
      ["object", "(Base.heirs.first || Base).new(<int>, <str>)"],
    ],
  ],
  [
    [
      "def self.method_added(name) = (@added ||= []) << name",
      "class << self; attr_reader :added; end",
      "def last = 0",
    ],
    [["sym", "Base.added.first"]],
  ],
  [
    [
      "LIMITS = { low: <int>, names: <strs> }.freeze",
      "def self.const_missing(name) = name.to_s",
      "HIDDEN = 1; private_constant :HIDDEN",
    ],
    [
      ["int", "Base::LIMITS[:low]"],
      ["strs", "<object>.class.const_get(:LIMITS)[:names]"],
      ["str", "Base::Absent"],
      ["any", "Base.constants"],
    ],
  ],
  [
    [
      "def self.build(...) = new(...)",
      "class << self; def sample = build(<int>, <str>); private def secret = 1; end",
    ],
    [
      ["object", "<class>.build(<int>, <str>)"],
      ["object", "<class>.sample"],
      ["int", "<class>.secret"],
    ],
  ],
  [
    [
      'def self.field(name, &default) = define_method(name) { instance_variable_get("@#{name}") || instance_exec(&default) }',
      "field(:title) { label.capitalize }",
    ],
    [["str", "<object>.title"]],
  ],
];

const reflection: Extras = [
  ["any", "<class>.instance_methods(false).sort"],
  ["any", "<class>.private_instance_methods(false).sort"],
  ["any", "<class>.ancestors.take_while { |<v>| <v> != Object }"],
  ["any", "<object>.instance_variables"],
  ["any", "<object>.singleton_methods.sort"],
  ["any", "<object>.method(:scale).owner"],
  ["any", "<class>.instance_method(:render).parameters"],
  ["any", "<object>.method(:amount).super_method&.owner"],
  ["int", "<object>.method(:items).arity"],
  ["bool", "<object>.respond_to?(:label)"],
  ["bool", "<class>.public_method_defined?(:amount)"],
  ["bool", "<object>.instance_of?(<class>)"],
  ["str", "<class>.name"],
  ["class", "<object>.class"],
  ["int", "<object>.instance_variable_get(:@count)"],
  ["str", "<object>.instance_eval { @text.upcase }"],
  ["int", "<object>.instance_exec(<int>) { |<v>| scale(<v>) }"],
  ["object", "<object>.tap { |<v>| def <v>.amount = super + 1 }"],
  ["object", "Class.new(<class>) { def label = super.reverse }.new(<int>, <str>)"],
];

/** Methods that a program adds to the core, or puts in place of the core's. */
const patches: [heading: string, member: string, use: Extras[0]][] = [
  ["class Integer", "def twice = self * 2", ["int", "<int>.twice"]],
  ["class Integer", "def pred = self - 10", ["int", "<int>.pred"]],
  ["class String", "alias loud upcase", ["str", "<str>.loud"]],
  [
    "class String",
    'alias_method :plain_reverse, :reverse; def reverse = plain_reverse + "!"',
    ["str", "<str>.reverse"],
  ],
  ["class Array", "def second = drop(1).fetch(0, 0)", ["int", "<ints>.second"]],
  ["class Hash", "define_method(:total) { values.sum }", ["int", "<hash>.total"]],
  ["module Enumerable", "def squares = map { |number| number**2 }", ["ints", "<range>.squares"]],
  [
    "module Comparable",
    "def at_least(other) = self < other ? other : self",
    ["str", "<str>.at_least(<str>)"],
  ],
  ["class Object", "def blank? = respond_to?(:empty?) ? empty? : !self", ["bool", "<any>.blank?"]],
  [
    "class Symbol",
    "def with(*rest) = ->(receiver) { receiver.send(self, *rest) }",
    ["ints", "<ints>.map(&<operator>.with(2))"],
  ],
  ["class Words < Array", "def longest = max_by(&:size).to_s", ["str", "Words.new(<strs>).longest"]],
  ["class Name < String", "def upcase = super + succ", ["str", "Name.new(<str>).upcase"]],
  ["class Counts < Hash", "def [](key) = super || key.size", ["int", "Counts.new.update(<hash>)[<sym>]"]],
  [
    "class Span < Struct.new(:from, :to)",
    "def width = (to - from).abs",
    ["int", "Span.new(<int>, <int>).width"],
  ],
  [
    "Coin = Data.define(:cents) do",
    "def initialize(cents: 0) = super(cents: cents.abs)",
    ["int", "Coin.new(<int>).cents"],
  ],
  ["module Tools", "module_function; def shout(text) = text.upcase", ["str", "Tools.shout(<str>)"]],
  ["module Maths", "extend self; def half(number) = number.fdiv(2)", ["float", "Maths.half(<int>)"]],
];

export interface Classes {
  definitions: Phrase[];
  uses: Extras;
}

export function writePatches(chooser: Chooser): Classes {
  const chosen = chooser.some(patches, 24);
  return {
    definitions: chosen.map(([heading, member]) => definition(heading, [member])),
    uses: chosen.map(([, , use]) => use),
  };
}

export function writeClasses(chooser: Chooser, expressions: Expressions): Classes {
  const outside: Place = { depth: 0, extras: [] };
  const chosenTraits = chooser.some(traits, 8);
  const chosenReflection = chooser.some(reflection, 8);
  const mentions = JSON.stringify([chosenTraits, chosenReflection]);
  const own = methods.filter(({ name }, rank) => rank === 0 || mentions.includes(name) || chooser.oneIn(3));

  function member(method: Method, forms: string[]): Piece {
    const earlier = own.slice(0, own.indexOf(method)).filter(({ passed }) => !passed?.includes("{"));
    const extras: Extras = [
      ["int", "@count"],
      ["str", "@text"],
      ...(method.extras ?? []),
      ...earlier.map(({ name, result, passed = "" }): Extras[0] => [result, name + passed]),
    ];
    return expressions.fill(chooser.pick(forms), outside, {
      whole: () => method.name,
      name: () => expressions.name(method.name, outside),
      parameters: () => method.parameters ?? "",
      body: () => expressions.value(method.result, { depth: 1, extras }),
    });
  }
  const overrides = (forms: string[]): Piece[] => chooser.some(own, 2).map((method) => member(method, forms));

  const mixins = chooser.some(["Loud", "Tidy"], 2);
  const heirs = chooser.some(["Left", "Right", "Leaf"], 2);
  const definitions = [
    ...mixins.map((name) => definition(`module ${name}`, overrides(overridingForms))),
    definition("class Base", [
      "attr_reader :count, :text",
      "def initialize(count, text) = (@count, @text = count, text)",
      ...own.map((method) => member(method, methodForms)),
      ...chosenTraits.flatMap(([members]) => members.map((form) => expressions.fill(form, outside))),
    ]),
    ...heirs.map((name, index) => {
      // Wrapping a method that a prepended module overrides makes it call itself.
      const prepends = chooser.oneIn(3);
      return definition(`class ${name} < ${chooser.pick(["Base", ...heirs.slice(0, index)])}`, [
        ...chooser.some(mixins, 2).map((mixin) => `${prepends ? "prepend" : "include"} ${mixin}`),
        ...overrides([...methodForms.slice(0, 4), ...overridingForms, ...(prepends ? [] : wrappingForms)]),
      ]);
    }),
  ];
  const classes = ["Base", ...heirs, ...heirs];
  const uses: Extras = [
    ...classes.map((name): Extras[0] => ["class", chooser.oneIn(8) ? `Object.const_get("${name}")` : name]),
    ...classes.map((name): Extras[0] => ["object", `${name}.new(${chooser.below(9)}, "text")`]),
    ["object", "<class>.new(<int>, <str>)"],
    ...mixins.map((name): Extras[0] => ["object", `<object>.extend(${name})`]),
    ...own.map(({ name, result, passed = "" }): Extras[0] => [result, `<object>.${name}${passed}`]),
    ...chosenTraits.flatMap(([, uses]) => uses),
    ...chosenReflection,
  ];
  return { definitions, uses };
}
