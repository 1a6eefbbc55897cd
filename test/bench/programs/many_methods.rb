# Ordinary objects, in a program with more top-level methods than V8 keeps in one fast prototype.
1_500.times do |number|
  name = "helper_#{number}"
  Object.define_method(name) { number }
  Object.new.define_singleton_method(name) { number }
end

class Point
  attr_reader :x, :y

  def initialize(x, y)
    @x = x
    @y = y
  end

  def +(other) = Point.new(@x + other.x, @y + other.y)
end

sum = Point.new(0, 0)
5_000_000.times { |turn| sum += Point.new(2, turn & 1) unless sum.nil? }
puts sum.x + sum.y + helper_1499
