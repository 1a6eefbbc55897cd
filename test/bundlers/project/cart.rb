require "money"
require_relative "lib/tax"

class Cart
  attr_reader :prices

  def initialize(prices) = @prices = prices
  def total = Money.show(Tax.add(prices.sum))
end
