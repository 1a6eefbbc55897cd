require "bigdecimal"
require "date"
require "json"

class Quote
  attr_accessor :unit_price, :parent

  def initialize(count) = @count = count
  def too_heavy? = @count > 5
  def has_items? = @count > 0
  def add!(more) = @count += more
  def line_2 = "second"
  def first_name = "snake"
  def firstName = "camel"
  private def hidden_cost = 1
end

class Twin < Quote; end
class Stack < Array; end

class ByHash
  def to_h = { from: "to_h", at: Time.utc(2026, 1, 2) }
end

class ByText < ByHash
  def to_json(*values) = { from: "to_json" }.to_json(*values)
end

class ByValue < ByText
  def as_json(options) = { from: "as_json", options: }
end

Point = Struct.new(:x, :y)
Money = Data.define(:cents, :currency)

def time(nanoseconds, offset = "+00:00") = Time.at(0, nanoseconds, :nsec, in: offset)
def day(number) = Date.new(2026, 1, number)
def decimal(text) = BigDecimal(text)
def set_of(members) = members.to_set
def range(last) = 1..last
def lock = Mutex.new
def by_number = { 1 => day(2), 2 => DateTime.new(2026, 1, 2, 3) }
def failure = (raise "no" rescue $!)
