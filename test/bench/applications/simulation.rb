# Bodies under gravity, with a vector class that overloads the operators, and a cellular automaton.
class Vector
  attr_reader :x, :y, :z

  def initialize(x, y, z)
    @x = x
    @y = y
    @z = z
  end

  def +(other) = Vector.new(@x + other.x, @y + other.y, @z + other.z)
  def -(other) = Vector.new(@x - other.x, @y - other.y, @z - other.z)
  def *(factor) = Vector.new(@x * factor, @y * factor, @z * factor)
  def dot(other) = @x * other.x + @y * other.y + @z * other.z
end

class Body
  STEP = 0.001
  attr_reader :position, :velocity, :mass

  def initialize(index)
    @position = Vector.new(index * 1.5, (index * 7 % 5).to_f, (index * 3 % 4) * 0.5)
    @velocity = Vector.new(0.0, index * 0.01, 0.0)
    @mass = 1.0 + index / 4.0
  end

  def attract(other)
    offset = other.position - @position
    squared = offset.dot(offset) + 0.1
    @velocity += offset * (STEP * other.mass / (squared * Math.sqrt(squared)))
  end

  def move = @position += @velocity * STEP
end

class Life
  OFFSETS = [-1, 0, 1].product([-1, 0, 1]) - [[0, 0]]

  def initialize(size)
    @size = size
    @cells = Array.new(size) { |row| Array.new(size) { |column| (row * column + row) % 7 < 2 } }
  end

  def alive?(row, column) = @cells[row % @size][column % @size]
  def population = @cells.sum { |row| row.count(true) }

  def step
    @cells = Array.new(@size) do |row|
      Array.new(@size) do |column|
        neighbours = OFFSETS.count { |down, across| alive?(row + down, column + across) }
        neighbours == 3 || (neighbours == 2 && alive?(row, column))
      end
    end
  end
end

bodies = Array.new(8) { |index| Body.new(index) }
12_000.times do
  bodies.each { |body| bodies.each { |other| body.attract(other) unless body.equal?(other) } }
  bodies.each(&:move)
end
life = Life.new(60)
120.times { life.step }
puts bodies.sum { |body| body.velocity.dot(body.velocity) }.round(6), life.population
