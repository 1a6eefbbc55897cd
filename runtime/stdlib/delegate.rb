# An object that answers as another does. A subclass says which, with `__getobj__` and `__setobj__`.
class Delegator < BasicObject
  VERSION = "0.6.1"

  # Kernel's methods, but for those that the target should answer, and the global functions.
  own = ::Kernel.dup
  answered_by_target = %i[to_s inspect !~ === <=> hash] & own.instance_methods(false)
  functions = own.private_instance_methods(false).grep_v(/\Ainitialize|\Arespond_to_missing\?|\Ainstance_variables?_/)
  own.undef_method(*answered_by_target, *(functions - %i[block_given? binding lambda proc]))
  include own

  RESPOND_TO = ::Kernel.instance_method(:respond_to?)
  private_constant :RESPOND_TO

  class << self
    def const_missing(name) = ::Object.const_get(name)

    def public_api = Delegator.public_instance_methods

    def delegating_block(name)
      ->(*arguments, &block) { __getobj__.__send__(name, *arguments, &block) }.ruby2_keywords
    end
  end

  def initialize(target)
    __setobj__(target)
  end

  def __getobj__ = ::Kernel.raise(::NotImplementedError, "need to define '__getobj__'")
  def __setobj__(_target) = ::Kernel.raise(::NotImplementedError, "need to define '__setobj__'")

  ruby2_keywords def method_missing(name, *arguments, &block)
    has_target = true
    target = __getobj__ { has_target = false }
    if has_target && __answers?(target, name, false)
      target.__send__(name, *arguments, &block)
    elsif ::Kernel.method_defined?(name) || ::Kernel.private_method_defined?(name)
      ::Kernel.instance_method(name).bind_call(self, *arguments, &block)
    else
      super
    end
  end

  def methods(all = true) = __getobj__.methods(all) | super
  def public_methods(all = true) = __getobj__.public_methods(all) | super
  def protected_methods(all = true) = __getobj__.protected_methods(all) | super

  def ==(other) = other.equal?(self) || __getobj__ == other
  def !=(other) = !other.equal?(self) && __getobj__ != other
  def eql?(other) = other.equal?(self) || other.eql?(__getobj__)
  def ! = !__getobj__

  def freeze
    __getobj__.freeze
    super()
  end

  def marshal_dump
    names = instance_variables.grep_v(/\A@delegate_/)
    [:__v2__, names, names.map { |name| instance_variable_get(name) }, __getobj__]
  end

  def marshal_load(data)
    version, names, values, target = data
    return __setobj__(data) unless version == :__v2__

    names.zip(values) { |name, value| instance_variable_set(name, value) }
    __setobj__(target)
  end

  private

  def initialize_dup(original) = __setobj__(original.__getobj__.dup)
  def initialize_clone(original, freeze: nil) = __setobj__(original.__getobj__.clone(freeze:))

  def respond_to_missing?(name, include_private)
    target = __getobj__ { return false }
    return true if __answers?(target, name, false)

    if include_private && __answers?(target, name, true)
      ::Kernel.warn("delegator does not forward private method ##{name}", uplevel: 3)
    end
    false
  end

  def __answers?(target, name, include_private)
    if ::Object === target || RESPOND_TO.bind_call(target, :respond_to?)
      target.respond_to?(name, include_private)
    else
      RESPOND_TO.bind_call(target, name, include_private)
    end
  end
end

class SimpleDelegator < Delegator
  def __getobj__
    return @delegate_sd_obj if defined?(@delegate_sd_obj)

    block_given? ? yield : ::Kernel.raise(::ArgumentError, "not delegated")
  end

  def __setobj__(target)
    ::Kernel.raise(::ArgumentError, "cannot delegate to self") if equal?(target)
    @delegate_sd_obj = target
  end
end

# A Delegator class that really has the methods of `model`.
def DelegateClass(model, &body)
  kept = Delegator.public_api + %i[to_s inspect =~ !~ ===]
  result = Class.new(Delegator) do
    def __getobj__
      return @delegate_dc_obj if defined?(@delegate_dc_obj)

      block_given? ? yield : ::Kernel.raise(::ArgumentError, "not delegated")
    end

    def __setobj__(target)
      ::Kernel.raise(::ArgumentError, "cannot delegate to self") if equal?(target)
      @delegate_dc_obj = target
    end

    (model.instance_methods - kept).each { |name| define_method(name, Delegator.delegating_block(name)) }
    (model.protected_instance_methods - kept).each { |name| protected name }
  end

  %i[instance_methods public_instance_methods protected_instance_methods].each do |listing|
    result.define_singleton_method(listing) { |all = true| super(all) | model.__send__(listing) }
  end
  %i[instance_method public_instance_method].each do |finder|
    result.define_singleton_method(finder) do |name|
      super(name)
    rescue NameError
      raise unless model.instance_methods.include?(name)

      model.__send__(finder, name)
    end
  end
  result.module_eval(&body) if body
  result
end
