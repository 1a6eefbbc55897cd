require "stringio"

module Zlib
  # The file format of RFC 1952.
  module Gzip
    MAGIC = "\x1F\x8B".b.freeze
    HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT = 2, 4, 8, 16
    EFFORTS = { BEST_COMPRESSION => 2, BEST_SPEED => 4 }.freeze

    def self.header(level: nil, mtime: 0, name: nil, comment: nil)
      flags = (name ? HAS_NAME : 0) | (comment ? HAS_COMMENT : 0)
      labels = [name, comment].compact.map { |text| text.b << 0 }.join
      [MAGIC, 8, flags, mtime, EFFORTS.fetch(level, 0), OS_CODE, labels].pack("a2CCVCCa*")
    end

    # With `is_partial`, the bytes may stop anywhere, and `:rest` is there only if they reach the end.
    def self.unwrap(bytes, is_partial: false)
      return if is_partial && bytes.size < 10
      raise GzipFile::Error, "not in gzip format" unless bytes.start_with?(MAGIC) && bytes.size >= 10

      source = StringIO.new(bytes)
      flags, mtime, effort, os_code = source.read(10).unpack("x3CVCC")
      source.read(source.read(2)&.unpack1("v")) if flags.anybits?(HAS_EXTRA)
      name, comment = [HAS_NAME, HAS_COMMENT].map { |flag| source.gets("\0", chomp: true) if flags.anybits?(flag) }
      source.read(2) if flags.anybits?(HAS_CHECKSUM)
      contents, trailer = Inflate.raw(source.read)
      crc, length, rest = trailer&.unpack("VVa*")
      return { contents: } if is_partial && !length

      check(contents, trailer, crc, length)
      { contents:, rest:, mtime:, name:, comment:, os_code:, level: EFFORTS.key(effort) || 6 }
    end

    def self.check(contents, trailer, crc, length)
      raise GzipFile::Error, "unexpected end of file" unless trailer
      raise GzipFile::NoFooter, "footer is not found" unless length
      raise GzipFile::CRCError, "invalid compressed data -- crc error" unless crc == Zlib.crc32(contents)
      raise GzipFile::LengthError, "invalid compressed data -- length error" unless length == contents.bytesize % 2**32
    end
  end

  class GzipFile
    class Error < Zlib::Error; end
    class NoFooter < Error; end
    class CRCError < Error; end
    class LengthError < Error; end

    def self.wrap(*arguments, **options)
      file = new(*arguments, **options)
      return file unless block_given?

      begin
        yield file
      ensure
        file.close unless file.closed?
      end
    end

    attr_accessor :sync

    def orig_name = header[:name]&.dup
    def comment = header[:comment]&.dup
    def level = header[:level]
    def os_code = header[:os_code]
    def mtime = Time.at(header[:mtime] || 0)
    def to_io = @io
    def closed? = !@header
    def close = finish.tap { |io| io.close if io.respond_to?(:close) }

    def finish
      @header = header && nil
      @io
    end

    private

    def header = @header || raise(Error, "closed gzip stream")
  end

  class GzipReader < GzipFile
    include Enumerable

    READ_SIZE = 2048
    private_constant :READ_SIZE

    def self.open(path, **, &) = wrap(File.open(path, "rb"), **, &)

    # Reads every member of a file that has several.
    def self.zcat(io, **options, &block)
      text = (reader = new(io, **options)).read
      text << (reader = new(StringIO.new(reader.unused), **options)).read while reader.unused
      block ? text.each_line(&block).then { nil } : text
    end

    def initialize(io, encoding: nil, external_encoding: encoding)
      @io, @sync = io, false
      bytes = "".b
      while (piece = io.read(READ_SIZE))
        bytes << piece.b
      end
      @header = Gzip.unwrap(bytes)
      @encoding = external_encoding || Encoding.default_external
      rewind
    end

    def rewind
      @buffer = StringIO.new(header[:contents].dup.force_encoding(@encoding))
      0
    end

    def read(length = nil, target = nil) = buffer.read(length, target)
    def readpartial(...) = buffer.readpartial(...)
    def gets(...) = buffer.gets(...)
    def readline(...) = buffer.readline(...)
    def readlines(...) = buffer.readlines(...)
    def each_line(*, **, &block) = block ? tap { buffer.each_line(*, **, &block) } : to_enum(:each_line, *, **)
    def each_byte(&block) = block ? buffer.each_byte(&block).then { nil } : to_enum(:each_byte)
    def each_char(&block) = block ? buffer.each_char(&block).then { nil } : to_enum(:each_char)
    def getc = buffer.getc
    def getbyte = buffer.getbyte
    def readchar = buffer.readchar
    def readbyte = buffer.readbyte
    def ungetc(character) = buffer.ungetc(character.is_a?(Integer) ? character : String.new(character))
    def ungetbyte(byte) = buffer.ungetbyte(byte.is_a?(String) ? byte.getbyte(0) : Integer(byte))
    def lineno = buffer.lineno
    def pos = header[:contents].bytesize - (buffer.size - buffer.pos)
    def eof? = buffer.eof?
    def crc = Zlib.crc32(header[:contents].byteslice(0, pos))
    def unused = (header[:rest].dup if eof? && !header[:rest].empty?)
    def external_encoding = buffer.external_encoding
    alias each each_line
    alias eof eof?
    alias tell pos

    def lineno=(number)
      buffer.lineno = number
    end

    private

    def buffer = header && @buffer
  end

  class GzipWriter < GzipFile
    def self.open(path, level = nil, strategy = nil, &) = wrap(File.open(path, "wb"), level, strategy, &)

    attr_reader :crc

    def initialize(io, level = nil, strategy = nil, **)
      @io, @sync, @crc = io, false, 0
      @header = { level: level || DEFAULT_COMPRESSION, os_code: OS_CODE }
      @stream = Deflate.new(level, -MAX_WBITS, nil, strategy)
    end

    def mtime=(time)
      label(:mtime, time.to_i)
    end

    def orig_name=(text)
      label(:name, text[/[^\0]*/])
    end

    def comment=(text)
      label(:comment, text[/[^\0]*/])
    end

    def write(*values)
      start
      bytes = values.map { it.to_s.b }.join
      @stream << bytes
      @crc = Zlib.crc32(bytes, @crc)
      flush if sync
      bytes.bytesize
    end

    def <<(data) = tap { write(data) }
    def print(...) = formatted { it.print(...) }
    def printf(...) = formatted { it.printf(...) }
    def puts(...) = formatted { it.puts(...) }
    def putc(character) = formatted { it.putc(character) }
    def pos = @stream.total_in
    alias tell pos

    def flush(mode = SYNC_FLUSH)
      send_out(mode)
      @io.flush if @io.respond_to?(:flush)
      self
    end

    def finish
      send_out(FINISH) { [@crc, pos].pack("VV") }
      super
    end

    private

    def label(name, value) = @unsent ? raise(GzipFile::Error, "header is already written") : header[name] = value
    def start = header && @unsent ||= Gzip.header(mtime: header[:mtime] ||= Time.now.to_i, **header.slice(:level, :name, :comment))
    def formatted(text = StringIO.new("".b)) = yield(text).tap { write(text.string) }
    def send_out(mode) = @io.write(start.slice!(0..) + @stream.flush(mode) + (block_given? ? yield : ""))
  end
end
