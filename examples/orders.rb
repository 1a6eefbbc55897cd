Order = Data.define(:customer, :total)

def first_over(orders, limit)
  orders.each { |order| return order if order.total > limit }
  nil
end

orders = [Order.new("Ada", 12.5), Order.new("Grace", 40.0), Order.new("Ada", 7.25)]

orders.group_by(&:customer).each do |customer, own|
  puts format("%-6s %6.2f", customer, own.sum(&:total))
end

case first_over(orders, 20)
in { customer:, total: } then puts "#{customer} was the first to spend over 20: #{total}"
in nil then puts "Nobody spent over 20"
end
