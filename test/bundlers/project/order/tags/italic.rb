puts "italic"
