module Psych
  # What an unquoted scalar means, by YAML 1.1 as Ruby reads it.
  module Scalars
    INTEGER = /\A[-+]?(?:0b[_,]*[01][01_,]*|0[_,]*[0-7][0-7_,]*|0|[1-9](?:[_,]?\d)*|0x[_,]*\h[\h_,]*)\z/
    FLOAT = /\A[-+]?(?:\d[\d_,]*\.\d*|\.\d+)(?:[eE][-+]\d+)?\z/
    BASE_60 = /\A[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(\.[\d_]*)?\z/
    DATE = /\A\d{4}-(?:1[012]|0?\d)-(?:[12]\d|3[01]|0?\d)\z/
    TIME = /\A(-?\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|\s+)(\d\d?):(\d\d):(\d\d(?:\.\d*)?)\s*(Z|[-+]\d\d?:?(?:\d\d)?)?\z/
    WORDS = {
      "" => nil, "~" => nil, "null" => nil, "yes" => true, "true" => true, "on" => true,
      "no" => false, "false" => false, "off" => false, ".nan" => Float::NAN,
      ".inf" => Float::INFINITY, "+.inf" => Float::INFINITY, "-.inf" => -Float::INFINITY
    }.freeze

    class << self
      # Yields the name of any class beyond the basic ones, before it makes an instance.
      def resolve(text, &)
        word = text.downcase if text.size <= 5
        return WORDS[word] if WORDS.key?(word)
        return text unless text.match?(/\A[-+.:\d]/)

        case text
        when INTEGER then Integer(text.delete(",_"))
        when FLOAT then text.delete(",_").sub(/\.(?!\d)/, ".0").to_f
        when /\A:./ then yield("Symbol") && (text[/\A:(["'])(.*)\1/, 2] || text[1..]).to_sym
        when BASE_60 then base_60(text, $1 ? :to_f : :to_i)
        when DATE then yield("Date") && date(text)
        when TIME then yield("Time") && time(text, *$~.captures)
        else text
        end
      end

      private

      def base_60(text, conversion)
        text.split(":").each_with_index.sum { |part, index| part.public_send(conversion) * 60**(2 - index) }
      end

      def date(text)
        require "date"
        Date.new(*text.split("-").map(&:to_i), Date::GREGORIAN)
      rescue ArgumentError
        text
      end

      def time(text, *fields, seconds, zone)
        utc = Time.utc(*fields.map(&:to_i), seconds.to_r)
        return zone ? utc : utc.getlocal unless zone && zone != "Z"

        hours, minutes = zone.match(/(\d\d?):?(\d\d)?/).captures.map(&:to_i)
        offset = (hours * 3600 + minutes * 60) * (zone.start_with?("-") ? -1 : 1)
        (utc - offset).getlocal(offset)
      rescue ArgumentError
        text
      end
    end
  end
end
