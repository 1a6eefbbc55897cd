def attempt
  p yield
rescue StandardError => error
  puts "#{error.class}: #{error.message}"
end

File.open("buffered.txt", "w+") do |file|
  file.write "abc"
  p File.size("buffered.txt"), file.size, File.size("buffered.txt")
  file.write "x" * 9000
  p File.size("buffered.txt")
  file.write "é"
  p file.pos
  file.rewind
  p file.read(2)
  file.write "Z"
  p file.read(2), file.pread(4, 0), file.pwrite("Y", 1), file.pos
  file.sync = true
  file.write "!"
  p File.read("buffered.txt", 7)
end
first, second = Array.new(2) { File.open("shared.txt", "a") }
first.puts "closed last"
second.puts "closed first"
[second, first].each(&:close)
p File.read("shared.txt")
attempt { File.open("shared.txt") { |file| IO.new(file.fileno, autoclose: false).gets } }
attempt { IO.open(IO.sysopen("shared.txt"), &:read) }
attempt { IO.new(987) }

File.binwrite("lines.txt", "a\r\nb\rc\n")
p File.readlines("lines.txt", mode: "rt"), File.readlines("lines.txt", chomp: true, universal_newline: true)
File.open("lines.txt", "w", crlf_newline: true) { |file| file.puts "a", "b" }
p File.binread("lines.txt")
File.binwrite("wide.txt", "\uFEFF\u0a41\u4100é\r\nb\n".encode("UTF-16LE"))
p File.readlines("wide.txt", mode: "rb:bom|utf-16le:utf-8", chomp: true).map(&:codepoints)
p File.readlines("wide.txt", mode: "rb:utf-16:utf-8").last
attempt { File.open("wide.txt", "r:utf-16le") }
File.binwrite("latin.txt", "caf\xE9;th\xE9")
p File.readlines("latin.txt", "é", encoding: "iso-8859-1:utf-8").size
p File.read("latin.txt", encoding: "us-ascii:utf-8", invalid: :replace, replace: "?")
File.write("latin.txt", "é€", encoding: "iso-8859-1", undef: :replace)
p File.binread("latin.txt")
p IO.copy_stream("shared.txt", "copy.txt", 4, 7), File.read("copy.txt")

reader, writer = IO.pipe
p reader.read_nonblock(5, exception: false), IO.select([reader], nil, nil, 0)
attempt { reader.read_nonblock(5) }
writer.puts "one", "two"
p IO.select([reader], [writer]).map(&:size), reader.gets
producer = Thread.new do
  writer << "three"
  writer.close
end
p reader.read, reader.eof?
producer.join
IO.pipe do |source, sink|
  source.close
  attempt { sink.write "lost" }
end

File.write("dated", "")
moment = Time.at(1_700_000_000, 123_457, :usec)
File.utime(moment, moment, "dated")
p File.mtime("dated") == moment, File.owned?("dated"), File.stat("dated").readable?, File.chown(nil, nil, "dated")
p test("f", "dated"), test("<", "dated", "copy.txt"), FileTest.identical?("dated", "./dated")

files = ARGF.class.new("shared.txt", "copy.txt")
p files.gets, files.pos, files.read(14), files.filename, files.read, files.closed?

File.open("shared.txt") { |file| p file.each_char.next, file.pos }
File.open("shown.txt", "w") do |file|
  $stdout = file
  p :flushed
  $stdout = STDOUT
  p File.read("shown.txt")
end
at_exit { puts "at_exit comes second" }
trap("EXIT") { |signal| puts "trapped #{signal}" }
[-> { IO.new(2**40) }, -> { File.chown(2**40, nil, "dated") }, -> { sleep Float::NAN }].each do |mistake|
  mistake.call
rescue RangeError => error
  p error.class
end
