class Date
  # Reads the fields of a date that is written to a standard.
  module Standards
    weekday = /(?<wday>sun|mon|tue|wed|thu|fri|sat)/i
    month = /(?<mon>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i
    clock = /(?<hour>\d\d):(?<min>\d\d):(?<sec>\d\d)/
    iso_zone = /(?<zone>z|[-+]\d\d(?::?\d\d)?)?/i
    extended_time = /(?<hour>\d\d):(?<min>\d\d)(?::(?<sec>\d\d)(?:[,.](?<sec_fraction>\d+))?)?#{iso_zone}/
    basic_time = /(?<hour>\d\d)(?<min>\d\d)(?:(?<sec>\d\d)(?:[,.](?<sec_fraction>\d+))?)?#{iso_zone}/
    xml_time = /#{clock}(?:\.(?<sec_fraction>\d+))?/
    xml_zone = /(?<zone>z|[-+]\d\d:\d\d)/i

    extended_dates = [
      /(?:(?<year>[-+]?\d{2,})|-)-(?<mon>\d\d)(?:-(?<mday>\d\d))?/, /---(?<mday>\d\d)/, /(?<year>[-+]?\d{2,})?-(?<yday>\d{3})/,
      /(?<cwyear>\d{4}|\d\d)?-w(?<cweek>\d\d)-(?<cwday>\d)/i, /-w-(?<cwday>\d)/i
    ]
    basic_dates = [
      /(?:(?<year>[-+]?(?:\d{4}|\d\d))|--)(?<mon>\d\d)(?<mday>\d\d)/, /---(?<mday>\d\d)/, /(?:(?<year>\d{4}|\d\d)|-)(?<yday>\d{3})/,
      /(?<cwyear>\d{4}|\d\d)w(?<cweek>\d\d)(?<cwday>\d)/i, /-w(?:(?<cweek>\d\d)|-)(?<cwday>\d)/i
    ]
    iso8601 = [
      *extended_dates.map { /#{it}(?:[tT]#{extended_time})?/ }, *basic_dates.map { /#{it}(?:[tT]?#{basic_time})?/ },
      /(?=\d\d:\d\d(?::|\s*\z))#{extended_time}/, /(?=\d{6}|\d{4}\s*\z)#{basic_time}/
    ]

    PATTERNS = {
      iso8601:,
      jisx0301: [/(?<era>[mtshr]?)(?<year>\d\d)\.(?<mon>\d\d)\.(?<mday>\d\d)(?:t#{extended_time}?)?/i, *iso8601],
      rfc3339: [/(?<year>-?\d{4})-(?<mon>\d\d)-(?<mday>\d\d)[tT\s]#{xml_time}#{xml_zone}/],
      xmlschema: [
        /(?<year>-?\d{4,})(?:-(?<mon>\d\d)(?:-(?<mday>\d\d))?)?(?:[tT]#{xml_time})?#{xml_zone}?/, /#{xml_time}#{xml_zone}?/,
        /--(?<mon>\d\d)(?:-(?<mday>\d\d))?#{xml_zone}?/, /---(?<mday>\d\d)#{xml_zone}?/
      ],
      rfc2822: [
        /(?:#{weekday}\s*,\s+)?(?<mday>\d\d?)\s+#{month}\s+(?<year>-?\d{2,})\s+
         (?<hour>\d\d):(?<min>\d\d)(?::(?<sec>\d\d))?\s*(?<zone>[-+]\d{4}|ut|gmt|[ecmp][sd]t|[a-ik-z])/ix
      ],
      httpdate: [
        /#{weekday}\s*,\s+(?<mday>\d\d)\s+#{month}\s+(?<year>-?\d{4})\s+#{clock}\s+(?<zone>gmt)/i,
        /(?<wday>#{DAYNAMES.join("|")})\s*,\s+(?<mday>\d\d)\s*-\s*#{month}\s*-\s*(?<year>\d\d)\s+#{clock}\s+(?<zone>gmt)/i,
        /#{weekday}\s+#{month}\s+(?<mday>\d\d?)\s+#{clock}\s+(?<year>\d{4})/
      ]
    }.transform_values { |patterns| patterns.map { /\A\s*#{it}\s*\z/ } }.freeze

    class << self
      def read(standard, text)
        texts = PATTERNS[standard].find { it.match?(text) }&.match(text)&.named_captures(symbolize_names: true)&.compact
        return {} unless texts

        fields = texts.except(:era).to_h { |name, digits| [name, value_of(name, digits)] }
        %i[year cwyear].each { fields[it] = full_year(fields[it], standard, texts[:era]) if texts[it]&.size&.<(4) }
        fields[:offset] = Parser.zone_offset(fields[:zone]) if fields[:zone]
        fields
      end

      private

      def value_of(name, text)
        case name
        when :zone then text
        when :wday then Parser.weekday_number(text)
        when :sec_fraction then Parser.fraction(text)
        else text.match?(/\d/) ? text.to_i : Parser.month_number(text)
        end
      end

      def full_year(year, standard, era)
        return year + ERAS[era.empty? ? "h" : era.downcase][1] if era

        standard == :rfc2822 ? year + (year >= 50 ? 1900 : 2000) : Parser.full_year(year)
      end
    end
  end
end
