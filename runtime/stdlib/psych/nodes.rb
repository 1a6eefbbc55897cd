module Psych
  # The syntax tree of a YAML text.
  module Nodes
    class Node
      include Enumerable

      attr_reader :children, :tag
      attr_accessor :start_line, :start_column, :end_line, :end_column

      def initialize
        @children = []
      end

      # Children come before their parent.
      def each(&block)
        return to_enum(:each) unless block

        children&.each { it.each(&block) }
        yield self
      end

      def to_ruby(**options) = Visitors::ToRuby.create(**options).accept(self)
      alias transform to_ruby

      def yaml(io = nil, options = {})
        output = io || +""
        Visitors::Emitter.new(output, options).accept(self)
        output
      end
      alias to_yaml yaml

      def alias? = is_a?(Alias)
      def document? = is_a?(Document)
      def mapping? = is_a?(Mapping)
      def scalar? = is_a?(Scalar)
      def sequence? = is_a?(Sequence)
      def stream? = is_a?(Stream)
    end

    class Stream < Node
      ANY, UTF8, UTF16LE, UTF16BE = *0..3

      attr_accessor :encoding

      def initialize(encoding = UTF8)
        super()
        @encoding = encoding
      end
    end

    class Document < Node
      attr_accessor :version, :tag_directives, :implicit, :implicit_end

      def initialize(version = [], tag_directives = [], implicit = false)
        super()
        @version, @tag_directives, @implicit, @implicit_end = version, tag_directives, implicit, true
      end

      def root = children.first
    end

    module Collection
      ANY, BLOCK, FLOW = *0..2

      attr_accessor :anchor, :tag, :implicit, :style

      def initialize(anchor = nil, tag = nil, implicit = true, style = BLOCK)
        super()
        @anchor, @tag, @implicit, @style = anchor, tag, implicit, style
      end
    end
    private_constant :Collection

    class Sequence < Node
      include Collection
    end

    # Its children are its keys and values in turn.
    class Mapping < Node
      include Collection
    end

    # `plain` and `quoted` say whether it can do without its tag when it is written that way.
    class Scalar < Node
      ANY, PLAIN, SINGLE_QUOTED, DOUBLE_QUOTED, LITERAL, FOLDED = *0..5

      attr_accessor :value, :anchor, :tag, :plain, :quoted, :style

      def initialize(value, anchor = nil, tag = nil, plain = true, quoted = false, style = ANY)
        @value, @anchor, @tag, @plain, @quoted, @style = value, anchor, tag, plain, quoted, style
      end
    end

    class Alias < Node
      attr_accessor :anchor

      def initialize(anchor)
        @anchor = anchor
      end
    end
  end
end
