fibonacci = Enumerator.new do |yielder|
  current, following = 0, 1
  loop do
    yielder << current
    current, following = following, current + following
  end
end

p fibonacci.lazy.select(&:even?).first(8)
p fibonacci.find { it > 10**30 }
