# An object whose attributes come into being when they are assigned.
class OpenStruct
  VERSION = "0.6.3"

  def initialize(attributes = nil)
    @table = {}
    attributes&.each_pair { |name, value| __set(name, value) }
  end

  def [](name) = @table[name.to_sym]

  def []=(name, value)
    name = name.to_sym
    raise FrozenError.new("can't modify frozen #{__class}: #{inspect}", receiver: self) if @table.frozen?

    __define_accessors(name) unless @table.key?(name)
    @table[name] = value
  end
  # A subclass may define `[]=` by way of the accessors.
  alias __set []=
  private :__set

  def dig(name, *path)
    raise TypeError, "#{name} is not a symbol nor a string" unless name.respond_to?(:to_sym)

    @table.dig(name.to_sym, *path)
  end

  def delete_field(name)
    name = name.to_sym
    [name, :"#{name}="].each do |accessor|
      singleton_class!.remove_method(accessor) if singleton_class!.method_defined?(accessor, false)
    end
    @table.delete(name) do
      return yield if block_given?

      raise! NameError.new("no field '#{name}' in #{self}", name)
    end
  end

  def to_h(&block) = block ? @table.to_h(&block) : @table.dup

  def each_pair
    return to_enum(:each_pair) { @table.size } unless block_given?

    @table.each_pair { |pair| yield pair }
    self
  end

  def ==(other) = OpenStruct === other && @table == other.table!
  def eql?(other) = OpenStruct === other && @table.eql?(other.table!)
  def hash = @table.hash

  def freeze
    @table.freeze
    super
  end

  def inspect
    visiting = (Thread.current[:__inspect_key__] ||= [])
    return "#<#{__class} ...>" if visiting.include?(__id__)

    begin
      visiting << __id__
      "#<#{__class}#{@table.map { |name, value| " #{name}=#{value.inspect}" }.join(",")}>"
    ensure
      visiting.pop
    end
  end
  alias to_s inspect

  def marshal_dump = @table

  def marshal_load(attributes)
    @table = {}
    attributes.each_pair { |name, value| __set(name, value) }
  end

  def encode_with(coder) = @table.each_pair { |name, value| coder[name.to_s] = value }

  def init_with(coder)
    attributes = coder.map
    is_nested = attributes.size == 1 && attributes["table"].is_a?(Hash)
    marshal_load(is_nested ? attributes["table"] : attributes)
  end

  # An attribute may hide any method, so each stays within reach under its name and a "!".
  instance_methods.grep(/\A[a-z]\w*\z/).each { |name| alias_method :"#{name}!", name }
  alias raise! raise
  alias __class class
  private :raise!, :__class

  protected

  def table! = @table
  alias table table!

  private

  def initialize_dup(original)
    super
    marshal_load(original.table!)
  end

  def initialize_clone(original, freeze: nil)
    super
    @table = @table.dup unless original.frozen? && freeze != false
  end

  def method_missing(name, *arguments)
    expected = name.end_with?("=") ? 1 : 0
    if arguments.size == expected
      expected == 1 ? __set(name[0...-1], arguments[0]) : @table[name]
    elsif expected == 1
      raise! ArgumentError, "wrong number of arguments (given #{arguments.size}, expected 1)"
    else
      super
    end
  end

  # Methods of a subclass, and the "!" methods, are never hidden.
  def __define_accessors(name)
    if __class.method_defined?(name) || __class.private_method_defined?(name)
      owner = __class.instance_method(name).owner
      return if name.end_with?("!") || !(OpenStruct <= owner)
    end
    define_singleton_method!(name) { @table[name] }
    define_singleton_method!(:"#{name}=") { |value| __set(name, value) }
  end
end
