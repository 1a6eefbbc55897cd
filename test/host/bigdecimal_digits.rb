# Recorded with bigdecimal 4.0.1, the version that comes with Ruby 4.0.
require "bigdecimal"
require "bigdecimal/util"
require "bigdecimal/math"

long = BigDecimal("1234567890.12345678901234567")
p BigDecimal(1) / 3, long / 7, 7 / long, long / Rational(1, 49), long * Rational(2, 3), BigDecimal("0.000030373")**-2
p (0.1 + 0.2).to_d, (93.875 / 7).to_d, BigDecimal("0.00046").precision, BigDecimal("0.46e-8")._dump, BigDecimal("-1.25").frac
p BigDecimal(2)**BigDecimal("0.5"), BigDecimal("1.05").power(2.5, 12), BigDecimal("1e1000000000").add(1, 5)
p BigMath.PI(40), BigMath.E(25), BigMath.exp(-12.5, 20), BigMath.log(BigDecimal("1.0000001"), 20), BigMath.log10(1000, 10)
p %i[sqrt cbrt sin cos tan asin acos atan sinh cosh tanh asinh atanh].map { |name| BigMath.public_send(name, 0.3, 18) }
p BigMath.atan2(-1, -2, 15), BigMath.sin(BigMath.PI(20), 10), (BigMath.log(-1, 5) rescue $!.class)
