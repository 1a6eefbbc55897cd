# Float#** with fractional exponents: growth over parts of a year.
require_relative "../turns"

measure_turns do
  total = 0.0
  1.upto(1_000) do |points|
    1.upto(730) { |days| total += (1 + points / 10_000.0)**(days / 365.25) }
  end
  total.round
end
