# What the programs of fast-paths.ts work on. Each prints one line.
class Spy
  def initialize(trial) = @trial = trial
  def inspect = "spy"
  def coerce(other) = [other, 3].tap { @trial.note([:coerce, other]) }

  %i[+ - * / % & | ^ << >> < <= > >= == [] -@ abs to_f].each do |name|
    define_method(name) { |*values| @trial.note([name, *values]).size }
  end
end

class Heir < Array; end

class Overrider < Array
  def [](index) = [:read, index].size + 40
  def size = 77

  def []=(index, value)
    push(index, value)
  end
end

class Trial
  MASK = 0xffffffff
  BYTE = 255
  PRIME = 2**31 - 1
  HALF = 0.5
  module Limits
    TOP = 2**53 - 1
  end

  # An argument picks one program.
  def self.report(number, *rows)
    puts "#{number}: #{rows.map { "#{new.outcome(it)} #{new.resumed(it)}" }.join(" ")}" if ARGV.all?(number.to_s)
  end

  def outcome(row, pauses = false)
    @log = []
    @count = 1
    @pauses = pauses
    begin
      run(*row.call(self))
    rescue => error
      @log << (IndexError === error ? FrozenError : error.class)
    end
    @log.inspect
  end

  # Pausing changes no outcome, so Ruby is spared it.
  def resumed(row)
    return outcome(row) unless ENV["PAUSING"]
    fiber = Fiber.new { outcome(row, true) }
    result = fiber.resume until result
    result
  end

  def spy = Spy.new(self)
  def pause = @pauses && Fiber.yield
  def note(value) = (pause; @log << value)
  def bump(value) = (@count += 1; pause; value)
  def single = [1, 2, 3].tap { |list| def list.[](index) = -index }
  def queue = Array.new(5000) { it }.tap(&:shift)
  def floats = Array.new(40, 0.5)
  # Which of the two Ruby raises for a frozen Array depends on how the call was compiled.
  def failed(error, list) = note(IndexError === error && list.frozen? ? FrozenError : error.class)
  def show(list) = note(list.is_a?(Array) ? [list.first(7), list.last, list.length] : list)
end
