# Checksums and compression. Each stream is held whole, so nothing comes out until it is finished.
module Zlib
  class Error < StandardError; end
  class StreamError < Error; end
  class DataError < Error; end
  class BufError < Error; end

  NO_COMPRESSION = 0
  BEST_SPEED = 1
  BEST_COMPRESSION = 9
  DEFAULT_COMPRESSION = -1
  DEFAULT_STRATEGY = 0
  MAX_WBITS = 15
  DEF_MEM_LEVEL = 8
  NO_FLUSH = 0
  FINISH = 4
  OS_UNIX = OS_CODE = 3

  CRC_TABLE = Array.new(256) { |byte| 8.times.inject(byte) { |crc, _| crc.odd? ? 0xEDB88320 ^ (crc >> 1) : crc >> 1 } }.freeze
  private_constant :CRC_TABLE

  module_function

  def crc_table = CRC_TABLE.dup

  def crc32(data = "", initial = 0)
    crc = initial ^ 0xFFFFFFFF
    data.each_byte { |byte| crc = CRC_TABLE[(crc ^ byte) & 0xFF] ^ (crc >> 8) }
    crc ^ 0xFFFFFFFF
  end

  def adler32(data = "", initial = 1)
    high, low = initial.divmod(0x10000)
    data.each_byte { |byte| high = (high + (low = (low + byte) % 65_521)) % 65_521 }
    high * 0x10000 + low
  end

  def deflate(data, level = nil) = Deflate.deflate(data, level)
  def inflate(data) = Inflate.inflate(data)
  def gzip(data, level: nil, strategy: nil) = Gzip.wrap(data, level:)
  def gunzip(data) = Gzip.unwrap(data.b)[:contents]

  class ZStream
    def initialize(window_bits)
      @window_bits = window_bits || MAX_WBITS
      @input = "".b
    end

    def <<(data)
      raise Error, "stream is not ready" if closed?

      @input << data.b
      self
    end

    def finished? = !!@finished
    def closed? = !!@closed
    def reset = (@input.clear; @finished = nil)
    def close = (@closed = true; nil)
    alias end close
  end

  class Deflate < ZStream
    def self.deflate(data, level = nil) = new(level).deflate(data, FINISH)

    def initialize(level = nil, window_bits = nil, _memory_level = nil, _strategy = nil)
      super(window_bits)
      @level = level || DEFAULT_COMPRESSION
      raise StreamError, "stream error" unless @level.between?(-1, 9)
    end

    def deflate(data, flush = NO_FLUSH)
      self << data if data
      return finish if data.nil? || flush == FINISH

      flush == NO_FLUSH ? "".b : raise(NotImplementedError, "Flushing part of a stream is not supported by Rubellite")
    end

    def finish
      return "".b if finished?

      @finished = true
      return Gzip.wrap(@input, level: @level) if @window_bits > MAX_WBITS

      raw = Zlib.__deflate(@input, @level)
      @window_bits < 0 ? raw : [0x78, effort, raw, Zlib.adler32(@input)].pack("CCa*N")
    end

    private

    def effort = { 0..1 => 0x01, 2..5 => 0x5E, 7..9 => 0xDA }.find { |levels, _| levels.cover?(@level) }&.last || 0x9C
  end

  class Inflate < ZStream
    def self.inflate(data) = (new << data).finish

    def initialize(window_bits = nil) = super

    def inflate(data)
      return finish unless data

      (self << data).finish
    rescue BufError
      "".b
    end

    def finish
      return "".b if finished?

      is_gzip = @window_bits > MAX_WBITS && @input.start_with?(Gzip::MAGIC)
      contents = is_gzip ? Zlib.gunzip(@input) : @window_bits < 0 ? Inflate.raw(@input).first : unwrapped
      @finished = true
      contents
    end

    # The contents of a raw stream, and the bytes after it.
    def self.raw(bytes)
      contents, length = Zlib.__inflate(bytes) do |problem|
        problem == "unexpected end of file" ? raise(BufError, "buffer error") : raise(DataError, problem)
      end
      [contents, bytes.byteslice(length..)]
    end

    private

    def unwrapped
      header = @input.unpack1("n") or raise BufError, "buffer error"
      raise DataError, "incorrect header check" unless header % 31 == 0

      contents, trailer = Inflate.raw(@input.byteslice(2..))
      checksum = trailer.unpack1("N") or raise BufError, "buffer error"
      checksum == Zlib.adler32(contents) ? contents : raise(DataError, "incorrect data check")
    end
  end
end

require "rubellite/gzip"
