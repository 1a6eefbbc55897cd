# Defines methods that pass their calls on to another object.
module Forwardable
  VERSION = FORWARDABLE_VERSION = "1.4.0"

  class << self
    attr_accessor :debug

    # The body of a method that calls `name` on whatever `accessor` gives.
    def __forwarder(accessor, name)
      name = name.to_sym
      simple = accessor.to_s.to_sym
      case simple
      when /\A@\w+\z/ then proc { |*arguments, &block| instance_variable_get(simple).__send__(name, *arguments, &block) }
      when /\A(?!(?:self|nil)\z)[a-z_]\w*\z/ then proc { |*arguments, &block| __send__(simple).__send__(name, *arguments, &block) }
      else
        reader = accessor.to_s.split(".").map { |step| reader_for(step) }.inject(:>>)
        proc { |*arguments, &block| reader.call(self).__send__(name, *arguments, &block) }
      end.ruby2_keywords
    end

    private

    def reader_for(step)
      name = step.delete_suffix("()").to_sym
      case name
      when :nil then ->(_) { nil }
      when :self then ->(object) { object }
      when /\A@\w+\z/ then ->(object) { object.instance_variable_get(name) }
      when /\A@@\w+\z/ then ->(object) { namespace_of(object).class_variable_get(name) }
      when /\A(::)?[A-Z][\w:]*\z/ then ->(object) { namespace_of(object).const_get(step) }
      when /\A\w+[?!]?\z/ then ->(object) { object.__send__(name) }
      else raise NotImplementedError, "delegating to the expression #{step} is not supported by Rubellite"
      end
    end

    def namespace_of(object) = Module === object ? object : object.class
  end

  def def_instance_delegator(accessor, name, new_name = name)
    (Module === self ? self : singleton_class).define_method(new_name, &Forwardable.__forwarder(accessor, name))
  end

  def def_instance_delegators(accessor, *names)
    names.each { |name| def_instance_delegator(accessor, name) unless name.match?(/\A__(send|id)__\z/) }
  end

  def instance_delegate(accessors)
    accessors.each do |names, accessor|
      Array(names).each { |name| def_instance_delegator(accessor, name) }
    end
  end

  alias def_delegator def_instance_delegator
  alias def_delegators def_instance_delegators
  alias delegate instance_delegate
end

# Forwardable, for the methods of one object.
module SingleForwardable
  def def_single_delegator(accessor, name, new_name = name)
    define_singleton_method(new_name, &Forwardable.__forwarder(accessor, name))
  end

  def def_single_delegators(accessor, *names)
    names.each { |name| def_single_delegator(accessor, name) unless name.match?(/\A__(send|id)__\z/) }
  end

  def single_delegate(accessors)
    accessors.each do |names, accessor|
      Array(names).each { |name| def_single_delegator(accessor, name) }
    end
  end

  alias def_delegator def_single_delegator
  alias def_delegators def_single_delegators
  alias delegate single_delegate
end
