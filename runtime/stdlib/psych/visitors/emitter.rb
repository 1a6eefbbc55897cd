require "psych/scalar_writer"

module Psych
  module Visitors
    # Writes nodes as text, laid out as Ruby's output is. A `column` is where the lines of a node start.
    class Emitter
      include ScalarWriter

      FLOW = Nodes::Mapping::FLOW
      DEFAULT_HANDLES = [["!", "!"], ["!!", "tag:yaml.org,2002:"]].freeze
      private_constant :FLOW, :DEFAULT_HANDLES

      def initialize(output, options = {})
        step, width, @is_canonical = options.values_at(:indentation, :line_width, :canonical)
        @output = output
        @step = step&.between?(2, 9) ? step : 2
        @width = width&.negative? ? Float::INFINITY : width && width > 2 * @step ? width : 80
        @lines = []
        @line = +""
        @is_bare = @is_first = true
      end

      def accept(stream)
        raise "expected STREAM-START" unless stream.stream?

        stream.children.each { document(it) }
        finish
      end

      def document(node)
        heading(node)
        @handles = node.tag_directives + DEFAULT_HANDLES
        write(node.root || raise("expected SCALAR, SEQUENCE-START, MAPPING-START, or ALIAS"), nil)
        indent_to(0)
        end_marker unless node.implicit_end
        flush
      end

      def finish
        end_marker if @is_open_ended
        flush
      end

      private

      def flush
        text = @lines.map { "#{it}\n" }.join
        @lines.clear
        @output.is_a?(String) ? @output << text : @output.write(text)
      end

      def end_marker
        whole_line("...")
        @is_open_ended = false
      end

      def whole_line(text)
        word(text)
        indent_to(0)
      end

      def heading(node)
        directives = node.tag_directives.map { |handle, prefix| "%TAG #{handle} #{prefix}" }
        directives.unshift("%YAML #{node.version.join(".")}") if node.version.any?
        end_marker if directives.any? && @is_open_ended
        directives.each { whole_line(it) }
        word("---") unless node.implicit && @is_first && directives.empty? && !@is_canonical
        indent_to(0) if @is_canonical
        @is_first = @is_open_ended = false
      end

      # Moves to `column`: on this line if it holds nothing but indicators so far, else on a new one.
      def indent_to(column)
        return @line = @line.ljust(column) if @is_bare && @line.length <= column

        new_line(column)
      end

      def new_line(column)
        @lines << @line
        @line = " " * column
        @is_bare = true
      end

      def word(text)
        @line << " " unless @line.empty? || @line.end_with?(" ") || @is_after_bracket
        @line << text
        @is_bare = @is_after_bracket = false
      end

      def marker(text, column)
        indent_to(column)
        @line << text
      end

      # `outer` is the column of the enclosing collection, if there is one. `place` is :key for a key on
      # the line of its value, and :value for that value.
      def write(node, outer, place = nil, in_flow: false)
        return word("*#{node.anchor}#{" " if place == :key}") if node.alias?

        word("&#{node.anchor}") if node.anchor
        tag = tag_of(node)
        column = (outer || 0) + @step
        return scalar(node, tag, column, place == :key, in_flow) if node.scalar?

        word(tag) if tag
        if in_flow || @is_canonical || node.style == FLOW || node.children.empty? then flow(node, column)
        elsif node.mapping? then mapping(node.children, outer ? column : 0)
        else sequence(node.children, place == :value ? outer : outer ? column : 0)
        end
      end

      def tag_of(node)
        is_implicit = node.scalar? ? node.plain || node.quoted : node.implicit
        return if !node.tag || (is_implicit && !@is_canonical)

        handle, prefix = @handles.find { |_, start| node.tag.start_with?(start) && node.tag != start }
        name = node.tag.delete_prefix(prefix || "").b.gsub(%r{[^\w;/?:@&=+$,.~*'()\[\]!-]}) { format("%%%02X", it.ord) }
        handle ? handle + name : "!<#{name}>"
      end

      def sequence(nodes, column)
        nodes.each do |node|
          marker("-", column)
          write(node, column)
        end
      end

      def mapping(nodes, column)
        nodes.each_slice(2) do |key, value|
          is_simple = simple_key?(key)
          marker(is_simple ? "" : "?", column)
          write(key, column, (:key if is_simple))
          is_simple ? @line << ":" : marker(":", column)
          write(value, column, (:value if is_simple))
        end
      end

      def flow(node, column)
        word(node.mapping? ? "{" : "[")
        @is_after_bracket = true
        node.children.each_slice(node.mapping? ? 2 : 1).with_index do |(first, second), index|
          @line << "," if index > 0
          wrap(column)
          second ? flow_pair(first, second, column) : write(first, column, in_flow: true)
        end
        if @is_canonical && node.children.any?
          @line << ","
          indent_to(column - @step)
        end
        @is_after_bracket = true
        word(node.mapping? ? "}" : "]")
      end

      def flow_pair(key, value, column)
        is_simple = !@is_canonical && simple_key?(key)
        word("?") unless is_simple
        write(key, column, (:key if is_simple), in_flow: true)
        wrap(column) unless is_simple
        is_simple ? @line << ":" : word(":")
        write(value, column, in_flow: true)
      end

      def wrap(column) = (indent_to(column) if @is_canonical || @line.length > @width)

      def simple_key?(node)
        return node.alias? || node.children.empty? unless node.scalar?

        (node.anchor || node.tag ? "#{node.anchor}#{tag_of(node)}#{node.value}" : node.value).bytesize <= 128 && !node.value.include?("\n")
      end
    end
  end
end
