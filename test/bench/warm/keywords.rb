# Calls with keywords: all of them, some of them, and in another order.
require_relative "../turns"

def volume(width:, height: 2, depth: 3) = width * height * depth
def scaled(size, by: 1, plus: 0) = size * by + plus

measure_turns do
  total = 0
  1_000_000.times do |i|
    total += volume(width: i & 7, height: 4, depth: 5) + volume(depth: 2, width: 3)
    total -= scaled(i & 3, plus: 1) + scaled(2)
  end
  total
end
