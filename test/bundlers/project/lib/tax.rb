puts "tax is loaded"

module Tax
  def self.add(amount) = amount * 2
end
