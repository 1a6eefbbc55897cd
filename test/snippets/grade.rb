def grade(score)
  letter = case score
           when 90.. then "A"
           when 80...90 then "B"
           else "F"
           end
  "#{score}: #{letter}"
end

puts grade(85)
