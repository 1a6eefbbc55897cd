class BigDecimal
  def -@ = build(-@digits, @scale, -stand_in)
  def abs = sign < 0 ? -self : self

  def add(other, count) = operate(:+, other, count) { sum(it, count) }
  def sub(other, count) = operate(:-, other, count) { sum(-it, count) }
  def mult(other, count) = operate(:*, other, count) { build(@digits * it.digits, @scale + it.shift, stand_in * it.stand_in) }
  def +(other) = (right = plain_operand(other)) ? exact_sum(right, 1) : add(other, 0)
  def -(other) = (right = plain_operand(other)) ? exact_sum(right, -1) : sub(other, 0)
  def *(other) = (right = plain_operand(other)) ? build(@digits * right.digits, @scale + right.shift) : mult(other, 0)
  def /(other) = quo(other)

  def quo(other, count = 0)
    operate(:/, other, count) do |right|
      next special_quotient(right) if @special || right.special

      count = within_limit([precision, right.precision, BigDecimal.double_fig].max + BigDecimal.double_fig) if count == 0
      extra = [count + 2 + right.n_significant_digits - n_significant_digits, 0].max
      size, rest = (@digits.abs * 10**extra).divmod(right.digits.abs)
      # A last digit that stands for the remainder keeps a near tie from rounding as a tie.
      size = size * 10 + (rest <=> 0)
      build(sign == right.sign ? size : -size, @scale - right.shift - extra - 1).to_significant(count)
    end
  end

  def div(other, count = nil)
    return quo(other, count) if count

    operand(other) ? divmod(other)[0] : coerced(:div, other)
  end

  def divmod(other)
    right = operand(other) or return coerced(:divmod, other)
    quotient, rest = floored(right)
    [quotient.to_i, rest]
  end

  def %(other) = operate(:%, other, 0) { floored(it)[1] }
  alias modulo %

  def remainder(other)
    operate(:remainder, other, 0) do |right|
      raise ZeroDivisionError, "divided by 0" if right.zero? && !nan?
      next NAN if !finite? || right.nan?
      next self if right.infinite?

      left, divisor, common = aligned(right)
      zero? ? self : build(left.remainder(divisor), common)
    end
  end

  def power(given, count = 0)
    count ||= 0
    exponent = operand(given, count.nonzero? || n_significant_digits)
    raise TypeError, "wrong argument type #{given.class} (expected scalar Numeric)" unless exponent
    raise ArgumentError, "Negative precision for power" if count < 0
    return NAN.to_significant if nan? || exponent.nan?

    is_whole = exponent.finite? && exponent.frac.zero?
    raise Math::DomainError, "Computation results in complex number" if stand_in < 0 && !is_whole && (exponent.finite? || self <= -1)
    return BigDecimal(to_f**exponent.to_f).to_significant if @special || exponent.special
    return rounded_power(exponent.to_i, 0) if is_whole && count == 0 && SETTINGS[:limit] == 0

    wanted = [n_significant_digits, exponent.n_significant_digits, BigDecimal.double_fig].max + BigDecimal.double_fig
    count = within_limit(wanted) if count == 0
    is_whole && exponent.abs < 1000 ? rounded_power(exponent.to_i, count) : power_by_logarithm(exponent, count)
  end

  def **(exponent) = power(exponent)

  def sqrt(count)
    BigDecimal(1).to_significant(count)
    raise FloatDomainError, "sqrt of 'NaN'(Not a Number)" if nan?
    raise FloatDomainError, "sqrt of negative value" if stand_in < 0
    return self if @special

    count = within_limit(n_significant_digits + BigDecimal.double_fig) if count == 0
    extra = 2 * (count + 2) + @scale % 2
    build(Integer.sqrt(@digits * 10**extra), (@scale - extra) / 2).to_significant(count)
  end

  private

  # The other operand, if the result is sure to be exact and to need no rule for a zero, an infinity or NaN.
  def plain_operand(other)
    return if @special || SETTINGS[:limit] != 0

    right = Integer === other ? build(other, 0) : other
    right if BigDecimal === right && !right.special
  end

  def exact_sum(right, sign)
    common = [@scale, right.shift].min
    build(digits_at(common) + sign * right.digits_at(common), common)
  end

  def within_limit(count) = [count, *SETTINGS[:limit].nonzero?].min

  def rounded_power(times, count)
    whole = build(@digits**times.abs, @scale * times.abs)
    times < 0 ? BigDecimal(1).quo(whole, count) : whole.to_significant(count)
  end

  def power_by_logarithm(exponent, count)
    working = count + 2 * BigDecimal.double_fig + [exponent.exponent, 0].max
    size = BigMath.exp(BigMath.log(abs, working).mult(exponent, working), count)
    @digits < 0 && exponent.to_i.odd? ? -size : size
  end

  def operate(operator, other, count)
    right = operand(other, count)
    right ? yield(right).to_significant(count) : coerced(operator, other)
  end

  def sum(right, count)
    return build(0, 0, stand_in + right.stand_in) if !finite? || !right.finite? || (zero? && right.zero?)
    return zero? ? right : self if zero? || right.zero?

    small, large = exponent < right.exponent ? [self, right] : [right, self]
    # A term far below the last digit that is kept only decides the rounding.
    floor = [large.shift, large.exponent - count].min - 2
    return large.add(build(small.digits <=> 0, floor), count) if count > 0 && small.exponent < floor

    exact_sum(right, 1)
  end

  def special_quotient(right)
    raise FloatDomainError, "divided by 0" if right.zero? && SETTINGS[:exceptions].anybits?(EXCEPTION_ZERODIVIDE)

    build(0, 0, stand_in / right.stand_in)
  end

  def floored(right)
    return [NAN, NAN] if nan? || right.nan? || (infinite? && right.infinite?)
    raise ZeroDivisionError, "divided by 0" if right.zero?
    return [self / right, NAN] if infinite?
    return zero? || sign * right.sign > 0 ? [0, self] : [-1, right] if right.infinite?

    left, divisor, common = aligned(right)
    [left / divisor, zero? ? self : build(left % divisor, common)]
  end
end
