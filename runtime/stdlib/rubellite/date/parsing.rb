# The class methods that make a Date or a DateTime from text.
class Date
  clock = /\d\d:?\d\d(?::?\d\d(?:[,.]\d+)?)?/
  offset = /z|[-+]\d+(?::?\d\d)?/i
  iso_date = /[-+]?\d{2,}-\d\d-\d\d|--\d\d-?\d\d|---\d\d|\d{2,4}-\d{3}|\d{2,4}-?w\d\d-?\d|\d{5,8}/i
  weekday = /(?:#{Parser::WEEKDAY})[a-z]*/i
  month = /#{Parser::MONTH}/i

  # Text that has one of these shapes is then read as any other is.
  SHAPES = {
    iso8601: /#{iso_date}(?:t#{clock}#{offset}?)?|#{clock}#{offset}?|\d{4}-\d\d/i,
    rfc3339: /-?\d{4}-\d\d-\d\d[t\s]\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[-+]\d\d:\d\d)/i,
    xmlschema: /-?\d{4,}(?:-\d\d){0,2}(?:t#{clock})?#{offset}?|#{clock}#{offset}?|--(?:\d\d)?(?:-\d\d)?/i,
    rfc2822: /(?:#{weekday}\s*,\s+)?\d\d?\s+#{month}\s+-?\d{2,}\s+#{clock}\s*(?:[-+]\d{4}|[a-z]+)/i,
    httpdate: /#{weekday}(?:\s*,\s+\d\d[-\s]+#{month}[-\s]+\d+\s+#{clock}\s+gmt|\s+#{month}\s+\d\d?\s+#{clock}\s+\d{4})/i,
    jisx0301: /(?:[mtshr]\d\d\.\d\d\.\d\d|#{iso_date})(?:t#{clock}#{offset}?)?/i
  }.transform_values { /\A\s*#{it}\s*\z/ }.freeze
  private_constant :SHAPES

  class << self
    def _parse(text, comp = true, limit: 128) = Parser.new(checked_text(text, limit), comp).fields
    def _strptime(text, format = "%F") = FormatReader.new(checked_text(text, nil)).read(checked_text(format, nil))
    def _iso8601(text, limit: 128) = fields_in_shape(:iso8601, text, limit)
    def _rfc3339(text, limit: 128) = fields_in_shape(:rfc3339, text, limit)
    def _xmlschema(text, limit: 128) = fields_in_shape(:xmlschema, text, limit)
    def _rfc2822(text, limit: 128) = fields_in_shape(:rfc2822, text, limit)
    def _httpdate(text, limit: 128) = fields_in_shape(:httpdate, text, limit)
    def _jisx0301(text, limit: 128) = fields_in_shape(:jisx0301, text, limit)
    alias _rfc822 _rfc2822

    def parse(text = "-4712-01-01", comp = true, start = ITALY, **) = from_fields(_parse(text, comp, **), start)
    def strptime(text = "-4712-01-01", format = "%F", start = ITALY) = from_fields(_strptime(text, format), start)
    def iso8601(text = "-4712-01-01", start = ITALY, **) = from_fields(_iso8601(text, **), start)
    def rfc3339(text = "-4712-01-01T00:00:00Z", start = ITALY, **) = from_fields(_rfc3339(text, **), start)
    def xmlschema(text = "-4712-01-01", start = ITALY, **) = from_fields(_xmlschema(text, **), start)
    def rfc2822(text = "1 Jan -4712 00:00 GMT", start = ITALY, **) = from_fields(_rfc2822(text, **), start)
    def httpdate(text, start = ITALY, **) = from_fields(_httpdate(text, **), start)
    def jisx0301(text = "-4712-01-01", start = ITALY, **) = from_fields(_jisx0301(text, **), start)
    alias rfc822 rfc2822

    private

    def checked_text(given, limit)
      text = String.try_convert(given) or raise TypeError, "no implicit conversion of #{given.nil? ? "nil" : given.class} into String"
      raise ArgumentError, "string length too long: #{text.size}" if limit && text.size > limit

      text
    end

    def fields_in_shape(shape, text, limit)
      return {} unless text && SHAPES[shape].match?(text = checked_text(text, limit))

      partial = /\A\s*(\d{4})(?:-(\d\d))?\s*\z/.match(text)
      partial ? { year: partial[1].to_i, mon: partial[2]&.to_i }.compact : _parse(text, limit:)
    end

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
