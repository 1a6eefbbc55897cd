# What shop-client.js imports.
module Shop
  RATES = { tea: 0.5, "two words" => [1, nil] }.freeze
  SECRET = 1
  private_constant :SECRET
  Point = Struct.new(:x, :y)
  Money = Data.define(:cents)

  class Base
    def kind = self.class.name
    def self.call(value) = [:called, value]
  end

  class Cart < Base
    attr_accessor :handler
    attr_reader :items
    def initialize(items = [], tax: 0) = (@items, @tax = items, tax)
    def add(item) = tap { @items << item }
    def title = @items.join(" ").swapcase
    def to_s = "cart of #{@items.size}"
    alias count_text to_s
    define_method(:tax) { @tax }

    private

    def hidden = 1
  end

  class Button
    def initialize(handler) = @handler = handler
    def press = @handler.call(1)
  end

  class Stack < Array
    def top = last
  end

  class Anything
    def respond_to_missing?(*) = true
    def method_missing(name, *values) = [name, values]
  end

  class Naturals
    def each
      number = 0
      loop { yield number += 1 }
    ensure
      LOG << :closed
    end
  end

  def self.log = LOG
  LOG = []
end

class Refused < ArgumentError; end

FIRST, SECOND = 1, 2
NEVER = 1 if FIRST > SECOND

def show(value) = value.inspect
def same(value) = value
def identical?(left, right) = left.equal?(right)
def shape(first = :none, *rest, key: :none, &block) = [first.inspect, rest.size, key, block&.call(2)]
def search(query, limit: 10) = [query, limit]
def samples = [nil, 2.0, 2**53, 2**53 - 1, :name, "é\xFF", { 1 => 2 }, { "__proto__" => 1 }]
def sequences = [(1..3), Set[4], (1..).lazy.map { _1 * 2 }, { a: 1 }.each]
def adder = @adder ||= ->(left, right = 1, scale: 1) { (left + right) * scale }
def nested(depth) = depth.times.inject([]) { |inner, _| [inner] }
def delete = :reserved
def current_error = $!.inspect
def leave_early(runner) = [runner.call(proc { return :left }), :stayed]

def refuse
  Integer("x")
rescue ArgumentError
  raise Refused, "no"
end

def rescuing
  yield
rescue Refused, StandardError => error
  [error.class.name, error.message]
end

def passing
  yield
ensure
  Shop::LOG << :passed
end
