# Gives a class one instance, which `instance` makes when it is first asked for.
module Singleton
  VERSION = "0.3.0"

  module SingletonClassMethods
    def instance = @singleton__instance__ ||= new
    def _load(_text) = instance
    def clone = super.tap { |copy| copy.instance_variable_set(:@singleton__instance__, nil) }
  end

  class << self
    undef_method :extend_object

    private

    def append_features(target)
      raise TypeError, "Inclusion of the OO-Singleton module in module #{target}" unless target.is_a?(Class)

      super
    end

    def included(target)
      super
      target.private_class_method :new, :allocate
      target.extend SingletonClassMethods
    end
  end

  def clone = raise(TypeError, "can't clone instance of singleton #{self.class}")
  def dup = raise(TypeError, "can't dup instance of singleton #{self.class}")
  def _dump(_depth = -1) = ""
end
