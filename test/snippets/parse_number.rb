def parse_number(text)
  Integer(text)
rescue ArgumentError => error
  # Bad input counts as nothing.
  puts error.message
  0
end

p parse_number("12"), parse_number("twelve")
