counts = Hash.new(0)
"the cat and the hat".split.each { |word| counts[word] += 1 }
p counts.max_by { |_word, count| count }
