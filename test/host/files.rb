require "tempfile"

def attempt
  p yield
rescue SystemCallError, IOError, ArgumentError => error
  puts "#{error.class}: #{error.message}"
end

p File.write("a.txt", "héllo\r\nworld\n\n\nend"), File.readlines("a.txt", chomp: true), File.readlines("a.txt", "")
File.open("a.txt", "r+") do |file|
  p [file.gets(2), file.pos, file.getc, file.write("XX"), file.gets, $_, file.lineno]
  p [file.rewind, file.read, file.eof?, file.read(1), file.seek(-3, IO::SEEK_END), file.each_char.to_a]
  attempt { file.readline }
end
File.open("a.txt", "a") do |file|
  file.puts 1
  p file.size
  attempt { file.read }
end
attempt { File.read("missing") }
attempt { File.open("a.txt", "wx") }
attempt { File.open("a.txt", "z") }

File.binwrite("marked", "\xEF\xBB\xBFa\xE9")
p File.read("marked", mode: "r:bom|utf-8"), File.read("marked", encoding: "iso-8859-1:utf-8"), File.binread("marked", 2, 3)

FileUtils.mkdir_p("x/y/.z")
FileUtils.touch(%w[x/b.rb x/y/a.rb x/y/.z/c.rb x/z.rb])
FileUtils.cp_r("x", "w")
FileUtils.mv("a.txt", "w")
p Dir["**/*.rb"], Dir.glob("**/*", base: "w"), Dir.glob("{x,w}/*/"), Dir.glob("x/**/*", File::FNM_DOTMATCH)
p Tempfile.create("name", ".") { |file| (file << "kept").tap(&:rewind).read }, Dir.children(".").sort

ARGV.replace(%w[w/a.txt marked])
p [gets, ARGF.filename, ARGF.read.bytesize, gets]
