module Psych
  # Writes nodes as block-style YAML, with the quoting and line folding that Ruby's output has.
  class Emitter
    UNPRINTABLE = /[^\n -~\u00A0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD]/
    NOT_PLAIN = /\A(?:[ #,\[\]{}&*!|>'"%@`]|[-?](?: |\z)|---|\.\.\.)|:(?: |\z)| #|\n| \z/
    ESCAPES = "\0\a\b\t\n\v\f\r\e\"\\\u0085\u2028\u2029".chars.zip("0abtnvfre\"\\NLP".chars).to_h.freeze

    def initialize(indentation: 2, line_width: 80)
      @step = indentation
      @width = line_width < 0 ? Float::INFINITY : line_width
      @lines = []
      @line = +"---"
    end

    def document(root)
      write(root, nil)
      @lines << @line if @line
      @lines << "..." if @is_open_ended
      "#{@lines.join("\n")}\n"
    end

    private

    # Moves to `column`: on this line if it holds nothing but dashes so far, else on a new one.
    def indent_to(column)
      return @line = @line.ljust(column) if @is_bare && @line.length <= column

      new_line(column)
    end

    def new_line(column)
      @lines << @line if @line
      @line = " " * column
      @is_bare = true
    end

    def word(text)
      @line << " " unless @line.empty? || @line.end_with?(" ")
      @line << text
      @is_bare = false
    end

    def marker(text, column)
      indent_to(column)
      @line << text
    end

    # `outer` is the column of the enclosing collection, if there is one.
    def write(node, outer, is_value: false, is_key: false)
      return word("*#{node.content}#{" " if is_key}") if node.kind == :alias

      word("&#{node.anchor}") if node.anchor
      word(node.tag) if node.tag
      column = outer ? outer + @step : 0
      case node.kind
      when :sequence then sequence(node.content, is_value ? outer : column)
      when :mapping then mapping(node.content, column)
      else scalar(node, outer ? column : @step, is_key)
      end
    end

    def sequence(nodes, column)
      word("[]") if nodes.empty?
      nodes.each do |node|
        marker("-", column)
        write(node, column)
      end
    end

    def mapping(nodes, column)
      word("{}") if nodes.empty?
      nodes.each_slice(2) do |key, value|
        is_simple = simple_key?(key)
        marker(is_simple ? "" : "?", column)
        write(key, column, is_key: is_simple)
        is_simple ? @line << ":" : marker(":", column)
        write(value, column, is_value: is_simple)
      end
    end

    def simple_key?(node)
      case node.content
      when Array then node.content.empty?
      when String then node.content.bytesize <= 128 && !node.content.include?("\n")
      else true
      end
    end

    def scalar(node, column, is_key)
      text = node.content
      width = is_key ? Float::INFINITY : @width
      case style_for(node.kind, text, is_key)
      when :plain then fold(text, column, width) unless text.empty?
      when :single then single_quoted(text, column, width, is_key && node.kind == :plain && text.empty?)
      when :double then double_quoted(text, column, width)
      else block(text, column, node.kind)
      end
    end

    def style_for(style, text, is_key)
      return :double if text.match?(UNPRINTABLE) || text.include?(" \n")
      return is_key || text.end_with?(" ") ? :double : style if style in :literal | :folded

      style = :single if style == :plain && (text.match?(NOT_PLAIN) || (is_key && text.empty?))
      style == :single && text.include?("\n ") ? :double : style
    end

    # Once past `width`, a line breaks at the next lone space.
    def fold(text, column, width)
      first, *rest = text.split(/(?<=\S) (?=\S)/)
      word(first || "")
      rest.each do |piece|
        new_line(column) if @line.length > width
        word(piece)
      end
    end

    def single_quoted(text, column, width, is_null)
      word("!") if is_null
      "'#{text.gsub("'", "''")}'".split(/(\n+)/).each do |piece|
        next fold(piece, column, width) unless piece.start_with?("\n")

        piece.size.times { new_line(0) }
        new_line(column)
      end
    end

    def double_quoted(text, column, width)
      word('"')
      text.each_char.with_index do |character, index|
        if character == " " && @line.length > width && index.between?(1, text.size - 2) && text[index - 1] != " "
          new_line(column)
          @line << "\\" if text[index + 1] == " "
        else
          @line << escape(character)
        end
      end
      @line << '"'
      @is_bare = false
    end

    def escape(character)
      return "\\#{ESCAPES[character]}" if ESCAPES.key?(character)
      return character unless character.match?(UNPRINTABLE)

      code = character.ord
      format(code < 0x100 ? "\\x%02X" : code < 0x10000 ? "\\u%04X" : "\\U%08X", code)
    end

    def block(text, column, style)
      keeps_ending = text.end_with?("\n\n")
      chomping = keeps_ending ? "+" : ("-" unless text.end_with?("\n"))
      word("#{style == :literal ? "|" : ">"}#{@step if text.start_with?(" ", "\n")}#{chomping}")
      text.each_line do |line|
        line = line.delete_suffix("\n")
        new_line(line.empty? ? 0 : column)
        style == :folded && !line.start_with?(" ") ? fold(line, column, @width) : @line << line
      end
      @is_bare = false
      @is_open_ended = keeps_ending
    end
  end
end
