require "zlib"
require "stringio"
require "timeout"
require "observer"
require "socket"
require "fcntl"

def failure
  yield
rescue StandardError => error
  [error.class, error.message]
end

text = "héllo wörld\n" * 20
p Zlib.crc32(text), Zlib.crc32("b", Zlib.crc32("a")), Zlib.adler32(text), Zlib.crc32, Zlib.adler32
p [nil, 1, 4, 9].map { |level| Zlib::Deflate.deflate("aaaaaaaaaaaa", level).unpack1("H4") }
p Zlib.inflate(["789c4b4c4a0600024d0127"].pack("H*")), Zlib.inflate(Zlib.deflate(text)) == text.b
p Zlib.gunzip(Zlib.gzip(text)) == text.b
p Zlib::Inflate.new(-Zlib::MAX_WBITS).inflate(Zlib::Deflate.new(6, -Zlib::MAX_WBITS).deflate("raw", Zlib::FINISH))
p failure { Zlib.inflate("plain") }, failure { Zlib.inflate(Zlib.deflate(text)[0, 9]) }, failure { Zlib.gunzip("plain text here") }

target = StringIO.new("".b)
writer = Zlib::GzipWriter.new(target)
writer.orig_name = "notes.txt"
writer.mtime = 86_400
writer.puts "one", "two"
writer.finish
Zlib::GzipReader.wrap(StringIO.new(target.string)) { |reader| p reader.orig_name, reader.mtime.to_i, reader.readlines }

p Timeout.timeout(50) { |limit| limit }, Timeout.timeout(nil) { :unlimited }
p failure { Timeout.timeout(0.01) { sleep } }, failure { Timeout.timeout(0.01, IOError, "slow") { Queue.new.pop } }
p(failure do
  Timeout.timeout(0.01) do
    Timeout.timeout(50) { sleep 60 }
  rescue StandardError
    puts "not reached"
  ensure
    puts "unwound"
  end
end)

class Ticker
  include Observable
end
ticker = Ticker.new
ticker.add_observer(self, :itself)
ticker.add_observer(seen = [], :push)
ticker.delete_observer(self)
ticker.notify_observers(1)
ticker.changed
p ticker.changed?, ticker.notify_observers(2, 3), seen, ticker.count_observers, failure { ticker.add_observer(1) }.first

p Socket::AF_INET, Socket.gethostname.class, Fcntl::F_SETFL, Fcntl::O_ACCMODE

require "openssl"
p OpenSSL::Digest::MD5.hexdigest("a"), OpenSSL::Digest.new("sha1", "a").base64digest, OpenSSL::Digest.hexdigest("SHA256", "")
p OpenSSL::HMAC.hexdigest("SHA256", "key", "data"), OpenSSL::HMAC.new("k" * 200, OpenSSL::Digest::SHA512.new).update("x").to_s
p OpenSSL.secure_compare("a", "ab"), failure { OpenSSL.fixed_length_secure_compare("a", "ab") }.first

require "fileutils"
require "tmpdir"
p FileUtils.options_of(:rm).sort, FileUtils.have_option?(:cd, :noop), FileUtils.commands.include?("mkdir_p")
Dir.mktmpdir do |folder|
  Dir.chdir(folder) do
    FileUtils::Verbose.touch("tool")
    FileUtils::NoWrite.rm("tool")
    FileUtils::DryRun.mkdir_p("never")
    FileUtils.install("tool", "copy", mode: 0o640)
    FileUtils.chmod("u+x,g=w,a+r", "copy")
    FileUtils.ln("copy", "same")
    p Dir.children(".").sort, File.stat("same").mode.to_s(8)
  end
end

# RubyGems has loaded these.
p RbConfig::CONFIG["host_os"].match?(/java|win/), Gem::Specification.find_all_by_name("unheard-of")

# Naming one encoding twice turns off conversion to the default internal one.
Dir.mktmpdir do |folder|
  Zlib::GzipWriter.open("#{folder}/a.gz") { |file| file << "é" }
  p Zlib::GzipReader.open("#{folder}/a.gz", encoding: "ISO-8859-1", &:read).size
  File.binwrite("#{folder}/wide", "a\0")
  Encoding.default_internal = "UTF-8"
  File.open("#{folder}/wide", "rb") { |file| p file.set_encoding("UTF-16LE", "UTF-16LE").read.encoding, file.internal_encoding }
end

Dir.mktmpdir do |folder|
  Dir.chdir(folder) do
    FileUtils.mkdir_p("a/b", mode: 0o770, verbose: true)
    FileUtils.touch("a/x")
    FileUtils.chmod("u=rwx,g=u,o=,u+s", "a/x", verbose: true)
    FileUtils.cp_r("a", "copy", preserve: true, verbose: true)
    FileUtils.cp_lr("a", "linked")
    FileUtils.chmod_R("go-w+X", "copy", verbose: true)
    p(Dir["copy/*"].sort.map { |path| File.stat(path).mode.to_s(8) }, File.identical?("a/x", "linked/x"))
    FileUtils.mkdir_p("p/q/r")
    FileUtils.rmdir("p/q/r", parents: true)
    p File.exist?("p")
  end
end

require "ostruct"
loud = Module.new { def size = :module }
record = OpenStruct.new(size: 1, format: :short)
p record.respond_to?(:size), record.respond_to?(:size=), record.respond_to?(:other), record.send(:format), (record.size(1) rescue $!.class)
p record.dup.extend(loud).size, record.dup.method(:size).arity, record.dup.singleton_methods.sort, record.clone.freeze.singleton_methods.size
record.method = :get
record.delete_field(:size)
p record.method, record.method!(:format).call, record.size, record.respond_to?(:size), record.methods.include?(:format)
