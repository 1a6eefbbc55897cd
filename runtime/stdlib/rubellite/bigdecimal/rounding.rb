class BigDecimal
  EXCEPTION_ALL = 0xff
  EXCEPTION_INFINITY = EXCEPTION_OVERFLOW = 1
  EXCEPTION_NaN = 2
  EXCEPTION_UNDERFLOW = 4
  EXCEPTION_ZERODIVIDE = 16

  ROUND_MODE = 0x100
  ROUND_UP, ROUND_DOWN, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN = *1..7

  MODE_NAMES = {
    up: ROUND_UP, down: ROUND_DOWN, truncate: ROUND_DOWN, half_up: ROUND_HALF_UP, default: ROUND_HALF_UP,
    half_down: ROUND_HALF_DOWN, ceiling: ROUND_CEILING, ceil: ROUND_CEILING, floor: ROUND_FLOOR,
    half_even: ROUND_HALF_EVEN, banker: ROUND_HALF_EVEN
  }.freeze
  SETTINGS = { rounding: ROUND_HALF_UP, exceptions: 0, limit: 0 }
  private_constant :MODE_NAMES, :SETTINGS

  class << self
    def mode(which, value = nil)
      if which == ROUND_MODE
        value.nil? ? SETTINGS[:rounding] : SETTINGS[:rounding] = rounding_mode(value)
      elsif value.nil? then SETTINGS[:exceptions]
      elsif value == true then SETTINGS[:exceptions] |= which & 23
      elsif value == false then SETTINGS[:exceptions] &= ~which
      else raise ArgumentError, "second argument must be true or false"
      end
    end

    def limit(digits = nil)
      raise ArgumentError, "argument must be positive" if digits&.negative?

      SETTINGS[:limit].tap { SETTINGS[:limit] = digits if digits }
    end

    def save_rounding_mode(&) = restoring(:rounding, &)
    def save_exception_mode(&) = restoring(:exceptions, &)
    def save_limit(&) = restoring(:limit, &)

    private

    def restoring(setting)
      saved = SETTINGS[setting]
      yield
    ensure
      SETTINGS[setting] = saved
    end

    def rounding_mode(mode)
      return MODE_NAMES.fetch(mode, mode) if MODE_NAMES.key?(mode) || MODE_NAMES.value?(mode)

      raise ArgumentError, "invalid rounding mode#{" (#{mode})" if mode.is_a?(Symbol)}"
    end
  end

  def round(places = nil, mode = nil, half: nil)
    if half
      chosen = MODE_NAMES[:"half_#{half.to_s.downcase}"] or raise ArgumentError, "invalid rounding mode (#{half})"
    end
    chosen ||= mode ? BigDecimal.__send__(:rounding_mode, mode) : SETTINGS[:rounding]
    rounded = to_places(places || 0, chosen)
    mode || half || places&.positive? ? rounded : rounded.to_i
  end

  def floor(places = nil) = places ? to_places(places, ROUND_FLOOR) : to_places(0, ROUND_FLOOR).to_i
  def ceil(places = nil) = places ? to_places(places, ROUND_CEILING) : to_places(0, ROUND_CEILING).to_i
  def truncate(places = nil) = places ? to_places(places, ROUND_DOWN) : to_i
  def fix = truncate(0)
  def frac = @special || exponent <= 0 ? self : build(@digits.remainder(10**scale), -scale, stand_in * 0.0)

  protected

  def to_places(places, mode)
    dropped = -places - @scale
    return self if @special || dropped <= 0

    unit = 10**(dropped < 50 ? dropped : [dropped, n_significant_digits + 1].min)
    size, rest = @digits.abs / unit, @digits.abs % unit
    size += 1 if rounds_away?(mode, rest * 2 <=> unit, size)
    build(size * (@digits <=> 0), -places, @digits < 0 ? -0.0 : 0.0)
  end

  # The last step of every operation. A `count` of zero is the global limit.
  def to_significant(count = 0)
    raise TypeError, "wrong argument type #{count.class} (expected Integer)" unless count.is_a?(Integer)
    raise ArgumentError, "negative precision" if count < 0

    unless_refused
    count = SETTINGS[:limit] if count == 0
    count == 0 ? self : to_places(count - exponent, SETTINGS[:rounding])
  end

  private

  def unless_refused
    finite? || SETTINGS[:exceptions].nobits?(nan? ? EXCEPTION_NaN : EXCEPTION_INFINITY) ? self : refuse_special
  end

  # What is dropped is never zero; `against_half` compares it with half a unit.
  def rounds_away?(mode, against_half, kept)
    case mode
    when ROUND_UP then true
    when ROUND_DOWN then false
    when ROUND_CEILING then @digits > 0
    when ROUND_FLOOR then @digits < 0
    when ROUND_HALF_UP then against_half >= 0
    when ROUND_HALF_DOWN then against_half > 0
    when ROUND_HALF_EVEN then against_half > 0 || (against_half == 0 && kept.odd?)
    end
  end
end
