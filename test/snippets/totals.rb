TAX = 0.2

def total(items)
  @cache ||= {}
  net = items.select { |item| item[:quantity] > 0 }.sum { |item| item[:price] * item[:quantity] }
  (net * (1 + TAX)).round(2)
end

puts total([{ price: 2.5, quantity: 4 }, { price: 9.0, quantity: 0 }])
