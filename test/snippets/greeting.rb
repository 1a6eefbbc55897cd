def greet(name, greeting: "Hello")
  title = name&.capitalize || "stranger"
  "#{greeting}, #{title}!"
end

puts greet("ada"), greet(nil, greeting: "Hi")
