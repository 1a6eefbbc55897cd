# A generator written with Fiber: two switches for each value.
def counter(step)
  Fiber.new do
    value = 0
    loop { value += Fiber.yield(value) + step }
  end
end

fibers = [counter(1), counter(2)]
sum = 0
5_000_000.times { |round| sum = (sum + fibers[round & 1].resume(round & 3)) % 1_000_003 }
puts sum
