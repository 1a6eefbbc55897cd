puts "ping starts"
require_relative "pong"
puts "ping ends"
