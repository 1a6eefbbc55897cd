module Psych
  # Tells a Handler what a text holds. parser.ts reads the text.
  class Parser
    ANY, UTF8, UTF16LE, UTF16BE = *0..3

    Mark = Struct.new(:line, :column)

    attr_accessor :handler

    def initialize(handler = Handler.new)
      @handler = handler
      @line = @column = 0
    end

    def mark = Mark.new(@line, @column)

    def parse(yaml, path = yaml.respond_to?(:path) ? yaml.path : "<unknown>")
      text = text_of(yaml)
      deliver(events_of(text, path))
      self
    end

    private

    # The documents before one with bad syntax are still delivered.
    def events_of(text, path)
      Psych.__parse(text) do |problem, line, column|
        earlier = text.lines.first(line).join.rpartition(/^---\s/).first
        deliver(events_of(earlier, path)[...-6]) unless earlier.empty? || earlier.match?(/^%.*\s*\z/)
        raise SyntaxError.new(path, line, column, 0, problem, nil)
      end
    end

    def deliver(events)
      index = 0
      while index < events.size
        name, count, first = events[index], events[index + 5], index + 6
        @handler.event_location(events[index + 1], events[index + 2], @line = events[index + 3], @column = events[index + 4])
        if name == :scalar
          @handler.scalar(events[first], events[first + 1], events[first + 2], events[first + 3], events[first + 4], events[first + 5])
        elsif count == 0
          @handler.__send__(name)
        else
          @handler.__send__(name, *events[first, count])
        end
        index = first + count
      end
    end

    def text_of(yaml)
      text = yaml.respond_to?(:read) ? yaml.read : String.new(yaml)
      text = text.force_encoding(Encoding::UTF_8) if [Encoding::BINARY, Encoding::US_ASCII].include?(text.encoding)
      text.encode(Encoding::UTF_8)
    end
  end
end
