require "bigdecimal"
require "bigdecimal/util"

price = BigDecimal("19.99")
p price * 3, price + 0.01, 20 - price, price / 8, price.div(3, 5), price % 7, -price, price**2, BigDecimal("-1200")
p price.round, price.round(1), "2.5".to_d.round(0, :half_even), price.floor, price.ceil(1), price.frac, price.to_r
p price.to_s("F"), BigDecimal("0.00012").to_s("F"), price.to_f, price.precision, price.scale, price.split
p price <=> 20, price == 19.99r, 0.1.to_d + 0.2.to_d == 0.3.to_d, BigDecimal("NaN").nan?, BigDecimal("x", exception: false)
