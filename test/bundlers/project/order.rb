puts "order starts"
require_relative "order/never" if ARGV.size > 100
p require_relative("order/ping")
p require_relative("order/pong")
%w[bold].each { |name| require_relative "order/tags/#{name}" }
autoload :Lazy, File.expand_path("order/lazy", __dir__)
puts "before Lazy"
p Lazy
require "singleton"
require "monitor"
p Singleton, Monitor.new.mon_locked?
