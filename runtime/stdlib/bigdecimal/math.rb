require "bigdecimal"
require "rubellite/bigdecimal/big_math"

# Each function takes the number of significant digits that its result should have.
module BigMath
  class << self
    # The sine of `x` plus so many quarter turns.
    def __sine(x, quarter_turns, digits)
      return BigDecimal::NAN if x.infinite?
      return quarter_turns == 0 ? x : 1 if x.zero?

      spare = 10**[x.exponent, 0].max
      Series.rounded(digits) do |unit|
        pi = Series.pi(unit * spare)
        Series.sin(((x.to_r * unit * spare).round + quarter_turns * pi / 2).remainder(2 * pi) / spare, unit)
      end
    end

    # For a formula of other functions: yields enough digits to outlast its cancellation near zero.
    def __formula(name, given, precision, domain = nil)
      __checked(name, given, precision) do |x, digits|
        raise Math::DomainError, "Out of domain argument for #{name}" unless domain.nil? || domain.cover?(x)

        BigDecimal.save_limit do
          BigDecimal.limit(0)
          yield x, digits + Series::GUARD_DIGITS + [-x.exponent, 0].max
        end
      end
    end
  end

  module_function

  def PI(precision) = BigMath.__checked(:PI, 0, precision) { |_, digits| Series.rounded(digits) { Series.pi(it) } }
  def E(precision) = BigMath.__checked(:E, 1, precision) { |one, digits| BigMath.exp(one, digits) }

  def sqrt(given, precision) = BigMath.__checked(:sqrt, given, precision) { |x, digits| x.sqrt(digits) }

  def cbrt(given, precision)
    BigMath.__formula(:cbrt, given, precision) do |x, digits|
      x.zero? || x.infinite? ? x : x.abs.power(BigDecimal(1).div(3, digits), digits) * (x <=> 0)
    end
  end

  def hypot(first, second, precision)
    BigMath.__formula(:hypot, first, precision) do |x, digits|
      BigMath.__formula(:hypot, second, digits) { |y, _| (x * x + y * y).sqrt(digits) }
    end
  end

  def sin(given, precision) = BigMath.__checked(:sin, given, precision) { |x, digits| BigMath.__sine(x, 0, digits) }
  def cos(given, precision) = BigMath.__checked(:cos, given, precision) { |x, digits| BigMath.__sine(x, 1, digits) }
  def tan(given, precision) = BigMath.__formula(:tan, given, precision) { |x, digits| BigMath.sin(x, digits).div(BigMath.cos(x, digits), digits) }

  def atan(given, precision)
    BigMath.__checked(:atan, given, precision) do |x, digits|
      next x if x.zero?

      Series.rounded(digits) { x.infinite? ? Series.pi(it) / 2 * x.infinite? : Series.atan((x.to_r * it).round, it) }
    end
  end

  def atan2(rise, run, precision)
    BigMath.__formula(:atan2, rise, precision) do |y, digits|
      BigMath.__formula(:atan2, run, digits) do |x, _|
        side = y.sign < 0 ? -1 : 1
        next y.zero? && x.sign > 0 ? y : BigMath.PI(digits) * side / (y.zero? ? 1 : 2) if x.zero?

        angle = BigMath.atan(x.infinite? && y.infinite? ? x.infinite? * side : y.div(x, digits), digits)
        x < 0 ? angle + BigMath.PI(digits) * side : angle
      end
    end
  end

  def asin(given, precision) = BigMath.__formula(:asin, given, precision, -1..1) { |x, digits| BigMath.atan2(x, (1 - x * x).sqrt(digits), digits) }
  def acos(given, precision) = BigMath.__formula(:acos, given, precision, -1..1) { |x, digits| BigMath.atan2((1 - x * x).sqrt(digits), x, digits) }

  def sinh(given, precision) = BigMath.__formula(:sinh, given, precision) { |x, digits| BigMath.exp(x, digits).sub(BigMath.exp(-x, digits), digits) / 2 }
  def cosh(given, precision) = BigMath.__formula(:cosh, given, precision) { |x, digits| BigMath.exp(x, digits).add(BigMath.exp(-x, digits), digits) / 2 }

  def tanh(given, precision)
    BigMath.__formula(:tanh, given, precision) do |x, digits|
      x.abs > 2 * digits ? x <=> 0 : BigMath.sinh(x, digits).div(BigMath.cosh(x, digits), digits)
    end
  end

  def asinh(given, precision)
    BigMath.__formula(:asinh, given, precision) { |x, digits| BigMath.log(x.abs + (x * x + 1).sqrt(digits), digits) * (x <=> 0) }
  end

  def acosh(given, precision) = BigMath.__formula(:acosh, given, precision, 1..) { |x, digits| BigMath.log(x + (x * x - 1).sqrt(digits), digits) }

  def atanh(given, precision)
    BigMath.__formula(:atanh, given, precision, -1..1) { |x, digits| (BigMath.log(1 + x, digits) - BigMath.log(1 - x, digits)) / 2 }
  end

  def log2(given, precision) = BigMath.__formula(:log2, given, precision) { |x, digits| BigMath.log(x, digits).div(BigMath.log(2, digits), digits) }
  def log10(given, precision) = BigMath.__formula(:log10, given, precision) { |x, digits| BigMath.log(x, digits).div(BigMath.log(10, digits), digits) }
  def log1p(given, precision) = BigMath.__formula(:log1p, given, precision, -1..) { |x, digits| BigMath.log(1 + x, digits) }
  def expm1(given, precision) = BigMath.__formula(:expm1, given, precision) { |x, digits| BigMath.exp(x, digits).sub(1, digits) }
end
