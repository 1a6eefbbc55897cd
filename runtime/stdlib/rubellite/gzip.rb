require "stringio"

module Zlib
  # The file format of RFC 1952.
  module Gzip
    MAGIC = "\x1F\x8B".b.freeze
    HAS_CHECKSUM = 2
    HAS_EXTRA = 4
    HAS_NAME = 8
    HAS_COMMENT = 16

    def self.wrap(data, level: nil, mtime: 0, name: nil, comment: nil)
      flags = (name ? HAS_NAME : 0) | (comment ? HAS_COMMENT : 0)
      effort = { BEST_COMPRESSION => 2, BEST_SPEED => 4 }.fetch(level, 0)
      labels = [name, comment].compact.map { |text| text.b << 0 }.join
      body = Zlib.__deflate(data, level || DEFAULT_COMPRESSION)
      [MAGIC, 8, flags, mtime, effort, OS_CODE, labels, body, Zlib.crc32(data), data.bytesize].pack("a2CCVCCa*a*VV")
    end

    def self.unwrap(bytes)
      raise GzipFile::Error, "not in gzip format" unless bytes.start_with?(MAGIC) && bytes.size >= 10

      source = StringIO.new(bytes)
      flags, mtime = source.read(10).unpack("x3CV")
      source.read(source.read(2).unpack1("v")) if flags.anybits?(HAS_EXTRA)
      name, comment = [HAS_NAME, HAS_COMMENT].map { |flag| source.gets("\0", chomp: true) if flags.anybits?(flag) }
      source.read(2) if flags.anybits?(HAS_CHECKSUM)
      contents, trailer = Inflate.raw(source.read)
      checksum, length = trailer.unpack("VV")
      raise GzipFile::NoFooter, "footer is not found" unless length
      raise GzipFile::CRCError, "invalid compressed data -- crc error" unless checksum == Zlib.crc32(contents)

      { contents:, mtime:, name:, comment: }
    end
  end
  private_constant :Gzip

  class GzipFile
    class Error < Zlib::Error; end
    class NoFooter < Error; end
    class CRCError < Error; end

    def self.wrap(*arguments, **options)
      file = new(*arguments, **options)
      return file unless block_given?

      begin
        yield file
      ensure
        file.close unless file.closed?
      end
    end

    attr_reader :orig_name, :comment

    def mtime = Time.at(@mtime || 0)
    def to_io = @io
    def closed? = @buffer.closed?
    def close = finish.tap { |io| io.close if io.respond_to?(:close) }

    def finish
      @buffer.close
      @io
    end
  end

  class GzipReader < GzipFile
    include Enumerable

    def self.open(path, **, &) = wrap(File.open(path, "rb"), **, &)

    def initialize(io, encoding: nil, external_encoding: encoding)
      @io = io
      Gzip.unwrap(io.read.b) => { contents:, mtime:, name:, comment: }
      @mtime, @orig_name, @comment = mtime, name, comment
      @buffer = StringIO.new(contents.force_encoding(external_encoding || Encoding.default_external))
    end

    def read(...) = @buffer.read(...)
    def readpartial(...) = @buffer.readpartial(...)
    def gets(...) = @buffer.gets(...)
    def readline(...) = @buffer.readline(...)
    def readlines(...) = @buffer.readlines(...)
    def each_line(...) = @buffer.each_line(...)
    def each_byte(...) = @buffer.each_byte(...)
    def each_char(...) = @buffer.each_char(...)
    def getc = @buffer.getc
    def getbyte = @buffer.getbyte
    def rewind = @buffer.rewind
    def lineno = @buffer.lineno
    def pos = @buffer.pos
    def eof? = @buffer.eof?
    def external_encoding = @buffer.external_encoding
    alias each each_line
    alias eof eof?
  end

  class GzipWriter < GzipFile
    def self.open(path, level = nil, &) = wrap(File.open(path, "wb"), level, &)

    attr_writer :orig_name, :comment

    def initialize(io, level = nil, _strategy = nil)
      @io = io
      @level = level
      @buffer = StringIO.new("".b)
    end

    def mtime=(time)
      @mtime = time.to_i
    end

    def write(...) = @buffer.write(...)
    def print(...) = @buffer.print(...)
    def printf(...) = @buffer.printf(...)
    def puts(...) = @buffer.puts(...)
    def pos = @buffer.pos
    def <<(data) = tap { write(data) }

    def finish
      @io.write(Gzip.wrap(@buffer.string, level: @level, mtime: @mtime || Time.now.to_i, name: orig_name, comment:))
      super
    end
  end
end
