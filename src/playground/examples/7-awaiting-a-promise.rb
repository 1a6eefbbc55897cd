require "js"

def later(value, milliseconds)
  JS.global[:Promise].new { |resolve| JS.global.setTimeout(resolve, milliseconds, value) }
end

puts "waiting"
puts later("one", 200).await
puts JS.global[:Promise].race([later("slow", 300), later("quick", 10)]).await
