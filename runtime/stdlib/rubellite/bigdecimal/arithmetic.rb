class BigDecimal
  def -@ = build(-@digits, @scale, -stand_in)
  def abs = sign < 0 ? -self : self

  def add(other, count) = operate(:+, other, count) { sum(it) }
  def sub(other, count) = operate(:-, other, count) { sum(-it) }
  def mult(other, count) = operate(:*, other, count) { build(@digits * it.digits, @scale + it.shift, stand_in * it.stand_in) }
  def +(other) = add(other, 0)
  def -(other) = sub(other, 0)
  def *(other) = mult(other, 0)
  def /(other) = quo(other)

  def quo(other, count = 0)
    operate(:/, other, count) do |right|
      next special_quotient(right) if @special || right.special

      count = SETTINGS[:limit] if count == 0
      count = 2 * [n_significant_digits, right.n_significant_digits, BigDecimal.double_fig].max if count == 0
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
      build(left.remainder(divisor), common)
    end
  end

  def power(exponent, count = nil)
    raise TypeError, "wrong argument type #{exponent.class} (expected scalar Numeric)" unless operand(exponent)
    raise NotImplementedError, "A fractional power of a BigDecimal is not supported by Rubellite" if exponent != exponent.to_i

    times = exponent.to_i
    return self if nan?
    return BigDecimal(@special**times) if @special

    whole = build(@digits**times.abs, @scale * times.abs)
    times < 0 ? BigDecimal(1).quo(whole, count || 0) : whole.to_significant(count || 0)
  end

  def **(exponent) = power(exponent)

  def sqrt(count)
    BigDecimal(1).to_significant(count)
    raise FloatDomainError, "sqrt of 'NaN'(Not a Number)" if nan?
    raise FloatDomainError, "sqrt of negative value" if stand_in < 0
    return self if @special

    count = n_significant_digits + BigDecimal.double_fig if count == 0
    extra = 2 * (count + 2) + @scale % 2
    build(Integer.sqrt(@digits * 10**extra), (@scale - extra) / 2).to_significant(count)
  end

  private

  def operate(operator, other, count)
    right = operand(other)
    right ? yield(right).to_significant(count) : coerced(operator, other)
  end

  def sum(right)
    return build(0, 0, stand_in + right.stand_in) if !finite? || !right.finite? || (zero? && right.zero?)
    return zero? ? right : self if zero? || right.zero?

    left, addend, common = aligned(right)
    build(left + addend, common)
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
    [left / divisor, build(left % divisor, common)]
  end
end
