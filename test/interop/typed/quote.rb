require "bigdecimal"
require "date"
require_relative "lib/money"
require_relative "lib/box"

RATES = { eu: 0.2, us: 0.0 }.freeze #: Hash[region, Float]

# What an order will cost.
class Quote
  # @rbs! type line = { sku: Symbol, weight: Float, ?note: String }

  attr_reader :region #: region
  attr_accessor :unit_price #: Float

  #: (Integer, region: region, ?unit_price: Float) -> void
  def initialize(count, region:, unit_price: 2.5)
    @count = count
    @region = region
    @unit_price = unit_price
  end

  # With tax.
  #: () -> Float
  def total = @count * @unit_price * (1 + RATES.fetch(@region))

  #: () -> Money
  def to_money = Money.new((total * 100).round, :eur)

  def too_heavy? #: bool
    @count > 5
  end

  # @rbs lines: Array[line] -- what to add
  # @rbs scale: Float
  # @rbs return: String
  def describe(lines, scale = 1) = [lines, scale].inspect

  #: [T] () { (Integer) -> T } -> Array[T]
  def each_unit(&) = (1..@count).map(&)

  #: () { (Integer) -> Symbol } -> String
  def label = yield(@count).inspect

  #: () -> [String, Integer?]
  def pair = ["a", nil]

  #: () -> Hash[Integer, Array[Hash[Integer, String]]]
  def nested = @count > 1 ? { 1 => [{}] } : {}

  def summary = { text: "#{@count} items", is_large: @count > 5 ? true : false }
end

class RushQuote < Quote
  #: (Symbol) -> void
  def initialize(speed) = super(1, region: :us).then { @speed = speed }
  def describe(text) = text.inspect

  # @rbs override
  def label = "rush #{super}"
end

module Show
  module_function

  #: (Symbol, ?Float, *Symbol, ?key: Float, **Symbol) -> String
  def all(*values, **keywords) = [values, keywords].inspect

  #: (Hash[String, untyped]) -> String
  def data(value) = value.inspect
  alias json data
  module_function :json

  #: (?Hash[String, Float]) -> String
  def optional(value = {}) = value.inspect

  #: (?^(Integer) -> Integer) -> Integer
  def apply(callback = nil) = callback.call(1)

  #: (Time, Date) -> String
  def moments(time, day) = "#{time.getutc.inspect} #{day.class} #{day}"

  #: (BigDecimal) -> BigDecimal
  def triple(amount) = amount * 3

  #: (Set[Symbol]) -> String
  def set(value) = value.inspect

  #: (:auto | String | Integer | Float | nil) -> String
  def either(value) = value.inspect

  #: (Integer, Float) -> String
  #: (String, Symbol) -> String
  def overloaded(first, second) = second.inspect

  #: ({ "id" => Float, kind: Symbol }) -> String
  def mixed(value) = value.inspect

  #: (tree) -> String
  def tree(value) = value.inspect

  #: (currency) -> String
  def currency(value) = value.inspect
end

#: (Symbol) -> bool
def known_region?(name) = RATES.key?(name)
def untyped(value) = value.inspect
