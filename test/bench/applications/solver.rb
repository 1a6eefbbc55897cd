# Backtracking search with constraint propagation: collections, predicates and early returns.
class Variable
  attr_reader :name, :constraints
  attr_accessor :domain

  def initialize(name, domain)
    @name = name
    @domain = domain
    @constraints = []
  end

  def decided? = @domain.size == 1
  def value = @domain.first
end

class Constraint
  def initialize(left, right)
    @left = left
    @right = right
    [left, right].each { |variable| variable.constraints << self }
  end

  def other(variable) = variable.equal?(@left) ? @right : @left

  def narrow(from)
    other(from).domain.select { |candidate| allows?(from.value, candidate) }
  end
end

class Different < Constraint
  def allows?(one, another) = one != another
end

class OffDiagonal < Constraint
  def initialize(left, right, distance:)
    super(left, right)
    @distance = distance
  end

  def allows?(one, another) = (one - another).abs != @distance
end

class Solver
  include Enumerable
  attr_reader :steps

  def initialize(variables)
    @variables = variables
    @steps = 0
  end

  def each(&block) = search(@variables, &block)

  private

  def search(open, &block)
    return yield @variables.map(&:value) if open.empty?

    variable = open.min_by { |candidate| candidate.domain.size }
    rest = open.reject { |candidate| candidate.equal?(variable) }
    saved = open.map(&:domain)
    variable.domain.each do |value|
      @steps += 1
      variable.domain = [value]
      search(rest, &block) if propagate(variable)
      open.each_with_index { |each, index| each.domain = saved[index] }
    end
  end

  def propagate(variable)
    variable.constraints.each do |constraint|
      remaining = constraint.narrow(variable)
      return false if remaining.empty?

      constraint.other(variable).domain = remaining
    end
    true
  end
end

queens = Array.new(11) { |row| Variable.new(row, (0...11).to_a) }
queens.combination(2) do |one, another|
  Different.new(one, another)
  OffDiagonal.new(one, another, distance: another.name - one.name)
end
solver = Solver.new(queens)
puts solver.sum { |columns| columns[0] * columns[5] }, solver.steps
