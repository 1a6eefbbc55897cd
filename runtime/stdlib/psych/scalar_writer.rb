module Psych
  # The quoting and line folding of scalars, for Visitors::Emitter.
  module ScalarWriter
    UNPRINTABLE = /[^\n -~\u00A0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD]/
    NOT_PLAIN = /\A(?:[ #,\[\]{}&*!|>'"%@`]|[-?](?: |\z)|---|\.\.\.)|:(?: |\z)| #|\n| \z/
    ESCAPES = "\0\a\b\t\n\v\f\r\e\"\\\u0085\u2028\u2029".chars.zip("0abtnvfre\"\\NLP".chars).to_h.freeze
    ANY, PLAIN, SINGLE_QUOTED, DOUBLE_QUOTED, LITERAL, FOLDED = *0..5

    private

    def scalar(node, tag, column, is_key, in_flow)
      text = node.value.encode(Encoding::UTF_8)
      style = style_for(node, text, tag, is_key || in_flow, in_flow)
      tag ||= "!" unless node.quoted || style == PLAIN
      word(tag) if tag
      width = is_key ? Float::INFINITY : @width
      case style
      when PLAIN then fold(text, column, width) unless text.empty?
      when SINGLE_QUOTED then single_quoted(text, column, width)
      when DOUBLE_QUOTED then double_quoted(text, column, width)
      else block(text, column, style)
      end
    end

    # The style that the node asks for, or the nearest one that can hold its text.
    def style_for(node, text, tag, is_inline, in_flow)
      style = node.style == ANY ? PLAIN : node.style
      return DOUBLE_QUOTED if @is_canonical || text.match?(UNPRINTABLE) || text.include?(" \n")
      return is_inline || text.empty? || text.end_with?(" ") ? DOUBLE_QUOTED : style if style >= LITERAL

      needs_quotes = text.match?(NOT_PLAIN) || (is_inline && text.empty?) || (in_flow && text.match?(/[,?:\[\]{}]/))
      style = SINGLE_QUOTED if style == PLAIN && (needs_quotes || !(tag || node.plain))
      style == SINGLE_QUOTED && text.include?("\n ") ? DOUBLE_QUOTED : style
    end

    # Once past `width`, a line breaks at the next lone space.
    def fold(text, column, width)
      return word(text) if @line.length + text.length < width || !text.include?(" ")

      first, *rest = text.split(/(?<=\S) (?=\S)/)
      word(first)
      rest.each do |piece|
        new_line(column) if @line.length > width
        word(piece)
      end
    end

    def single_quoted(text, column, width)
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
      keeps_ending = text.end_with?("\n\n") || text == "\n"
      chomping = keeps_ending ? "+" : ("-" unless text.end_with?("\n"))
      word("#{style == LITERAL ? "|" : ">"}#{@step if text.start_with?(" ", "\n")}#{chomping}")
      text.each_line do |line|
        line = line.delete_suffix("\n")
        new_line(line.empty? ? 0 : column)
        style == FOLDED && !line.start_with?(" ") ? fold(line, column, @width) : @line << line
      end
      @is_bare = false
      @is_open_ended = keeps_ending
    end
  end
  private_constant :ScalarWriter
end
