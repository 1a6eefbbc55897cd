def with_resource(name)
  puts "open #{name}"
  yield name
ensure
  puts "close #{name}"
end

# `break` ends the call that took the block, and every `ensure` on the way runs.
result = with_resource("outer") do
  with_resource("inner") { |name| break name.upcase } + "!"
end
puts result
