class Date
  # Reads text by a `strftime` format.
  class FormatReader
    COMPOUNDS = {
      "c" => "%a %b %e %H:%M:%S %Y", "D" => "%m/%d/%y", "x" => "%m/%d/%y", "F" => "%Y-%m-%d", "T" => "%H:%M:%S",
      "X" => "%H:%M:%S", "R" => "%H:%M", "r" => "%I:%M:%S %p", "v" => "%e-%b-%Y", "n" => " ", "t" => " ",
      "+" => "%a %b %e %H:%M:%S %Z %Y"
    }.freeze

    NUMBERS = {
      "d" => [:mday, 1..31], "e" => [:mday, 1..31], "H" => [:hour, 0..24], "k" => [:hour, 0..24],
      "I" => [:hour, 1..12], "l" => [:hour, 1..12], "j" => [:yday, 1..366], "M" => [:min, 0..59],
      "m" => [:mon, 1..12], "S" => [:sec, 0..60], "U" => [:wnum0, 0..53], "W" => [:wnum1, 0..53],
      "u" => [:cwday, 1..7], "V" => [:cweek, 1..53], "w" => [:wday, 0..6], "y" => [:year, 0..99],
      "g" => [:cwyear, 0..99]
    }.freeze

    DIRECTIVE = /%[-0^#_]?(?::{1,3}(?=z)|E(?=[cCxXyY])|O(?=[deHImMSuUVwWy]))?(.)/m

    # By format, of those that were used lately.
    TOKENS = {}

    def initialize(text)
      @rest = text
      @fields = {}
    end

    # Gives nil if the text does not fit.
    def read(format)
      TOKENS.clear if TOKENS.size > 200
      return unless (TOKENS[format] ||= tokens_of(format)).all? { |token, is_crowded| read_token(token, is_crowded) }

      @fields[:leftover] = @rest unless @rest.empty?
      %i[year cwyear].each { @fields[it] &&= @fields[it] + @century * 100 } if @century
      @fields[:hour] &&= @fields[:hour] % 12 + @half if @half
      @fields
    end

    private

    # Each with whether digits follow it directly.
    def tokens_of(format)
      tokens = format.gsub(DIRECTIVE) { COMPOUNDS[$1] || "%#{$1}" }.scan(/%?./m)
      tokens.zip(tokens.drop(1).map { it.match?(/\A(?:\d|%[CdeGgHIjkLlMmNQSsUuVWwYy])/) })
    end

    def take(pattern)
      match = pattern.match(@rest) or return
      @rest = match.post_match
      yield match[0] if block_given?
      true
    end

    def read_token(token, is_crowded)
      return take(/\A\s*/) if token.match?(/\A\s/)
      return @rest.start_with?(token[-1]) && (@rest = @rest[1..]) if token.size == 1 || token == "%%"
      return read_number(token[1]) if NUMBERS.key?(token[1])

      read_directive(token[1], is_crowded)
    end

    def read_number(letter)
      name, range = NUMBERS[letter]
      pattern = range.end > 99 ? /\A\d{1,3}/ : range.end < 10 ? /\A\d/ : "deHkIlUW".include?(letter) ? /\A[ \d]?\d/ : /\A\d\d?/
      return unless take(pattern) { @fields[name] = it.to_i } && range.cover?(@fields[name])

      @century ||= Parser.full_year(@fields[name]) / 100 if range.end == 99
      true
    end

    # A field of any width stops at its usual one when digits follow it directly.
    def read_directive(letter, is_crowded)
      digits = ->(width) { is_crowded ? /\A[-+]?\d{1,#{width}}/ : /\A[-+]?\d+/ }
      case letter
      when "A", "a" then take(/\A(?:#{DAYNAMES.join("|")}|#{Parser::WEEKDAY})/io) { @fields[:wday] = Parser.weekday_number(it) }
      when "B", "b", "h" then take(/\A(?:#{MONTHNAMES.compact.join("|")}|#{Parser::MONTH})/io) { @fields[:mon] = Parser.month_number(it) }
      when "C" then take(digits.(2)) { @century = it.to_i }
      when "Y", "G" then take(digits.(4)) { @fields[letter == "Y" ? :year : :cwyear], @century = it.to_i, nil }
      when "L", "N" then take(digits.(letter == "L" ? 3 : 9)) { @fields[:sec_fraction] = Parser.fraction(it) }
      when "p", "P" then take(/\A[ap](?:m|\.m\.)/i) { @half = it.match?(/p/i) ? 12 : 0 }
      when "s" then take(/\A-?\d+/) { @fields[:seconds] = it.to_i }
      when "Q" then take(/\A-?\d+/) { @fields[:seconds] = Rational(it.to_i, 1000) }
      when "z", "Z" then take(/\A#{Parser::ZONE}/o) { @fields.update(zone: it, offset: Parser.zone_offset(it)) }
      else take(/\A%#{Regexp.escape(letter)}/)
      end
    end
  end
end
