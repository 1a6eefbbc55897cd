# Closures capture variables, not values: these two share one `count`.
def counter
  count = 0
  [-> { count += 1 }, -> { count }]
end

increment, current = counter
3.times { increment.call }
puts current.call

# Each turn of a block has its own variable, while `for` has only one.
from_block = (1..3).map { |number| -> { number } }
from_loop = []
for number in 1..3
  from_loop << -> { number }
end
p from_block.map(&:call), from_loop.map(&:call)
