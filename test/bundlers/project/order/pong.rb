puts "pong starts"
p require_relative("ping")
puts "pong ends"
