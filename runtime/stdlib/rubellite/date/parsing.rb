# The class methods that make a Date or a DateTime from text.
class Date
  autoload :FormatReader, "rubellite/date/strptime"
  autoload :Parser, "rubellite/date/parser"
  autoload :Standards, "rubellite/date/standards"
  private_constant :FormatReader, :Parser, :Standards

  class << self
    def _parse(given, comp = true, limit: 128)
      text = checked_text(given, limit)
      plain_fields(text) || Parser.new(text, comp).fields
    end

    def _strptime(text, format = "%F") = FormatReader.new(checked_text(text, nil)).read(checked_text(format, nil))
    def _iso8601(text, limit: 128) = standard_fields(:iso8601, text, limit)
    def _rfc3339(text, limit: 128) = standard_fields(:rfc3339, text, limit)
    def _xmlschema(text, limit: 128) = standard_fields(:xmlschema, text, limit)
    def _rfc2822(text, limit: 128) = standard_fields(:rfc2822, text, limit)
    def _httpdate(text, limit: 128) = standard_fields(:httpdate, text, limit)
    def _jisx0301(text, limit: 128) = standard_fields(:jisx0301, text, limit)
    alias _rfc822 _rfc2822

    def parse(text = "-4712-01-01", comp = true, start = ITALY, **) = from_fields(_parse(text, comp, **), start)
    def strptime(text = "-4712-01-01", format = "%F", start = ITALY) = from_fields(_strptime(text, format), start)
    def iso8601(text = "-4712-01-01", start = ITALY, **) = from_fields(_iso8601(text, **), start)
    def rfc3339(text = "-4712-01-01T00:00:00Z", start = ITALY, **) = from_fields(_rfc3339(text, **), start)
    def xmlschema(text = "-4712-01-01", start = ITALY, **) = from_fields(_xmlschema(text, **), start)
    def rfc2822(text = "1 Jan -4712 00:00 GMT", start = ITALY, **) = from_fields(_rfc2822(text, **), start)
    def httpdate(text = "Mon, 01 Jan -4712 00:00:00 GMT", start = ITALY, **) = from_fields(_httpdate(text, **), start)
    def jisx0301(text = "-4712-01-01", start = ITALY, **) = from_fields(_jisx0301(text, **), start)
    alias rfc822 rfc2822

    private

    def checked_text(given, limit)
      text = String.try_convert(given) or raise TypeError, "no implicit conversion of #{given.nil? ? "nil" : given.class} into String"
      raise ArgumentError, "string length too long: #{text.size}" if limit && text.size > limit

      text
    end

    # Most texts are like "2020-03-04" or "2020-03-04T10:20:30Z", and need no Parser.
    def plain_fields(text)
      match = /\A(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(Z)?)?\z/.match(text) or return
      date = { year: match[1].to_i, mon: match[2].to_i, mday: match[3].to_i }
      return date unless match[4]

      clock = { hour: match[4].to_i, min: match[5].to_i, sec: match[6].to_i }
      match[7] ? { zone: match[7], **clock, **date, offset: 0 } : clock.update(date)
    end

    def standard_fields(standard, text, limit) = text.nil? ? {} : Standards.read(standard, checked_text(text, limit))

    def from_fields(fields, start)
      raise Error, "invalid date" unless fields

      offset = fields[:offset] || 0
      jd, seconds = fields[:seconds] ? (UNIX_EPOCH * DAY + fields[:seconds] + offset).divmod(DAY) : day_in(fields, start)
      self <= DateTime ? on_day(jd, start, seconds || seconds_in(fields), offset) : on_day(jd, start)
    end

    def seconds_in(fields)
      hour, min, sec, fraction = fields.values_at(:hour, :min, :sec, :sec_fraction).map { it || 0 }
      seconds = hour * 3600 + min * 60 + [sec, 59].min
      min < 60 && sec <= 60 && seconds <= DAY ? seconds + fraction : raise(Error, "invalid date")
    end

    # Larger units that the text leaves out are today's, and smaller ones are the first.
    def day_in(fields, start)
      year, mon, mday, wday = fields.values_at(:year, :mon, :mday, :wday)
      return Calendar.from_civil(year, mon, mday, start) if year && mon && mday

      wday ||= fields[:cwday]&.%(7)
      first_weekday = fields[:wnum0] ? 0 : 1
      week = fields[:wnum0] || fields[:wnum1]
      today = Date.today unless year
      if mon || mday
        Calendar.from_civil(year || today.year, mon || (year ? 1 : today.mon), mday || 1, start)
      elsif fields[:yday] then Calendar.from_ordinal(year || today.year, fields[:yday], start)
      elsif week then Calendar.from_week_number(year || today.year, week, wday || first_weekday, first_weekday, start)
      elsif fields[:cwyear] || fields[:cweek]
        Calendar.from_commercial(fields[:cwyear] || Date.today.cwyear, fields[:cweek] || 1, ((wday || 1) - 1) % 7 + 1, start)
      elsif year && wday then Calendar.from_week_number(year, 0, wday, 0, start)
      elsif year then Calendar.from_civil(year, 1, 1, start)
      elsif fields[:cwday] then today.jd - today.cwday + fields[:cwday]
      elsif wday then today.jd - today.wday + wday
      elsif self <= DateTime && fields.values_at(:hour, :min, :sec).any? then today.jd
      end
    end
  end
end

class DateTime
  def self._strptime(text, format = "%FT%T%z") = super
  def self.strptime(text = "-4712-01-01T00:00:00Z", format = "%FT%T%z", start = ITALY) = super
end
