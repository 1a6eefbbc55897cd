# A lexer, a recursive-descent parser and a tree-walking evaluator.
Token = Struct.new(:type, :text)

class Lexer
  def initialize(source)
    @source = source
    @position = 0
  end

  def tokens
    list = []
    while @position < @source.length
      char = @source[@position]
      if char == " " then @position += 1
      elsif digit?(char) then list << Token.new(:number, take_while { |each| digit?(each) })
      elsif letter?(char) then list << Token.new(:name, take_while { |each| letter?(each) })
      else
        list << Token.new(:operator, char)
        @position += 1
      end
    end
    list << Token.new(:end, "")
  end

  private

  def digit?(char) = char >= "0" && char <= "9"
  def letter?(char) = char >= "a" && char <= "z"

  def take_while
    text = +""
    while (char = @source[@position]) && yield(char)
      text << char
      @position += 1
    end
    text
  end
end

module Tree
  class Number
    def initialize(value) = @value = value
    def evaluate(_variables) = @value
  end

  class Variable
    def initialize(name) = @name = name
    def evaluate(variables) = variables.fetch(@name)
  end

  class Negation
    def initialize(operand) = @operand = operand
    def evaluate(variables) = -@operand.evaluate(variables)
  end

  class Binary
    def initialize(left, right)
      @left = left
      @right = right
    end

    def evaluate(variables) = combine(@left.evaluate(variables), @right.evaluate(variables)) % 10_007
  end

  class Sum < Binary
    def combine(left, right) = left + right
  end

  class Difference < Binary
    def combine(left, right) = left - right
  end

  class Product < Binary
    def combine(left, right) = left * right
  end

  class Quotient < Binary
    def combine(left, right) = right.zero? ? 0 : left / right
  end
end

class Parser
  LEVELS = [{ "+" => Tree::Sum, "-" => Tree::Difference }, { "*" => Tree::Product, "/" => Tree::Quotient }].freeze

  def initialize(tokens)
    @tokens = tokens
    @index = 0
  end

  def expression(level = 0)
    return primary if level == LEVELS.size

    node = expression(level + 1)
    while peek.type == :operator && (kind = LEVELS[level][peek.text])
      advance
      node = kind.new(node, expression(level + 1))
    end
    node
  end

  private

  def peek = @tokens[@index]
  def advance = @tokens[(@index += 1) - 1]

  def primary
    token = advance
    case token.type
    when :number then Tree::Number.new(token.text.to_i)
    when :name then Tree::Variable.new(token.text.to_sym)
    else token.text == "-" ? Tree::Negation.new(primary) : expression.tap { advance }
    end
  end
end

def formula(depth, seed)
  return seed % 3 == 0 ? %w[width height depth][seed / 3 % 3] : (seed % 97).to_s if depth == 0

  "#{"-" if seed % 5 == 0}(#{formula(depth - 1, seed * 7 % 1009)} #{"+-*/"[seed % 4]} #{formula(depth - 1, (seed + 13) * 11 % 1009)})"
end

total = 0
sources = (1..20).map { |seed| formula(7, seed) }
30.times do |round|
  sources.each do |source|
    tree = Parser.new(Lexer.new(source).tokens).expression
    25.times { |width| total += tree.evaluate({ width: width, height: round, depth: 3 }) }
  end
end
puts total
