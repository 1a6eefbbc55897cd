# Walks Ranges of Strings: letters, numerals and kana.
total = 0
3.times { ("aaaa".."zzzz").each { |word| total += word.size } }
("1".."300000").each { |numeral| total += numeral.size }
5_000.times { total += ("ぁ".."ん").count }
puts total
