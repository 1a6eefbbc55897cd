# frozen_string_literal: true

class ERB
  # Turns a template into Ruby that has each piece of code on the line where the template has it.
  class Compiler
    attr_reader :percent, :trim_mode
    attr_accessor :put_cmd, :insert_cmd, :pre_cmd, :post_cmd

    def initialize(mode)
      mode = { 0 => nil, 1 => ">", 2 => "<>" }.fetch(mode, mode)
      unless mode.nil? || (mode.is_a?(String) && mode.match?(/\A(?:%|-|>|<>){1,2}\z/))
        warn "Invalid ERB trim mode: #{mode.inspect} " \
             "(trim_mode: nil, 0, 1, 2, or String composed of '%' and/or '-', '>', '<>')"
      end
      @percent = mode.to_s.include?("%")
      @trim_mode = ["-", "<>", ">"].find { |candidate| mode.to_s.include?(candidate) }
      @put_cmd = @insert_cmd = "print"
      @pre_cmd = []
      @post_cmd = []
    end

    # Gives the code, its encoding, and what a frozen_string_literal comment said.
    def compile(template)
      raise ArgumentError, "#{template.encoding} is not ASCII compatible" if template.encoding.dummy?

      bytes = template.b
      encoding, frozen = read_magic_comments(bytes)
      encoding ||= template.encoding
      @script = "#coding:#{encoding}\n".b
      @script << "#frozen-string-literal:#{frozen}\n" if frozen
      @statements = pre_cmd.dup
      @pending = "".b
      @tag = nil
      bytes.each_line { |line| read_line(line) }
      flush_text
      [@script << (@statements + post_cmd).join("; "), encoding, frozen]
    end

    private

    def read_magic_comments(bytes)
      comments = bytes[percent ? /\A(?:<%#.*?%>|%#.*\n)*/ : /\A(?:<%#.*?%>)*/]
      name = comments[/coding\s*[=:]\s*([\w-]+)/, 1]
      [name && Encoding.find(name.sub(/-(?:mac|dos|unix)\z/i, "")), comments[/frozen[-_]string[-_]literal\s*:\s*(\w+)/, 1]]
    end

    def read_line(line)
      if percent && !@tag && line.start_with?("%")
        line = line[1..]
        return read_code_line(line) unless line.start_with?("%")
      end
      @starts_with_tag = line.match?(/\A<%(?!%)/)
      line = line.lstrip if trim_mode == "-" && !@tag && line.match?(/\A[ \t]*<%-/)
      line = @tag ? read_code(line) : read_text(line) until line.empty?
      flush_text if !@tag && @pending.end_with?("\n") && (percent || trim_mode&.end_with?(">"))
    end

    def read_code_line(line)
      flush_text
      @statements << line.chomp
      end_line
    end

    # This and read_code give the rest of the line.
    def read_text(line)
      text, tag, rest = line.partition(trim_mode == "-" ? /<%[%=#-]?/ : /<%[%=#]?/)
      @pending << text
      if tag == "<%%"
        @pending << "<%"
      elsif !tag.empty?
        flush_text
        @tag = tag
      end
      rest
    end

    def read_code(line)
      code, closer, rest = line.partition(trim_mode == "-" ? /[%-]?%>/ : /%?%>/)
      @pending << code
      @pending << "%>" if closer == "%%>"
      return rest if closer.empty? || closer == "%%>"

      flush_code
      return rest unless rest.match?(/\A\r?\n/) && trims_after?(closer)

      end_line
      ""
    end

    def trims_after?(closer) = closer == "-%>" || trim_mode == ">" || (trim_mode == "<>" && @starts_with_tag)

    def flush_text
      @statements << "#{put_cmd} #{@pending.dump}.freeze#{pending_newlines}" unless @pending.empty?
      @pending = "".b
    end

    def flush_code
      case @tag
      when "<%=" then @statements << "#{insert_cmd}((#{@pending}).to_s)"
      when "<%#" then @statements << pending_newlines
      else
        @statements << @pending.chomp
        end_line if @pending.end_with?("\n")
      end
      @tag = nil
      @pending = "".b
    end

    def pending_newlines = "\n" * @pending.count("\n")

    def end_line
      @script << @statements.join("; ") << "\n"
      @statements = []
    end
  end
end
