// The ways by which a value, a call or a block gets to where it is used. The linker has to follow each of them.

function forms(text: string): string[] {
  return text.trim().split(/\s*\n\s*/);
}

/** Each gives `<x>`, whatever that is. */
export const carriers = forms(`
  (<v> = <x>; <v>)
  (<v> = nil; <v> ||= <x>; <v>)
  (<v>, <w> = <x>, 0; <v>)
  (_, (<v>, *) = 0, [<x>]; <v>)
  (*<v> = 0, <x>; <v>.last)
  (<v> = 0; 1.times { <v> = <x> }; <v>)
  (@<v> = <x>; @<v>)
  ($<v> = <x>; $<v>)
  (instance_variable_set(:@<v>, <x>); @<v>)
  (@<v> = <x>; instance_variable_get("@" + "<v>"))
  (<v> = <x>; binding.local_variable_get(:<v>))
  [<x>].first
  [0, <x>][1]
  [[<x>]].dig(0, 0)
  [nil, <x>].reverse.shift
  ([] << <x>).pop
  (<v> = []; <w> = <v>; <w>.push(<x>); <v>[0])
  (<v> = [0]; <v>[0] = <x>; <v>.fetch(0))
  ([0] + [<x>]).drop(1).at(0)
  Array.new(1, <x>).sample
  Array.new(1) { <x> }.dup.last
  [0].zip([<x>])[0][1]
  [0].map { <x> }.find { true }
  [0].fill(<x>).each_slice(1).to_a[0][0]
  [0].inject(<x>) { |<v>, _| <v> }
  [0].each_with_object([<x>]) { }.first
  [0].each { break <x> }
  [<x>].each.next
  [0].lazy.map { [<x>] }.first[0]
  ({ k: <x> })[:k]
  ({ "k" => <x> }).values.first
  ({ <x> => 0 }).keys[0]
  ({ 0 => <x> }).invert.key(0)
  ({}).merge({ k: <x> }).fetch(:k)
  ({ k: 0 }).transform_values { <x> }.to_a[0][1]
  Hash.new(<x>)[0]
  Hash.new { |<v>, <w>| <v>[<w>] = <x> }[0]
  (<v> = {}; (<v>[:k] ||= []) << <x>; <v>[:k][0])
  [[:k, <x>]].to_h.delete(:k)
  [0].group_by { <x> }.keys.first
  Set[<x>].to_a[0]
  (case [0, <x>]; in [_, <v>] then <v> end)
  (case { k: <x> }; in { k: <v> } then <v> end)
  0.then { <x> }
  <x>.itself
  <x>.tap { }
  ->(<v>) { <v> }.call(<x>)
  ->(<v> = <x>) { <v> }.()
  proc { |_, <v>| <v> }.call([0, <x>])
  ->(<v>, _) { <v> }.curry[<x>][0]
  (-> { <x> } >> ->(<v>) { <v> }).call
  catch(:found) { throw :found, <x> }
  loop { raise StopIteration }.then { <x> }
  Enumerator.new { |<v>| <v>.yield([<x>]) }.first[0]
  Fiber.new { |<v>| Fiber.yield(<v>) }.resume(<x>)
  Queue.new.push(<x>).pop
  (Thread.current[:<v>] = <x>; Thread.current[:<v>])
  (begin; raise Failure.new(<x>); rescue Failure => <v>; <v>.detail; end)
  (begin; raise KeyError.new("k", key: <x>); rescue KeyError; $!.key; end)
  pass(<x>)
  pass_last(0, *[<x>])
  pass_named(value: <x>)
  pass_named(**{ value: <x> })
  pass_on(<x>)
  pass_yielded(<x>) { |<v>| <v> }
  method(:pass).call(<x>)
  Box.new(<x>).content
  Box.new(0).tap { |<v>| <v>.content = <x> }.content
  Box.new(<x>).dup.instance_eval { @content }
  Box.new(<x>).instance_variable_get(:@content)
  Box.new(<x>).then { |<v>| <v>.instance_variable_get(<v>.instance_variables[0]) }
  Crate.new(<x>).unpack
  Shelf.keep(<x>).kept
  Shelf.constant(:Kept, <x>)
  Point.new(<x>, 0).x
  Point.new(0, <x>).to_a.last
  Point.new.tap { |<v>| <v>[:y] = <x> }.y
  Size.new(x: <x>, y: 0).to_h[:x]
  Size.new(0, 0).with(y: <x>).y
  Bag.new.tap { |<v>| <v>.thing = <x> }.thing
  Object.new.tap { |<v>| <w> = <x>; <v>.define_singleton_method(:get) { <w> } }.get
`);

/** Each gives the name of a method, from the whole of it or from a `<head>` and a `<tail>`. */
export const names = forms(`
  :"<whole>"
  :"<whole>"
  :"<whole>"
  "<whole>"
  "<whole>".to_sym
  :"<head>#{"<tail>".itself}"
  "#{:"<head>"}<tail>"
  ("<head>" + "<tail>")
  ["<head>", "<tail>"].join
  "<head>".dup.concat("<tail>").to_sym
  "x <whole>".split.last
  "<whole>_x".delete_suffix("_x")
  "<capitals>".downcase
  "x:<whole>"[/:(.*)/, 1]
  %i[itself <whole>].last
`);

