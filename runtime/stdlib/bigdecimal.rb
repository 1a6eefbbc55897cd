# A finite BigDecimal is `digits * 10**scale`, with no zero at the end of `digits`. Where `digits` is zero,
# `special` is the Float that it stands for: a zero of either sign, an infinity or NaN.
class BigDecimal < Numeric
  VERSION = "4.0.1"
  BASE = 1_000_000_000

  SIGN_NaN = 0
  SIGN_POSITIVE_ZERO, SIGN_POSITIVE_FINITE, SIGN_POSITIVE_INFINITE = 1, 2, 3
  SIGN_NEGATIVE_ZERO, SIGN_NEGATIVE_FINITE, SIGN_NEGATIVE_INFINITE = -1, -2, -3

  class << self
    undef new

    def double_fig = 16
    def _load(text) = BigDecimal(text.sub(/\A\d+:/, ""))
    def interpret_loosely(text) = read(text.to_str, false) || make(0, 0)

    private

    def make(digits, scale, special = 0.0) = allocate.__send__(:assign, digits, scale, special)

    def read(text, is_strict)
      return make(text.delete(".").to_i, (text.index(".") || (text.size - 1)) + 1 - text.size) if text.match?(/\A-?[1-9]\d*(?:\.\d+)?\z/)

      special = { "Infinity" => 1 / 0.0, "+Infinity" => 1 / 0.0, "-Infinity" => -1 / 0.0, "NaN" => Float::NAN }[text.strip]
      return make(0, 0, special) if special

      match = /\A\s*([-+]?)(?=\.?\d)((?:_?\d)*)(?:\.(?!_)((?:_?\d)*))?(?:[ed]([-+]?\d(?:_?\d)*))?_*\s*/i.match(text)
      return if !match || (is_strict && !match.post_match.empty?)

      sign, whole, fraction, exponent = match.captures.map { it.to_s.delete("_") }
      make("#{sign}#{whole}#{fraction}".to_i, exponent.to_i - fraction.size, sign == "-" ? -0.0 : 0.0)
    end

    def convert(value, precision)
      raise ArgumentError, "negative precision" if precision&.negative?

      case value
      when BigDecimal then value
      when Integer then make(value, 0)
      when Float
        raise ArgumentError, "precision too large." if precision && precision > 16

        return read(format("%.#{precision - 1}e", value), true) if precision&.positive? && value.finite?

        # A seventeenth digit is cut off.
        read(value.to_s, true).then { it.n_significant_digits > double_fig ? it.truncate(double_fig - it.exponent) : it }
      when Rational
        raise ArgumentError, "can't omit precision for a Rational." unless precision

        make(value.numerator, 0).then { precision.zero? ? it / value.denominator : it.div(value.denominator, precision) }
      when Complex
        value.imaginary.zero? or raise ArgumentError, "Unable to make a BigDecimal from non-zero imaginary number"
        convert(value.real, precision)
      else
        text = String.try_convert(value) or raise TypeError, "can't convert #{[nil, true, false].include?(value) ? value.inspect : value.class} into BigDecimal"
        read(text, true) or raise ArgumentError, "invalid value for BigDecimal(): #{text.inspect}"
      end
    end
  end

  def nan? = !!@special&.nan?
  def infinite? = @special&.infinite?
  def finite? = !@special || @special.finite?
  def zero? = !!@special&.zero?

  def sign
    return SIGN_NaN if nan?

    @special ? (zero? ? 1 / @special <=> 0 : 3 * (@special <=> 0)) : 2 * (@digits <=> 0)
  end

  def n_significant_digits = @special ? 0 : @digits.abs.to_s.size
  def exponent = n_significant_digits + @scale
  def precision = [exponent, 0].max + scale
  def scale = [-@scale, 0].max
  def precision_scale = [precision, scale]
  def split = [sign <=> 0, finite? ? @digits.abs.to_s : @special.abs.to_s, 10, exponent]
  def hash = [@digits, @scale, sign].hash
  def _dump(_depth = nil) = "#{stored_digits}:#{self}"
  alias clone dup

  def coerce(other) = [operand(other) || raise(TypeError, "#{other.class} can't be coerced into BigDecimal"), self]

  def <=>(other)
    return to_r <=> other if other.is_a?(Rational) && finite?

    right = operand(other) or return (coerced(:<=>, other) if other.respond_to?(:coerce))
    return stand_in <=> right.stand_in if @special || right.special || (@digits < 0) != (right.digits < 0)
    # Aligning very different scales would make a huge Integer.
    return (exponent <=> right.exponent) * (@digits <=> 0) if (@scale - right.shift).abs > 50 && exponent != right.exponent

    common = [@scale, right.shift].min
    digits_at(common) <=> right.digits_at(common)
  end

  def ==(other) = (self <=> other) == 0
  alias === ==
  alias eql? ==

  def <(other) = relation(:<, other) { it < 0 }
  def <=(other) = relation(:<=, other) { it <= 0 }
  def >(other) = relation(:>, other) { it > 0 }
  def >=(other) = relation(:>=, other) { it >= 0 }

  def to_f = @special || "#{@digits}e#{@scale}".to_f
  def to_r = finite? ? @digits * 10r**@scale : refuse_special
  def to_i = finite? ? (@scale >= 0 ? digits_at(0) : exponent <= 0 ? 0 : @digits.abs / 10**-@scale * (@digits <=> 0)) : refuse_special
  alias to_int to_i

  def to_s(format = "")
    format = format.is_a?(Integer) ? format.to_s : format.to_str
    prefix = sign < 0 ? "-" : nan? ? "" : format[/\A[+ ]/]
    text = @special ? @special.abs.to_s : finite_text(format.match?(/f/i), format[/\d+/].to_i)
    "#{prefix}#{text}".force_encoding(Encoding::US_ASCII)
  end

  def inspect = to_s

  # How JSON.stringify and console.log show it.
  private def javascript_text = to_s("F")

  protected

  attr_reader :digits, :special

  def shift = @scale

  def assign(digits, scale, special)
    digits, special = 0, digits * (scale > 0 ? Float::INFINITY : 0.0) if scale.bit_length > 63 && digits != 0
    while digits % 10 == 0 && digits != 0
      zeros = digits % 100_000_000 == 0 ? 8 : 1
      digits /= zeros == 1 ? 10 : 100_000_000
      scale += zeros
    end
    @digits = digits
    @scale = digits == 0 ? 0 : scale
    @special = digits == 0 ? special : nil
    freeze
  end

  # The digits at a scale that is not above its own.
  def digits_at(scale) = scale == @scale ? @digits : @digits * 10**(@scale - scale)

  # A Float that behaves as this number does beside a zero, an infinity or NaN.
  def stand_in = @special || (@digits <=> 0).to_f

  private

  def build(digits, scale, special = 0.0) = BigDecimal.allocate.assign(digits, scale, special)

  # Ruby holds digits in groups of nine, counted from the point.
  def stored_digits = @special ? 9 : ((exponent + 8) / 9 - @scale / 9) * 9

  def operand(other, count = 0)
    case other
    when BigDecimal then other
    when Integer then build(other, 0)
    when Float then BigDecimal(other)
    when Rational then BigDecimal(other, [count.nonzero? || stored_digits, 32].max)
    end
  end

  def coerced(operator, other)
    raise TypeError, "#{other.nil? ? "nil" : other.class} can't be coerced into BigDecimal" unless other.respond_to?(:coerce)

    other.coerce(self).reduce(operator)
  end

  def relation(operator, other)
    case other
    when BigDecimal, Integer, Float, Rational then return (order = self <=> other) ? yield(order) : false
    end
    return coerced(operator, other) if other.respond_to?(:coerce)

    raise ArgumentError, "comparison of BigDecimal with #{other.nil? ? "nil" : other.class} failed"
  end

  # The digits of both at one scale, and that scale.
  def aligned(other)
    common = [@scale, other.shift].min
    [digits_at(common), other.digits_at(common), common]
  end

  def refuse_special
    raise FloatDomainError, nan? ? "Computation results in 'NaN' (Not a Number)" : "Computation results in '#{@special}'"
  end

  def finite_text(is_plain, group_size)
    group = ->(text) { group_size > 0 ? text.chars.each_slice(group_size).map(&:join).join(" ") : text }
    text = @digits.abs.to_s
    return "0.#{group.(text)}e#{exponent}" unless is_plain

    text = (text + "0" * (@scale + 1).clamp(0..)).rjust([-@scale, 1].max + 1, "0")
    point = text.size - [-@scale, 1].max
    group_size > 0 ? "#{group.(text[0, point].reverse).reverse}.#{group.(text[point..])}" : text.insert(point, ".")
  end
end

module Kernel
  def BigDecimal(value, precision = nil, exception: true)
    BigDecimal.__send__(:convert, value, precision).__send__(:unless_refused)
  rescue ArgumentError, TypeError
    raise if exception
  end
  module_function :BigDecimal
end

autoload :BigMath, "rubellite/bigdecimal/big_math"

require "rubellite/bigdecimal/rounding"
require "rubellite/bigdecimal/arithmetic"

class BigDecimal
  INFINITY = make(0, 0, Float::INFINITY)
  NAN = make(0, 0, Float::NAN)
end
