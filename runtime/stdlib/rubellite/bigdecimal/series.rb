module BigMath
  # Power series in fixed point: an Integer `x` stands for `x / unit`.
  module Series
    GUARD_DIGITS = 20

    module_function

    # Rounds what the block computes, asking for more places until it has enough digits. It must not be zero.
    def rounded(precision, shift = 0)
      places = precision + GUARD_DIGITS + 5
      places *= 2 until (value = yield(10**places)).abs >= 10**(precision + GUARD_DIGITS)
      BigDecimal("#{value}e#{shift - places}").mult(1, precision)
    end

    # Each term is made from the one before and its own number.
    def sum(term)
      total = 0
      (1..).each do |number|
        return total if term.abs <= 1

        total += term
        term = yield(term, number)
      end
    end

    def exp(x, unit) = sum(unit) { |term, number| term * x / unit / number }
    def sin(x, unit) = sum(x) { |term, number| -term * x * x / unit**2 / (2 * number * (2 * number + 1)) }

    # atanh, or with a `sign` of -1, atan.
    def odd_powers(x, unit, sign = 1)
      square = sign * x * x / unit
      sum(x) { |term, number| term * square * (2 * number - 1) / unit / (2 * number + 1) }
    end

    def pi(unit) = 16 * odd_powers(unit / 5, unit, -1) - 4 * odd_powers(unit / 239, unit, -1)

    # Halving the angle three times makes it small.
    def atan(x, unit)
      3.times { x = x * unit / (unit + Integer.sqrt(unit**2 + x * x)) }
      8 * odd_powers(x, unit, -1)
    end

    # Four square roots bring a number between 0.1 and 10 near to 1.
    def log(x, unit)
      4.times { x = Integer.sqrt(x * unit) }
      32 * odd_powers((x - unit) * unit / (x + unit), unit)
    end

    def log_of(number, unit)
      log((BigDecimal("0.#{number.split[1]}").to_r * unit).round, unit) + number.exponent * log(10 * unit, unit)
    end
  end
  private_constant :Series
end
