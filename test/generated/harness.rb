# What generated programs call. Each program is the body of a subclass of Program, and prints one line.
class Oops < StandardError; end
class Worse < StandardError; end

class Pair
  include Enumerable

  def each
    yield 1
    yield 2
    :pair
  end

  def inspect = "pair"
  alias to_s inspect
end

class Box
  def initialize(program) = @program = program
  def item = @program.t(5)
  def +(other) = @program.t([:+, other])
  def [](*keys) = @program.t([:[], keys]).then { it if @program.go }

  def item=(value)
    @program.t([:item=, value])
  end

  def []=(*values)
    @program.t([:[]=, values])
  end
end

class Paired
  def initialize(items) = @items = items
  def to_ary = @items
  def inspect = "paired"
end

class Listed
  def to_a = [8, 9]
end

class Hashed
  def to_hash = { j: 6 }
end

class Program
  def self.report(number)
    puts "#{number}: #{(number.odd? ? new.paused_trace : new.trace).join(" ")}"
    $stdout.flush
  end

  # Pauses at each step of the trace. The resumer has a `$!` and catch tags of its own, which must not leak in.
  def paused_trace
    @fiber = Fiber.new { trace }
    while @fiber.alive?
      begin
        raise Worse, "resumer"
      rescue Worse
        catch(:two) { @fiber.resume }
      end
    end
    @trace
  end

  def trace
    @trace = []
    @kept = []
    @choices = @turns = @restarts = 0
    catch(:one) { attempt { run } }
    error
    @kept.dup.each { |closure| attempt(&closure) }
    t(@reader.call) if @reader
    @trace
  end

  def t(value)
    @trace << value.inspect.gsub(/\d+:0x\h+/, "")[0, 200]
    Fiber.yield if @fiber
    value
  end

  def attempt
    t(yield)
  rescue LocalJumpError => failure
    t([failure.message, failure.reason, failure.exit_value])
  rescue => failure
    t([failure.class, failure.message, failure.cause])
  end

  def uncounted
    yield
  rescue ArgumentError => failure
    failure.message.sub(/given \d+/, "given some")
  end

  def error = t($!&.message)
  def describe(callable) = t([callable.arity, callable.parameters])

  # Conditions that vary, and that end every loop and recursion.
  def go = (@choices += 1) % 3 != 1 && @choices < 100
  def more = (@turns += 1) % 3 != 0 && @turns < 30
  def again = (@restarts += 1).odd? && @restarts < 6

  # Stand in for variables that a program reads before it assigns them.
  def a = :a
  def v = :v
  def c = :c

  def number(value) = Integer === value ? value : 1
  def list(*values, **options) = t([values, options])
  def echo(*values, **options) = [values, options, block_given?]
  def box(label = :box) = Box.new(self).tap { t(label) }

  def walk(first = 1)
    t(yield(first))
    t(yield(2))
    :walked
  end

  def inner = t(yield(3))
  def relay(&block) = t(walk(&block))
  def nested = walk { |value| t(yield(value)) }
  def use(&block) = t(block.call)

  def tidy
    yield 1
  ensure
    error
  end

  def shield
    yield 1
  rescue Oops, LocalJumpError
    error
  end

  def overrule
    yield 1
  ensure
    return :overruled if go
  end

  def as_method(&block)
    define_singleton_method(:temporary, &block)
    temporary(4)
  end

  def keep(&block) = (@kept << block).size
  def keep_reader(&block) = @reader = block
  def kept = @kept.pop&.call
end
