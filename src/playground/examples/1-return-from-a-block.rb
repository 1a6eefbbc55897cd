# `return` in a block leaves the method that the block was written in.
def first_over(prices, limit)
  prices.each do |price|
    return price if price > limit
  end
  nil
end

prices = [5, 20, 8, 42]
puts "First over 6: #{first_over(prices, 6)}"
puts "First over 50: #{first_over(prices, 50).inspect}"

# Numbers are Ruby's too.
p 7 / 2, 7 / 2.0, 2**80
