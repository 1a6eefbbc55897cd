# Merges two sorted Arrays by way of `peek` and `next`.
def merge(left, right)
  merged = []
  loop { merged << (left.peek <= right.peek ? left : right).next }
  merged
end

evens = Array.new(20_000) { |index| index * 2 }
triples = Array.new(20_000) { |index| index * 3 }
sum = 0
150.times { sum += merge(evens.each, triples.each).sum }
puts sum
