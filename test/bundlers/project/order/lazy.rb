puts "lazy"

class Lazy; end
