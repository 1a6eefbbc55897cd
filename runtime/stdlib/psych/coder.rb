module Psych
  # What `encode_with` fills in and `init_with` reads. `type` says which of its contents was set last.
  class Coder
    attr_accessor :tag, :style, :implicit, :object
    attr_reader :type, :seq

    def initialize(tag)
      @tag, @style, @implicit = tag, Nodes::Mapping::BLOCK, false
      @type, @map, @seq = :map, {}, []
    end

    def scalar(*arguments)
      @tag, self.scalar = arguments unless arguments.empty?
      @scalar
    end

    def map(tag = @tag, style = @style)
      @tag, @style = tag, style
      yield self if block_given?
      @map
    end

    def scalar=(value)
      @type, @scalar = :scalar, value
    end

    def seq=(list)
      @type, @seq = :seq, list
    end

    def map=(pairs)
      @type, @map = :map, pairs
    end

    def [](key) = (self.map = @map)[key]

    def []=(key, value)
      (self.map = @map)[key] = value
    end
    alias add []=

    def represent_scalar(tag, value) = (@tag, self.scalar = tag, value)
    def represent_seq(tag, list) = (@tag, self.seq = tag, list)
    def represent_map(tag, pairs) = (@tag, self.map = tag, pairs)
    def represent_object(tag, object) = (@tag, @type, @object = tag, :object, object)
  end
end
