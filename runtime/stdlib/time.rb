require "date"

class Time
  class << self
    def zone_offset(zone, _year = nil)
      return 0 if zone == "Z" || zone == "UTC"

      Date._strptime(zone, "%z")[:offset] if zone.match?(/\A(?:[-+]\d\d(?::?\d\d){0,2}|utc?|gmt|[ecmp][sd]t|[a-ik-z])\z/i)
    end

    def parse(text, now = self.now)
      fields = Date._parse(text, !block_given?)
      fields[:year] &&= yield(fields[:year]) if block_given?
      from_fields(text, fields, now)
    end

    def strptime(text, format, now = self.now)
      fields = Date._strptime(text, format)
      raise ArgumentError, "invalid date or strptime format - '#{text}' '#{format}'" unless fields
      seconds = fields[:seconds]
      return force_zone!(at(seconds + (fields[:sec_fraction] || 0) * (seconds < 0 ? -1 : 1)), fields[:zone]) if seconds

      fields[:year] &&= yield(fields[:year]) if block_given?
      if fields.slice(:cwyear, :cweek, :wnum0, :wnum1).any?
        Date.strptime(text, format).then { fields.update(year: it.year, mon: it.mon, mday: it.mday) }
      end
      from_fields(text, fields, now)
    end

    def xmlschema(text)
      unless text.match?(/\A\s*-?\d+-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d(?::?\d\d)?)?\s*\z/i)
        raise ArgumentError, "invalid xmlschema format: #{text.inspect}"
      end

      from_fields(text, Date._parse(text, false), nil)
    end
    alias iso8601 xmlschema

    def rfc2822(text)
      fields = Date._rfc2822(text.sub(/(?<=[a-z]|\d{4})\s*\(.*/im, "").sub(/\bUTC\b/i, "-0000").gsub(/\s*:\s*/, ":").sub(/,\s*/, ", "), limit: nil)
      fields.empty? ? raise(ArgumentError, "not RFC 2822 compliant date: #{text.inspect}") : from_fields(text, fields, nil)
    end
    alias rfc822 rfc2822

    def httpdate(text)
      fields = Date._httpdate(text)
      raise ArgumentError, "not RFC 2616 compliant date: #{text.inspect}" if fields.empty?

      from_fields(text, { **fields, zone: "UTC" }, nil)
    end

    private

    # Libraries that parse times of their own, as RSS does, call this and the next by name.
    def apply_offset(*fields, offset) = (utc(*fields) - offset).to_a.first(6).reverse

    def force_zone!(time, zone, _offset = nil)
      return time.utc if zone&.match?(/\A(?:-00:?00|-00|utc?|z)\z/i)

      offset = zone && zone_offset(zone)
      offset && offset != time.localtime.utc_offset ? time.localtime(offset) : time.localtime
    end

    # Larger units that the text leaves out are those of `now`, and smaller ones are the first.
    def from_fields(text, fields, now)
      if fields[:yday] && !fields[:mon]
        date = Date.ordinal(fields[:year] || now.year, fields[:yday])
        fields = { **fields, mon: date.mon, mday: date.mday }
      end
      names = %i[year mon mday hour min sec]
      first = names.index { fields[it] } or raise ArgumentError, "no time information in #{text.inspect}"
      offset = fields[:zone] && zone_offset(fields[:zone])
      now = now.getlocal(offset) if offset && now.respond_to?(:getlocal)
      values = names.each_with_index.map { |name, index| index < first ? now.public_send(name == :mday ? :day : name) : fields[name] }
      values << (fields[:sec_fraction] || 0) * 1_000_000
      offset ? force_zone!(utc(*values) - offset, fields[:zone]) : local(*values)
    end
  end

  def rfc2822 = strftime(utc? ? "%a, %d %b %Y %T -0000" : "%a, %d %b %Y %T %z")
  alias rfc822 rfc2822

  def httpdate = getutc.strftime("%a, %d %b %Y %T GMT")
end
