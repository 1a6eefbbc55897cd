# What the programs of fast-paths.ts work on. Each prints one line.
class Spy
  def initialize(log) = @log = log
  def inspect = "spy"
  def coerce(other) = [other, 3].tap { @log << [:coerce, other] }

  %i[+ - * / % & | ^ << >> < <= > >= == [] -@ abs to_f].each do |name|
    define_method(name) { |*values| (@log << [name, *values]).size }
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
    puts "#{number}: #{rows.map { new.outcome(it) }.join(" ")}" if ARGV.all?(number.to_s)
  end

  def outcome(row)
    @log = []
    @count = 1
    run(*row.call(self))
    @log.inspect
  end

  def spy = Spy.new(@log)
  def note(value) = @log << value
  def bump(value) = value.tap { @count += 1 }
  def single = [1, 2, 3].tap { |list| def list.[](index) = -index }
  def queue = Array.new(5000) { it }.tap(&:shift)
  def floats = Array.new(40, 0.5)
  # Which of the two Ruby raises for a frozen Array depends on how the call was compiled.
  def failed(error, list) = note(IndexError === error && list.frozen? ? FrozenError : error.class)
  def show(list) = note(list.is_a?(Array) ? [list.first(7), list.last, list.length] : list)
end
