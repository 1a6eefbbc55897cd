require "rubellite/date/zones"

class Date
  # Picks the fields of a date out of free text. Each rule removes what it has understood.
  class Parser
    MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    WEEKDAY = "sun|mon|tue|wed|thu|fri|sat"
    ORDINAL = "(?:st|nd|rd|th)"
    ERA = '(c(?:e|\.e\.)|b(?:ce|\.c\.e\.)|a(?:d|\.d\.)|b(?:c|\.c\.))'
    ZONE = /(?:gmt|utc?)?[-+]\d+(?:[,.:]\d+(?::\d+)?)?|[a-z.\s]+(?:standard|daylight)\stime\b|[a-z]+(?:\sdst)?\b/i
    CLOCK = /
      (?<!\d)(\d+)(?:\s*:\s*(\d+)(?:\s*:\s*(\d+)(?:[.,](\d*))?(?:s\b)?)?|\s*h(?:\s*(\d+)m(?:\s*(\d+)s)?)?(?:\b|(?=z\b))|(?=\s*[ap](?:m\b|\.m\.)))
      (?:\s*([ap])(?:m\b|\.m\.))?(?:\s*(#{ZONE}))?
    /ix

    class << self
      def month_number(name) = MONTH.index(name[0, 3].downcase) / 4 + 1
      def weekday_number(name) = WEEKDAY.index(name[0, 3].downcase) / 4
      def fraction(digits) = Rational(digits.to_i, 10**digits.size)
      def full_year(year) = year + (year >= 69 ? 1900 : 2000)

      # Seconds east of UTC, or nil for a zone that is not known.
      def zone_offset(zone)
        name = zone.downcase.split.join(" ").sub(/ (standard time|(daylight time|dst))\z/, "")
        summer = $2 ? 3600 : 0
        seconds = name.size == 1 ? "yxwvutsrqponzabcdefghiklm".index(name)&.then { (it - 12) * 3600 } : ZONES[name]
        seconds ? seconds + summer : numeric_offset(name)
      end

      private

      def numeric_offset(text)
        sign, digits = /\A(?:gmt|utc?)?([-+])(\d[\d:.,]*)\z/.match(text)&.captures
        return unless sign
        return ("#{sign}#{digits.tr(",", ".")}".to_r * 3600).round if digits.match?(/[.,]/)

        parts = digits.include?(":") ? digits.split(":") : digits.rjust(digits.size + digits.size % 2, "0").scan(/../)
        hours, minutes, seconds = parts.values_at(0, 1, 2).map(&:to_i)
        return if digits.include?(":") && (hours > 23 || minutes > 59 || seconds > 59)

        (hours * 3600 + minutes * 60 + seconds) * (sign == "-" ? -1 : 1)
      end
    end

    def initialize(text, completes_year)
      @text = text.gsub(%r{[^-+',./:@[:alnum:]\[\]]+}, " ")
      @completes_year = completes_year
      @fields = {}
    end

    def fields
      take(%r{\b(#{WEEKDAY})[^-/\d\s]*}io) { @fields[:wday] = Parser.weekday_number(it) }
      clock
      day_first || month_first || iso || japanese || punctuated || iso_fragment || lone_field || digits_only
      take(/\b(?:bce?\b|b\.c\.(?:e\.)?)/i) { @is_before_christ = true }
      leftover_number
      %i[year cwyear].each { @fields[it] &&= finished_year(@fields[it]) }
      @fields[:offset] ||= Parser.zone_offset(@fields[:zone]) if @fields[:zone]
      @fields
    end

    private

    def take(pattern)
      match = pattern.match(@text) or return false
      @text = "#{match.pre_match} #{match.post_match}"
      yield(*match.captures)
      true
    end

    def store(**texts) = texts.each { |name, text| @fields[name] = text.to_i if text }

    def finished_year(year)
      return 1 - year if @is_before_christ

      @completes_year && year.between?(0, 99) ? Parser.full_year(year) : year
    end

    def clock
      take(CLOCK) do |hour, min, sec, fraction, lettered_min, lettered_sec, half, zone|
        @fields[:zone] = zone if zone
        store(hour:, min: min || lettered_min, sec: sec || lettered_sec)
        @fields[:hour] = hour.to_i % 12 + (half.casecmp?("p") ? 12 : 0) if half
        @fields[:sec_fraction] = Parser.fraction(fraction) if fraction && !fraction.empty?
      end
    end

    # Whichever of the three looks like a year is taken as the year, wherever it stands.
    def date(year, mon, mday, era = nil)
      looks_like_year = ->(text) { text&.match?(/'|\d{3}/) }
      year, mday = mday, year if year&.match?(/\d\D/)
      year, mon, mday = mon, mday, year if looks_like_year.(mon)
      year, mday = mday, year if looks_like_year.(mday)
      @completes_year = false if year&.match?(/[-+]|\d{3}/)
      @is_before_christ = true if era&.match?(/\Ab/i)
      store(year: year&.delete("'"), mon: mon&.[](/\d+/), mday: mday&.[](/\d+/))
    end

    def day_first
      take(/('?(?<!\d)\d+)[^-\d\s]*\s*(#{MONTH})[^-\d\s']*(?:\s*#{ERA}?\s*('?-?\d+(?:#{ORDINAL}\b)?))?/io) do |day, month, era, year|
        date(year, Parser.month_number(month).to_s, day, era)
      end
    end

    def month_first
      take(/\b(#{MONTH})[^-\d\s']*\s*('?\d+)[^-\d\s']*(?:\s*,?\s*#{ERA}?\s*('?-?\d+))?/io) do |month, day, era, year|
        date(year, Parser.month_number(month).to_s, day, era)
      end
    end

    def iso = take(/('?[-+]?(?<!\d)\d+)-(\d+)-('?-?\d+)/) { |*parts| date(*parts) }

    def japanese
      take(/\b([mtshr])(\d+)\.(\d+)\.(\d+)/i) { |era, year, mon, mday| store(year: ERAS[era.downcase][1] + year.to_i, mon:, mday:) }
    end

    def punctuated
      take(/('?-?\d+)-(#{MONTH})[^-.]*-('?-?\d+)/io) { |day, month, year| date(year, Parser.month_number(month).to_s, day) } ||
        take(/\b(#{MONTH})[^-.]*-('?-?\d+)(?:-('?-?\d+))?/io) { |month, day, year| date(year, Parser.month_number(month).to_s, day) } ||
        take(%r{('?-?\d+)/\s*('?\d+)(?:\D\s*('?-?\d+))?}) { |a, b, c| c || a.match?(/'|\d{3}/) ? date(a, b, c) : date(nil, a, b) } ||
        take(/('?-?\d+)\.\s*('?\d+)\.\s*('?-?\d+)/) { |*parts| date(*parts) }
    end

    def iso_fragment
      take(/\b(\d{2}|\d{4})?-?w(\d\d)(?:-?(\d))?\b/i) { |cwyear, cweek, cwday| store(cwyear:, cweek:, cwday:) } ||
        take(/-w-(\d)\b/i) { store(cwday: it) } ||
        take(/--(\d\d)?-(\d\d)\b/) { |mon, mday| store(mon:, mday:) } ||
        take(/--(\d\d)(\d\d)?\b/) { |mon, mday| store(mon:, mday:) } ||
        take(/(?<![,.])\b(\d{2}|\d{4})-(\d{3})\b/) { |year, yday| store(year:, yday:) } ||
        take(/\B-(\d{3})\b/) { store(yday: it) }
    end

    def lone_field
      take(/'(\d+)\b/) { store(year: it) } ||
        take(/\b(#{MONTH})\S*/io) { @fields[:mon] = Parser.month_number(it) } ||
        take(/(\d+)#{ORDINAL}\b/io) { store(mday: it) }
    end

    DIGIT_LAYOUTS = {
      2 => { mday: 2 }, 3 => { yday: 3 }, 4 => { mon: 2, mday: 2 }, 5 => { year: 2, yday: 3 },
      6 => { year: 2, mon: 2, mday: 2 }, 7 => { year: 4, yday: 3 }, 8 => { year: 4, mon: 2, mday: 2 },
      10 => { year: 4, mon: 2, mday: 2, hour: 2 }, 12 => { year: 4, mon: 2, mday: 2, hour: 2, min: 2 },
      14 => { year: 4, mon: 2, mday: 2, hour: 2, min: 2, sec: 2 }
    }.freeze

    def digits_only
      pattern = /(-?)(\d{2,14})(?:\s*t?\s*(\d{2,6})?(?:[,.](\d*))?)?(?:\s*(z\b|[-+]\d{1,4}\b|\[[-+]?\d[^\]]*\]))?/i
      take(pattern) do |sign, digits, time, fraction, zone|
        time || !fraction ? from_left(digits, DIGIT_LAYOUTS[digits.size] || {}) : from_right(digits, %i[sec min hour mday mon year])
        @fields[:year] &&= -@fields[:year] if sign == "-"
        fraction ? from_right(time, %i[sec min hour]) : from_left(time, { hour: 2, min: 2, sec: 2 }) if time && (fraction || time.size.even?)
        @fields[:sec_fraction] = Parser.fraction(fraction) if fraction
        zone&.start_with?("[") ? bracketed_zone(*zone[1...-1].split(":", 2)) : zone && @fields[:zone] = zone
      end
    end

    def from_left(digits, widths)
      @completes_year = false if widths[:year] == 4
      widths.each { |name, width| @fields[name] = digits.slice!(0, width).to_i unless digits.empty? }
    end

    # Digits that a fraction follows end with the seconds.
    def from_right(digits, names)
      @completes_year = false if digits.size > 12
      names.each { |name| @fields[name] = digits.slice!(name == :year ? /.*/ : /..?\z/).to_i unless digits.empty? }
    end

    def bracketed_zone(offset, name = offset) = @fields.update(zone: name, offset: Parser.zone_offset(offset.sub(/\A(?=\d)/, "+")))

    def leftover_number
      take(/\A\s*(\d{1,2})\s*\z/) do |text|
        if @fields[:hour] then @fields[:mday] ||= text.to_i if text.to_i.between?(1, 31)
        elsif @fields[:mday] && text.to_i <= 24 then store(hour: text)
        end
      end
    end
  end
end
