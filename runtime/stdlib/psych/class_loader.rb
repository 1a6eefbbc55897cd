module Psych
  # Finds the classes that a document calls for.
  class ClassLoader
    def load(name)
      Object.const_get(name) unless name.nil? || name.empty?
    rescue NameError
      name.match?(/\A[A-Z]\w*\z/) && Struct.const_defined?(name, false) ? Struct.const_get(name) : raise(ArgumentError, "undefined class/module #{name}")
    end

    def symbolize(name) = load("Symbol") && name.to_sym

    # Refuses all but the named classes and, if any are named, Symbols.
    class Restricted < ClassLoader
      def initialize(classes, symbols)
        super()
        @classes = classes
        @symbols = symbols
      end

      def load(name)
        name.nil? || name.empty? || @classes.include?(name) ? super : raise(DisallowedClass.new("load", name))
      end

      def symbolize(name) = @symbols.empty? || @symbols.include?(name) ? super : raise(DisallowedClass.new("load", "Symbol"))
    end
  end
end
