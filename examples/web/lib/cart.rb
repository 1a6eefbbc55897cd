class Cart
  def initialize
    @prices = []
  end

  def add(price)
    @prices << price
  end

  def summary
    return "Your cart is empty" if @prices.empty?

    "#{@prices.size} for $#{@prices.sum}"
  end
end
