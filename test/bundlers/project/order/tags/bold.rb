puts "bold"
