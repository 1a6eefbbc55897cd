require "js"

url = JS.global[:URL].new("https://example.com/gems?name=rubellite")
puts url[:hostname], url[:searchParams].get("name")

euros = JS.global[:Intl][:NumberFormat].new("en", style: "currency", currency: "EUR")
puts euros.format(1234.5)

# A block becomes a JavaScript function.
doubled = JS.global[:Array].of(1, 2, 3).map { |n| n.to_i * 2 }
puts doubled.join(" ")
