# An object whose attributes come into being when they are assigned.
class OpenStruct
  VERSION = "0.6.3"

  alias __singleton singleton_class
  private :__singleton

  def initialize(attributes = nil)
    @table = {}
    attributes&.each_pair { |name, value| __set(name, value) }
  end

  def [](name) = @table[name.to_sym]

  def []=(name, value)
    name = name.to_sym
    raise FrozenError.new("can't modify frozen #{__class}: #{inspect}", receiver: self) if @table.frozen?

    __define_accessors(name) unless @table.key?(name) || __can_wait?(name)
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
      __singleton.remove_method(accessor) if __singleton.method_defined?(accessor, false)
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
    __define_all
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

  # These show or rearrange the accessors, so they need them to exist.
  %i[extend method methods public_method public_methods singleton_class singleton_method singleton_methods].each do |name|
    define_method(name) do |*arguments|
      __define_all
      super(*arguments)
    end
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
    return @table[name] if arguments.empty? && !name.end_with?("=")

    return super unless name.end_with?("=") || @table.key?(name)

    expected = name.end_with?("=") ? 1 : 0
    raise! ArgumentError, "wrong number of arguments (given #{arguments.size}, expected #{expected})" if arguments.size != expected

    __set(name[0...-1], arguments[0])
  end

  def respond_to_missing?(name, _include_private) = @table&.key?(name.end_with?("=") ? name[0...-1].to_sym : name) || super

  # Accessors need a singleton class for each object, which is slow. Until something could tell, `method_missing` stands in.
  def __can_wait?(name)
    OpenStruct.equal?(__class) && !OpenStruct.method_defined?(name) && !OpenStruct.private_method_defined?(name)
  end

  def __define_all
    @table&.each_key { |name| __define_accessors(name) if __can_wait?(name) && !__singleton.method_defined?(name, false) } unless frozen?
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
