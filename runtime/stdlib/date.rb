require "rubellite/date/calendar"

class Date
  VERSION = "3.5.1"

  include Comparable

  class Error < ArgumentError; end

  ITALY = 2_299_161
  ENGLAND = 2_361_222
  JULIAN = Float::INFINITY
  GREGORIAN = -Float::INFINITY

  names = ->(list) { list.map { it&.dup&.force_encoding(Encoding::US_ASCII).freeze }.freeze }
  MONTHNAMES = names.([nil, *%w[January February March April May June July August September October November December]])
  ABBR_MONTHNAMES = names.(MONTHNAMES.map { it&.slice(0, 3) })
  DAYNAMES = names.(%w[Sunday Monday Tuesday Wednesday Thursday Friday Saturday])
  ABBR_DAYNAMES = names.(DAYNAMES.map { it[0, 3] })

  DAY = 86_400
  UNIX_EPOCH = 2_440_588

  # The first day of each Japanese era, and the year before its first.
  ERAS = {
    "r" => [2_458_605, 2018], "h" => [2_447_535, 1988], "s" => [2_424_875, 1925],
    "t" => [2_419_614, 1911], "m" => [2_405_160, 1867]
  }.freeze
  private_constant :DAY, :UNIX_EPOCH, :ERAS

  autoload :Infinity, "rubellite/date/infinity"

  class << self
    def civil(year = -4712, month = 1, day = 1, start = ITALY)
      allocate.__send__(:place_civil, year, month, day, start)
    end

    def ordinal(year = -4712, yday = 1, start = ITALY)
      on_day(Calendar.from_ordinal(*whole(year:, yday:), start), start)
    end

    def commercial(year = -4712, cweek = 1, cwday = 1, start = ITALY)
      on_day(Calendar.from_commercial(*whole(year:, cweek:, cwday:), start), start)
    end

    def jd(jd = 0, start = ITALY) = on_day(*whole(jd:), start)
    def today(start = ITALY) = on_day(Time.now.to_date.jd, start)

    def valid_civil?(year, month, day, start = ITALY) = valid?(:from_civil, [year, month, day], start)
    def valid_ordinal?(year, yday, start = ITALY) = valid?(:from_ordinal, [year, yday], start)
    def valid_commercial?(year, cweek, cwday, start = ITALY) = valid?(:from_commercial, [year, cweek, cwday], start)
    def valid_jd?(jd, _start = ITALY) = jd.respond_to?(:to_int)
    alias valid_date? valid_civil?

    def julian_leap?(year) = whole(year:)[0] % 4 == 0
    def gregorian_leap?(year) = julian_leap?(year) && (year % 100 != 0 || year % 400 == 0)
    alias leap? gregorian_leap?

    private

    def whole(**fields)
      fields.map { |name, value| value.is_a?(Numeric) ? value.floor : raise(TypeError, "invalid #{name} (not numeric)") }
    end

    def valid?(finder, fields, start)
      fields.all? { it.respond_to?(:to_int) } && !Calendar.public_send(finder, *fields.map(&:to_int), start).nil?
    end

    def on_day(jd, start, seconds = 0, offset = 0)
      allocate.__send__(:place, jd || raise(Error, "invalid date"), seconds, offset, start)
    end
  end

  attr_reader :jd, :year, :month, :day
  alias mon month
  alias mday day

  def initialize(year = -4712, month = 1, day = 1, start = ITALY)
    place_civil(year, month, day, start)
  end

  def start = @start.to_f
  def mjd = @jd - 2_400_001
  def ld = @jd - 2_299_160
  def ajd = Rational(instant, DAY) - Rational(1, 2)
  def amjd = Rational(instant, DAY) - 2_400_001
  def day_fraction = @seconds == 0 && !is_a?(DateTime) ? 0 : Rational(@seconds, DAY)
  def wday = (@jd + 1) % 7
  def yday = @jd - Calendar.first_day(@year, 1, @start) + 1
  def cwday = @jd % 7 + 1
  def cwyear = (@year + 1).downto(@year - 1).find { Calendar.first_monday(it, @start) <= @jd }
  def cweek = (@jd - Calendar.first_monday(cwyear, @start)) / 7 + 1

  def sunday? = wday == 0
  def monday? = wday == 1
  def tuesday? = wday == 2
  def wednesday? = wday == 3
  def thursday? = wday == 4
  def friday? = wday == 5
  def saturday? = wday == 6

  def julian? = @jd < @start
  def gregorian? = !julian?
  def leap? = gregorian? ? Date.leap?(@year) : Date.julian_leap?(@year)
  def infinite? = false

  def new_start(start = ITALY) = copy(@jd, @seconds, @offset, start)
  def italy = new_start(ITALY)
  def england = new_start(ENGLAND)
  def julian = new_start(JULIAN)
  def gregorian = new_start(GREGORIAN)

  def +(other)
    return copy(@jd + other) if other.is_a?(Integer)
    raise TypeError, "expected numeric" unless other.is_a?(Numeric) && other.to_r.is_a?(Rational)

    seconds = other.to_r * DAY
    copy(@jd, @seconds + (other.is_a?(Float) ? seconds.round(9) : seconds))
  end

  def -(other)
    return Rational(instant - other.instant, DAY) if other.is_a?(Date)

    other.is_a?(Numeric) ? self + -other : raise(TypeError, "expected numeric")
  end

  def >>(other)
    raise TypeError, "#{other.class} can't be coerced into Integer" unless other.is_a?(Numeric)

    year, month = (@year * 12 + @month - 1 + other).floor.divmod(12)
    day = @day
    day -= 1 until (jd = Calendar.from_civil(year, month + 1, day, @start))
    copy(jd)
  end

  def <<(other) = other.is_a?(Numeric) ? self >> -other : raise(TypeError, "expected numeric")
  def next_day(count = 1) = self + count
  def prev_day(count = 1) = self - count
  def next_month(count = 1) = self >> count
  def prev_month(count = 1) = self << count
  def next_year(count = 1) = self >> count * 12
  def prev_year(count = 1) = self << count * 12
  def succ = self + 1
  alias next succ

  def step(limit, step = 1)
    return to_enum(:step, limit, step) unless block_given?

    direction = (step <=> 0) or raise ArgumentError, "#{step.inspect} not comparable with 0"
    date = self
    while (date <=> limit) * direction <= 0
      yield date
      date += step
    end
    self
  end

  def upto(max, &block) = block ? step(max, 1, &block) : to_enum(:upto, max)
  def downto(min, &block) = block ? step(min, -1, &block) : to_enum(:downto, min)

  def <=>(other)
    return instant <=> other.instant if other.is_a?(Date)
    return ajd <=> other if other.is_a?(Numeric)

    other.coerce(self).reduce(:<=>) if other.respond_to?(:coerce)
  end

  def ===(other) = other.is_a?(Date) ? @jd == other.jd : other.is_a?(Numeric) ? @jd == other : self == other
  def eql?(other) = other.is_a?(Date) && self == other
  def hash = instant.hash

  def strftime(format = String.new("%F", encoding: Encoding::US_ASCII))
    seconds = (instant - UNIX_EPOCH * DAY).floor
    format_fields(format, @seconds % 1 * 1_000_000_000, seconds, @offset, @year, @month, @day, yday)
  end

  def to_s = (@year < 0 ? ascii("%F") : format("%04d-%02d-%02d", @year, @month, @day).force_encoding(Encoding::US_ASCII))
  alias iso8601 to_s
  def rfc3339 = ascii("%FT%T%:z")
  def rfc2822 = ascii("%a, %-d %b %Y %T %z")
  def httpdate = new_offset(0).strftime("%a, %d %b %Y %T GMT").force_encoding(Encoding::US_ASCII)
  def ctime = ascii("%c")
  alias xmlschema iso8601
  alias rfc822 rfc2822
  alias asctime ctime

  def jisx0301
    letter, (_, year) = ERAS.find { |_, (first_day, _)| @jd >= first_day }
    ascii(letter ? format("%s%02d.%%m.%%d", letter.upcase, @year - year) : "%F")
  end

  def inspect
    jd, seconds, nanoseconds = universal
    format("#<%s: %s ((%dj,%ds,%pn),%+ds,%.0fj)>", self.class, self, jd, seconds, nanoseconds, @offset, start)
      .force_encoding(Encoding::US_ASCII)
  end

  def deconstruct_keys(keys) = select_fields({ year:, month:, day:, yday:, wday: }, keys)
  def instance_variables = super - %i[@jd @seconds @offset @start @year @month @day]
  def to_date = self
  def to_datetime = DateTime.jd(@jd, 0, 0, 0, 0, @start)
  def to_time = gregorian.then { Time.local(it.year, it.month, it.day) }
  def marshal_dump = [0, *universal, @offset, start]

  def marshal_load((_, jd, seconds, nanoseconds, offset, start))
    place(jd, seconds + offset + Rational(nanoseconds, 1_000_000_000), offset, start)
  end

  # How JSON.stringify and console.log show it.
  private def javascript_text = to_s

  protected

  # Seconds since the start of day 0, in UTC.
  def instant = @jd * DAY + @seconds - @offset

  private

  def place_civil(year, month, day, start)
    year, month, day = Date.__send__(:whole, year:, month:, day:) unless Integer === year && Integer === month && Integer === day
    place(Calendar.from_civil(year, month, day, start) || raise(Error, "invalid date"), 0, 0, start)
  end

  # `jd` and `seconds` are local.
  def place(jd, seconds, offset, start)
    @jd = jd + seconds.div(DAY)
    @seconds = seconds.denominator == 1 ? seconds.to_i % DAY : seconds % DAY
    @offset = offset
    @start = start
    @year, @month, @day = Calendar.civil(@jd, start)
    self
  end

  def copy(jd, seconds = @seconds, offset = @offset, start = @start)
    self.class.allocate.__send__(:place, jd, seconds, offset, start)
  end

  def universal
    jd, seconds = instant.divmod(DAY)
    nanoseconds = seconds % 1 * 1_000_000_000
    [jd, seconds.floor, nanoseconds.denominator == 1 ? nanoseconds.to_i : nanoseconds]
  end

  def ascii(format) = strftime(format).force_encoding(Encoding::US_ASCII)

  def select_fields(fields, keys)
    return fields if keys.nil?
    raise TypeError, "wrong argument type #{keys.class} (expected Array or nil)" unless keys.is_a?(Array)

    fields.slice(*keys)
  end

  def hour = @seconds.floor / 3600
  def min = @seconds.floor / 60 % 60
  def sec = @seconds.floor % 60
  alias minute min
  alias second sec
  def zone = ascii("%:z")

  def new_offset(offset = 0)
    seconds = Calendar.offset_seconds(offset)
    copy(@jd, @seconds - @offset + seconds, seconds)
  end
end

require "rubellite/date/date_time"
require "rubellite/date/parsing"
