# The functions that BigDecimal itself needs. "bigdecimal/math" has the others.
module BigMath
  require "rubellite/bigdecimal/series"

  class << self
    # Yields the argument as a BigDecimal and the precision as an Integer, unless the argument is NaN.
    def __checked(name, given, precision)
      precision = precision.respond_to?(:to_int) ? precision.to_int : raise(TypeError, "no implicit conversion of #{precision.class} into Integer")
      raise ArgumentError, "Zero or negative precision for #{name}" if precision <= 0

      number = case given
               when BigDecimal, Integer, Float then BigDecimal(given)
               when Rational then BigDecimal(given, [precision, 2 * BigDecimal.double_fig].max)
               else raise ArgumentError, "#{given.inspect} can't be coerced into BigDecimal"
               end
      (number.nan? ? number : BigDecimal(yield(number, precision))).mult(1, precision)
    end
  end

  module_function

  def log(given, precision)
    raise Math::DomainError, "Complex argument for BigMath.log" if given.is_a?(Complex)

    BigMath.__checked(:log, given, precision) do |x, digits|
      raise Math::DomainError, "Negative argument for log" if x < 0
      next Math.log(x.to_f) if x.zero? || x.infinite? || x == 1

      Series.rounded(digits) { Series.log_of(x, it) }
    end
  end

  def exp(given, precision)
    BigMath.__checked(:exp, given, precision) do |x, digits|
      next Math.exp(x.to_f) if x.infinite? || x.exponent > 20
      next 1 if x.exponent < -digits - Series::GUARD_DIGITS

      tens = (x.to_r / Math.log(10).to_r).floor
      Series.rounded(digits, tens) do |unit|
        finer = unit * 10**25
        Series.exp((x.to_r * finer).round - tens * Series.log(10 * finer, finer), finer) / 10**25
      end
    end
  end
end
