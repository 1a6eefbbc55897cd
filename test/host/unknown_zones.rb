# A zone that the system does not have is UTC, under the first letters of its name.
["Foo/Bar", "Foo", "", "ab", "X1", ":Foo", "Foo5x", "Foo_bar", "<AB>3", "/x/y"].each do |name|
  ENV["TZ"] = name
  time = Time.at(0)
  p [name, time.zone, time.utc_offset]
end
