# `rubellite repl`. The procs come from src/cli/repl.ts.
module Rubellite
  class Repl
    HELP = <<~TEXT
      .js     show the JavaScript of the last input
      .help   show this
      .exit   leave, as Ctrl-D does
      _       the last value
    TEXT

    def initialize(prompter, unfinished, compiler)
      @prompter = prompter
      @unfinished = unfinished
      @compiler = compiler
      @scope = TOPLEVEL_BINDING.dup
      @scope.local_variable_set(:_, nil)
      @line = 1
    end

    # Gives the exit status.
    def run
      while (text = read_input)
        case text.strip
        when "" then next
        when ".exit" then break
        when ".help" then puts HELP
        when ".js" then puts @last ? @compiler.call(*@last) : "Nothing has been entered yet."
        else evaluate(text)
        end
      end
      0
    rescue SystemExit => error
      error.status
    end

    private

    def locals = @scope.local_variables.map(&:to_s)

    def read_input
      text = +""
      until text.match?(/\A\s*\.\w+\s*\z/) || (!text.empty? && !@unfinished.call(text, locals))
        line = @prompter ? @prompter.call(text.empty? ? ">> " : ".. ") : STDIN.gets
        return text.empty? ? nil : text if line.nil?

        # Ctrl-C gives false.
        line ? text << line.chomp << "\n" : text.clear
      end
      text
    end

    def evaluate(text)
      input = [text, locals]
      value = @scope.eval(text, "(repl)", @line)
      @scope.local_variable_set(:_, value)
      puts "=> #{Kernel === value ? value.inspect : Kernel.instance_method(:to_s).bind_call(value)}"
    rescue SystemExit
      raise
    rescue Exception => error
      report(error)
    ensure
      @last = input unless SyntaxError === error
      @line += text.count("\n")
    end

    def report(error)
      return STDERR.puts(error.message) if SyntaxError === error

      frames = error.backtrace || []
      place, *callers = frames.take_while { !it.start_with?(__FILE__) }
      STDERR.puts [place, error.detailed_message(highlight: false)].compact.join(": "), *callers.map { "\tfrom #{it}" }
    end
  end
end
