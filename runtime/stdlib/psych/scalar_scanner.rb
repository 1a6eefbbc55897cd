module Psych
  # What an unquoted scalar means, by YAML 1.1 as Ruby reads it.
  class ScalarScanner
    INTEGER = /\A[-+]?(?:0b[_,]*[01][01_,]*|0[_,]*[0-7][0-7_,]*|0|[1-9](?:[_,]?\d)*|0x[_,]*\h[\h_,]*)\z/
    FLOAT = /\A[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?\z/
    BASE_60 = /\A[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(\.[\d_]*)?\z/
    DATE = /\A\d{4}-(?:1[012]|0?\d)-(?:[12]\d|3[01]|0?\d)\z/
    TIME = /\A(-?\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d(?:\.\d*)?)\s*(Z|[-+]\d\d?:?(?:\d\d)?)?\z/
    # Too long for a word, and no number.
    TEXT = /\A[a-zA-Z_].{5}/
    WORDS = {
      "" => nil, "~" => nil, "null" => nil, "yes" => true, "true" => true, "on" => true,
      "no" => false, "false" => false, "off" => false, ".nan" => Float::NAN,
      ".inf" => Float::INFINITY, "+.inf" => Float::INFINITY, "-.inf" => -Float::INFINITY
    }.freeze
    private_constant :TEXT

    attr_reader :class_loader

    def initialize(class_loader, strict_integer: false, parse_symbols: true)
      @class_loader = class_loader
      @refuses_commas = strict_integer
      @reads_symbols = parse_symbols
    end

    def tokenize(text)
      return text if text.match?(TEXT)

      word = text.downcase if text.size <= 5
      return WORDS[word] if WORDS.key?(word)
      return text unless text.match?(/\A[-+.:\d]/)

      case text
      when INTEGER then @refuses_commas && text.include?(",") ? text : parse_int(text)
      when FLOAT then text.delete(",_").sub(/\.(?!\d)/, ".0").to_f
      when /\A:./ then @reads_symbols ? class_loader.symbolize(text[/\A:(["'])(.*)\1/, 2]&.delete_prefix(":") || text[1..]) : text
      when BASE_60 then base_60(text, $1 ? :to_f : :to_i)
      when DATE then unless_invalid(text) { date(text) }
      when TIME then unless_invalid(text) { parse_time(text) }
      else text
      end
    end

    def parse_int(text) = Integer(text.delete(",_"))

    def parse_time(text)
      *fields, seconds, zone = TIME.match(text).captures
      utc = class_loader.load("Time").utc(*fields.map(&:to_i), seconds.to_r)
      return zone ? utc : utc.getlocal unless zone && zone != "Z"

      hours, minutes = zone.match(/(\d\d?):?(\d\d)?/).captures.map(&:to_i)
      offset = (hours * 3600 + minutes * 60) * (zone.start_with?("-") ? -1 : 1)
      (utc - offset).getlocal(offset)
    end

    private

    def base_60(text, conversion)
      text.split(":").each_with_index.sum { |part, index| part.public_send(conversion) * 60**(2 - index) }
    end

    def date(text) = class_loader.load("Date").new(*text.split("-").map(&:to_i), Date::GREGORIAN)

    def unless_invalid(text)
      yield
    rescue ArgumentError
      text
    end
  end
end
