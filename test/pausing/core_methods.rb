# Calls every method that the samples have, with a block and with arguments that are called back. Each call is made
# twice, the second time in a fiber that pauses in every callback, and both must do the same.
require "stringio"

def note(event)
  $events << event
  throw :endless if $events.size > 40
  Fiber.yield if $is_pausing
end

# Answers whatever a core method may ask of an argument or an element.
class Probe
  include Comparable
  attr_reader :number

  def initialize(number) = @number = number

  { to_s: "a", inspect: "probe", to_str: "a", to_int: 1, to_f: 1.0, hash: 1, to_ary: nil }.each do |name, answer|
    define_method(name) do
      note(name)
      answer
    end
  end

  def <=>(other) = (note(:<=>); number <=> (Probe === other ? other.number : other))
  def ==(other) = (note(:==); Probe === other && number == other.number)
  def eql?(other) = (note(:eql?); self == other)
  def ===(_) = (note(:===); true)
  def +(_) = (note(:+); self)
  def coerce(other) = (note(:coerce); [other, number])
  def succ = (note(:succ); Probe.new(number + 1))
end

class Bag
  include Enumerable

  def each(*)
    [3, 1, 2].each { |item| yield item }
    :done
  end

  def inspect = "bag"
end

Pair = Struct.new(:left, :right)
Size = Data.define(:width, :height)
Empty = Class.new { def self.inspect = "class" }

SAMPLES = {
  "Array" => -> { [3, 1, 2] },
  "Hash" => -> { { a: 1, b: 2 } },
  "Range" => -> { 1..3 },
  "String" => -> { +"a b\na" },
  "Integer" => -> { 2 },
  "Float" => -> { 1.5 },
  "Rational" => -> { 3r / 2 },
  "Symbol" => -> { :a },
  "Regexp" => -> { /a/ },
  "MatchData" => -> { /(a)/.match("a") },
  "Set" => -> { Set[3, 1, 2] },
  "Struct" => -> { Pair.new(1, 2) },
  "Data" => -> { Size.new(1, 2) },
  "Enumerable" => -> { Bag.new },
  "Enumerator" => -> { [3, 1, 2].each },
  "Lazy" => -> { [3, 1, 2].lazy },
  "StringIO" => -> { StringIO.new(+"a\nb") },
  "Mutex" => -> { Mutex.new },
  "Object" => -> { :object },
}.freeze

PROBED = [
  -> { [Probe.new(2), Probe.new(1)] },
  -> { { Probe.new(2) => Probe.new(1) } },
  -> { Hash.new { |_, key| note(:default) || key } },
  -> { Probe.new(1)..Probe.new(3) },
  -> { Set[Probe.new(2), Probe.new(1)] },
  -> { Pair.new(Probe.new(2), Probe.new(1)) },
  -> { Time.at(0, in: "UTC") },
  -> { Complex(1, 2) },
].freeze

ARGUMENTS = [-> { [] }, -> { [2] }, -> { ["a"] }, -> { [[1]] }, -> { [{ a: 3 }] }, -> { [9, 1] }].freeze
PROBES = [-> { [] }, -> { [Probe.new(1)] }, -> { [[Probe.new(1)]] }, -> { [Probe.new(1), Probe.new(2)] }].freeze

# What differs from one call to the next, acts outside its receiver, or never ends.
UNREPEATABLE = /\A(sample|shuffle!?|object_id|__id__|hash|display|sleep|crypt|reopen|extend|.*singleton_method|.*_eval)\z/

def outcome(receiver, name, arguments, block)
  catch(:endless) do
    result = receiver.public_send(name, *arguments, &block)
    result = result.first(3) if Enumerator === result && block
    result.inspect.gsub(/0x\h+/, "")
  end
rescue StandardError, NotImplementedError => error
  error.class
end

def trace(sample, name, arguments, block, is_pausing)
  $events, $is_pausing = [], false
  call = [sample.call, name, arguments.call, block]
  $events, $is_pausing = [], is_pausing
  return [outcome(*call), $events] unless is_pausing

  fiber = Fiber.new { outcome(*call) }
  result = fiber.resume
  result = fiber.resume while fiber.alive?
  [result, $events]
end

def checked_trace(*call)
  plain = trace(*call, false)
  return plain if plain[1].empty?

  paused = trace(*call, true)
  puts "#{call[1]} differs when it pauses: #{plain} and #{paused}" unless plain == paused
  paused
end

def names_of(sample, is_object: false)
  $events, $is_pausing = [], false
  receiver = sample.call
  names = receiver.methods.sort.grep_v(UNREPEATABLE)
  names.select { |name| (Object <= receiver.method(name).owner || false) == is_object }
end

block = proc { |first| note(:block) || first }

SAMPLES.each do |title, sample|
  names_of(sample, is_object: title == "Object").each do |name|
    traces = ARGUMENTS.map { |arguments| checked_trace(sample, name, arguments, block) }
    result, events = traces.find { |result, events| String === result && events.any? }
    puts "#{title}##{name} pauses #{events.size} times for #{result}" if result
  end
end

# How often a method asks an object is not always Ruby's count, so these are only compared with themselves.
called_back = (SAMPLES.values + PROBED).sum do |sample|
  names_of(sample).product(PROBES).count { |name, arguments| checked_trace(sample, name, arguments, nil)[1].any? }
end
puts "more than 1,000 calls pause in a conversion, a comparison or the like" if called_back > 1000
