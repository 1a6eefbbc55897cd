# It stands inside Date so that its class methods see Date's constants.
class Date
  class ::DateTime < Date
    class << self
      undef today

      def civil(year = -4712, month = 1, day = 1, *rest) = at_time(day, *rest) { Date.civil(year, month, day, it) }
      def ordinal(year = -4712, yday = 1, *rest) = at_time(yday, *rest) { Date.ordinal(year, yday, it) }
      def commercial(year = -4712, cweek = 1, cwday = 1, *rest) = at_time(cwday, *rest) { Date.commercial(year, cweek, cwday, it) }
      def jd(jd = 0, *rest) = at_time(jd, *rest) { Date.jd(jd, it) }

      def now(start = ITALY)
        time = Time.now
        on_day(UNIX_EPOCH, start, time.to_r + time.utc_offset, time.utc_offset)
      end

      private

      # Only the last of the day, hour, minute and second that is given may have a fraction.
      def at_time(day, *rest)
        raise ArgumentError, "too many arguments for the time of day (given #{rest.size}, expected 0..5)" if rest.size > 5

        hour, minute, second, offset, start = rest + [0, 0, 0, 0, ITALY].drop(rest.size)
        date = yield start
        hours, minutes, seconds = whole(hour:, minute:, second:).zip([24, 60, 60])
          .map { |count, size| count < 0 ? count + size : count }
        clock = hours * 3600 + minutes * 60 + seconds
        is_valid = hours >= 0 && minutes.between?(0, 59) && seconds.between?(0, 59) && clock <= DAY
        raise Error, "invalid date" unless is_valid

        raise Error, "invalid fraction" if [day, *rest.first(3)][...-1].any? { it % 1 != 0 }

        fraction = [day, hour, minute, second].zip([DAY, 3600, 60, 1]).sum { |count, size| count.to_r % 1 * size }
        on_day(date.jd, date.start, clock + (second.is_a?(Rational) ? fraction : fraction.round(9)), Calendar.offset_seconds(offset))
      end
    end

    def initialize(...) = marshal_load(DateTime.civil(...).marshal_dump)

    public :hour, :min, :minute, :sec, :second, :zone, :new_offset

    def sec_fraction = (@seconds % 1).to_r
    alias second_fraction sec_fraction
    def offset = Rational(@offset, DAY)

    def strftime(format = String.new("%FT%T%:z", encoding: Encoding::US_ASCII)) = super
    def to_s = ascii("%FT%T%:z")
    def iso8601(digits = 0) = ascii("%F") + clock_text(digits)
    private def javascript_text = iso8601(3)
    def jisx0301(digits = 0) = super() + clock_text(digits)
    alias xmlschema iso8601
    alias rfc3339 iso8601

    def deconstruct_keys(keys) = select_fields({ **super(nil), hour:, min:, sec:, sec_fraction:, zone: }, keys)
    def to_date = Date.jd(@jd, @start)
    def to_datetime = self
    def to_time = Time.at(instant - UNIX_EPOCH * DAY, in: @offset)

    private

    def clock_text(digits) = ascii(digits > 0 ? "T%T.%#{digits}N%:z" : "T%T%:z")
  end
end

class Time
  def to_time = self
  def to_date = Date.civil(year, month, day, Date::GREGORIAN).italy

  def to_datetime
    DateTime.civil(year, month, day, hour, min, sec + subsec, Rational(utc_offset, 86_400), Date::GREGORIAN).italy
  end
end