/**
 * Each calls the method `<whole>`, or the one that `<name>` or `<symbol>` gives, on `<receiver>`. `<rest>` is the
 * arguments and the block, and `<more>` the same after a comma.
 */
export const calls = forms(`
  <receiver>.send(<name><more>)
  <receiver>.public_send(<name><more>)
  <receiver>.__send__(<name><more>)
  <receiver>.send(*[<name>]<more>)
  <receiver>.send(:send, <name><more>)
  <receiver>&.<whole>(<rest>)
  <receiver>.method(<name>).call(<rest>)
  <receiver>.method(<name>).to_proc.call(<rest>)
  <receiver>.then { |<v>| <v>.method(<name>).unbind.bind(<v>).call(<rest>) }
  <receiver>.then { |<v>| <v>.method(<name>).owner.instance_method(:"<whole>").bind_call(<v><more>) }
  <receiver>.then { |<v>| <w> = <name>; <v>.respond_to?(<w>) ? <v>.send(<w><more>) : raise("no answer") }
  <symbol>.to_proc.call(<receiver><more>)
  dispatch(<receiver>, <name><more>)
  Proxy.new(<receiver>).<whole>(<rest>)
  SimpleDelegator.new(<receiver>).<whole>(<rest>)
  Class.new(Box) { extend Forwardable; def_delegator :content, <symbol>, :go }.new(<receiver>).go(<rest>)
  Class.new(Box) { <v> = <name>; define_method(:go) { |*all, **named, &block| content.send(<v>, *all, **named, &block) } }.new(<receiver>).go(<rest>)
`);

/** Likewise, for a call with no argument and no block. */
export const bareCalls = forms(`
  [<receiver>].map(&<symbol>).first
  <receiver>.then(&<symbol>)
  pass_yielded(<receiver>, &<symbol>)
  <receiver>.instance_eval { self.<whole> }
  [<symbol>].inject(<receiver>) { |<v>, <w>| <v>.send(<w>) }
  [<name>].inject(<receiver>, :public_send)
  [<name>].map(&<receiver>.method(:send))[0]
  (<symbol>.to_proc >> :itself.to_proc).call(<receiver>)
`);

/** Each is a Proc, or what `&` turns into one, with these `<parameters>` and this `<body>`. */
export const blocks = forms(`
  proc { |<parameters>| <body> }
  Proc.new { |<parameters>| <body> }
  capture { |<parameters>| <body> }
  proc { |<parameters>| next <body> }
  Callable.new { |<parameters>| <body> }
`);

/** Likewise, for one parameter. */
export const unaryBlocks = forms(`
  ->(<parameters>) { <body> }
  lambda { |<parameters>| next <body> }
  ->(<parameters>) { return <body> }.method(:call)
  (->(<parameters>) { <body> } >> :itself.to_proc)
  ->(_, <parameters>) { <body> }.curry[0]
  Hash.new { |_, <parameters>| <body> }
`);

/** What the forms lean on. A program gets those that it mentions. None mentions one that comes after it. */
export const supports: [mention: RegExp, heading: string, members?: string[]][] = [
  [/JSON|to_json/, 'require "json"'],
  [/SimpleDelegator/, 'require "delegate"'],
  [/Forwardable/, 'require "forwardable"'],
  [/\bpass\b/, "def pass(value) = value"],
  [/pass_last/, "def pass_last(*values) = values.last"],
  [/pass_named/, "def pass_named(value: 0, **) = value"],
  [/pass_on/, "def pass_on(...) = pass(...)"],
  [/pass_yielded/, "def pass_yielded(value) = yield(value)"],
  [/capture/, "def capture(&block) = block"],
  [/dispatch/, "def dispatch(receiver, name, ...) = receiver.public_send(name, ...)"],
  [/Point/, "Point = Struct.new(:x, :y)"],
  [/Size/, "Size = Data.define(:x, :y)"],
  [/Box/, "class Box", ["attr_accessor :content", "def initialize(content) = @content = content"]],
  [/Crate/, "class Crate < Box", ["def initialize(content) = super", "alias unpack content"]],
  [
    /Failure/,
    "class Failure < StandardError",
    ["attr_reader :detail", 'def initialize(detail) = (@detail = detail; super("failed"))'],
  ],
  [/Callable/, "class Callable", ["def initialize(&block) = @block = block", "def to_proc = @block"]],
  [
    /Shelf/,
    "module Shelf",
    [
      "def self.keep(value) = (@@kept = value; self)",
      "def self.kept = @@kept",
      "def self.constant(name, value) = Module.new.tap { it.const_set(name, value) }.const_get(name)",
    ],
  ],
  [
    /Bag/,
    "class Bag",
    [
      "def initialize = @fields = {}",
      'def method_missing(name, value = nil) = name.end_with?("=") ? @fields[name[..-2].to_sym] = value : @fields.fetch(name) { super }',
    ],
  ],
  [
    /Proxy/,
    "class Proxy < BasicObject",
    [
      "def initialize(target) = @target = target",
      "def ==(other) = @target == other",
      "def method_missing(name, ...) = @target.public_send(name, ...)",
    ],
  ],
];
