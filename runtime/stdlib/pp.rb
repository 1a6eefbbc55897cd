require "prettyprint"

# Prints objects as `inspect` does, over several lines where one is too short.
class PP < PrettyPrint
  class << self
    attr_accessor :sharing_detection

    def width_for(_output)
      columns = ENV["COLUMNS"].to_i
      (columns > 0 ? columns : 80) - 1
    end

    def pp(object, output = $stdout, width = width_for(output))
      output << format(+"", width) { |printer| printer.pp(object) }
      output << "\n"
    end

    def singleline_pp(object, output = $stdout) = output << singleline_format { |printer| printer.pp(object) }
  end

  module PPMethods
    def pp(object)
      object = object.__getobj__ if defined?(::Delegator) && ::Delegator === object
      return text(object.inspect) unless Kernel === object

      @visiting ||= {}.compare_by_identity
      return group { object.pretty_print_cycle(self) } if @visiting.key?(object)

      begin
        @visiting[object] = true
        group { object.pretty_print(self) }
      ensure
        @visiting.delete(object) unless PP.sharing_detection
      end
    end

    def guard_inspect_key = yield
    def object_group(object, &) = group(1, "#<#{object.class.name}", ">", &)
    def object_address_group(object, &) = group(1, Kernel.instance_method(:to_s).bind_call(object).chop, ">", &)

    def comma_breakable
      text ","
      breakable
    end

    def seplist(list, separator = nil, iterator = :each)
      is_first = true
      list.__send__(iterator) do |*values|
        (separator ? separator.call : comma_breakable) unless is_first
        is_first = false
        yield(*values)
      end
    end

    def pp_object(object)
      object_address_group(object) do
        pp_fields(object.pretty_print_instance_variables) { |name| object.instance_variable_get(name) }
      end
    end

    # ` name=value` for each name, with the values that the block gives.
    def pp_fields(names)
      seplist(names, -> { text "," }) do |name|
        breakable
        text "#{name}="
        pp_indented(yield(name), "")
      end
    end

    def pp_hash(hash)
      group(1, "{", "}") { seplist(hash, nil, :each_pair) { |key, value| group { pp_hash_pair(key, value) } } }
    end

    def pp_hash_pair(key, value)
      if Symbol === key
        text({ key => 0 }.inspect[1..-4])
      else
        pp key
        text " =>"
      end
      pp_indented(value, " ")
    end

    private

    def pp_indented(value, separator)
      group(1) do
        breakable separator
        pp value
      end
    end
  end
  include PPMethods

  module ObjectMixin
    def pretty_print(printer)
      is_plain = Kernel.instance_method(:method).bind_call(self, :inspect).owner == Kernel
      is_plain ? printer.pp_object(self) : printer.text(inspect)
    end

    def pretty_print_cycle(printer)
      printer.object_address_group(self) do
        printer.breakable
        printer.text "..."
      end
    end

    def pretty_print_instance_variables
      ((instance_variables_to_inspect if respond_to?(:instance_variables_to_inspect, true)) || instance_variables).sort
    end

    def pretty_print_inspect = PP.singleline_pp(self, +"")
  end
end

class Object
  include PP::ObjectMixin
end

module Kernel
  def pretty_inspect = PP.pp(self, +"")
end

[Numeric, Symbol, NilClass, TrueClass, FalseClass, Module].each do |atom|
  atom.define_method(:pretty_print) { |printer| printer.text(inspect) }
  atom.alias_method(:pretty_print_cycle, :pretty_print)
end

class Array
  def pretty_print(printer) = printer.group(1, "[", "]") { printer.seplist(self) { |element| printer.pp(element) } }
  def pretty_print_cycle(printer) = printer.text(empty? ? "[]" : "[...]")
end

class Hash
  def pretty_print(printer) = printer.pp_hash(self)
  def pretty_print_cycle(printer) = printer.text(empty? ? "{}" : "{...}")
end

class Set
  def pretty_print(printer)
    printer.group(1, "#{self.class}[", "]") { printer.seplist(self) { |member| printer.pp(member) } }
  end

  def pretty_print_cycle(printer) = printer.text("#{self.class}[#{"..." unless empty?}]")
end

class Struct
  def pretty_print(printer)
    printer.group(1, "#<struct #{self.class.name}", ">") do
      printer.pp_fields(self.class.members) { |member| self[member] }
    end
  end

  def pretty_print_cycle(printer) = printer.text("#<struct #{self.class.name}:...>")
end

class Data
  def pretty_print(printer)
    values = Data.instance_method(:to_h).bind_call(self)
    printer.group(1, ["#<data", *self.class.name].join(" "), ">") do
      printer.pp_fields(values.keys) { |member| values[member] }
    end
  end

  def pretty_print_cycle(printer) = printer.text("#<data #{self.class.name}:...>")
end

class Range
  def pretty_print(printer)
    printer.pp(self.begin) if !self.begin.nil? || self.end.nil?
    printer.breakable ""
    printer.text(exclude_end? ? "..." : "..")
    printer.breakable ""
    printer.pp(self.end) if !self.end.nil? || self.begin.nil?
  end
end

class String
  def pretty_print(printer)
    return printer.text(inspect) if lines.size < 2

    joiner = lambda do
      printer.text " +"
      printer.breakable
    end
    printer.group { printer.seplist(lines, joiner) { |line| printer.pp(line) } }
  end
end

class MatchData
  def pretty_print(printer)
    labels = regexp.named_captures.flat_map { |name, indices| indices.product([name]) }.to_h
    printer.object_group(self) do
      size.times do |index|
        printer.breakable
        printer.text("#{labels.fetch(index, index)}:") if index > 0
        printer.pp self[index]
      end
    end
  end
end
