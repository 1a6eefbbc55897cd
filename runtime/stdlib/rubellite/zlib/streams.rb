module Zlib
  # Input is held until it is flushed or complete, and then converted in one piece.
  class ZStream
    CHUNK_SIZE = 16_384
    private_constant :CHUNK_SIZE

    def initialize(window_bits)
      @window_bits = window_bits || MAX_WBITS
      reset
    end

    def reset
      @input, @output = "".b, "".b
      @total_in = @total_out = 0
      @adler = 1
      @finished = false
      nil
    end

    def total_in = ready { @total_in }
    def total_out = ready { @total_out }
    def adler = ready { @adler }
    def avail_in = ready { finished? ? @input.bytesize : 0 }
    def finished? = ready { @finished }
    def closed? = !!@closed
    def flush_next_in = @input.slice!(0..)
    alias stream_end? finished?
    alias ended? closed?

    def close
      ready { @closed = true }
      nil
    end
    alias end close

    # With a block, the output is yielded in chunks. The last of those waits for the end of the stream.
    def flush_next_out
      return @output.slice!(0..) unless block_given?

      yield @output.slice!(0, CHUNK_SIZE) while @output.bytesize >= (finished? ? 1 : CHUNK_SIZE)
      nil
    end

    private

    def ready = closed? ? raise(Error, "stream is not ready") : yield

    def emit(bytes)
      @total_out += bytes.bytesize
      @output << bytes
    end
  end

  class Deflate < ZStream
    WINDOW_SIZE = 32_768
    private_constant :WINDOW_SIZE

    def self.deflate(data, level = nil, &) = new(level).deflate(data, FINISH, &)

    def initialize(level = nil, window_bits = nil, _memory_level = nil, strategy = nil)
      super(window_bits)
      params(level, strategy)
    end

    def reset
      @history = "".b
      @dictionary = nil
      @crc = 0
      super
    end

    def params(level, strategy)
      flush(SYNC_FLUSH).then { @output.prepend(it) } unless @input.empty?
      @level, @strategy = level || DEFAULT_COMPRESSION, strategy || DEFAULT_STRATEGY
      raise StreamError, "stream error" unless @level.between?(-1, 9) && @strategy.between?(0, FIXED)
    end

    def set_dictionary(dictionary)
      @history = @dictionary = dictionary.b
      dictionary
    end

    def <<(data)
      return tap { compress(FINISH) } if data.nil?
      raise StreamError, "stream error" if finished?

      @input << (bytes = String.new(data).b)
      @total_in += bytes.bytesize
      @adler = Zlib.adler32(bytes, @adler)
      self
    end

    def deflate(data, mode = NO_FLUSH, &) = (self << data).flush(mode, &)
    def finish(&) = flush(FINISH, &)

    def flush(mode = SYNC_FLUSH, &)
      compress(mode) unless mode == NO_FLUSH
      flush_next_out(&)
    end

    private

    def compress(mode)
      return if finished?

      emit(header) if @total_out == 0
      emit(Zlib.__deflate(@input, @history, @level, @strategy, mode))
      @crc = Zlib.crc32(@input, @crc) if @window_bits > MAX_WBITS
      @history = mode == SYNC_FLUSH ? (@history + @input).then { it[-WINDOW_SIZE..] || it } : "".b
      @input = "".b
      emit(trailer) if (@finished = mode == FINISH)
    end

    def header
      return "".b if @window_bits < 0
      return Gzip.header(level: @level) if @window_bits > MAX_WBITS

      effort = @strategy >= HUFFMAN_ONLY || @level.between?(0, 1) ? 0 : @level.between?(2, 5) ? 1 : @level > 6 ? 3 : 2
      flags = 0x7800 | effort << 6 | (@dictionary ? 0x20 : 0)
      [flags + 31 - flags % 31, *(Zlib.adler32(@dictionary) if @dictionary)].pack("nN*")
    end

    def trailer = @window_bits < 0 ? "".b : @window_bits > MAX_WBITS ? [@crc, @total_in].pack("VV") : [@adler].pack("N")
  end

  class Inflate < ZStream
    def self.inflate(data, &) = (new << data).finish(&)

    # The contents of a raw stream so far, and the bytes after it if it has ended.
    def self.raw(bytes, dictionary = "")
      contents, length = Zlib.__inflate(bytes, dictionary) { raise DataError, it }
      [contents, length && bytes.byteslice(length..)]
    end

    def initialize(window_bits = nil)
      super
      @dictionaries = {}
    end

    def add_dictionary(dictionary)
      @dictionaries[Zlib.adler32(dictionary)] = dictionary
      nil
    end

    def set_dictionary(dictionary)
      add_dictionary(dictionary)
      decompress
      dictionary
    end

    # What follows the end of the stream passes through unchanged.
    def <<(data)
      take(data)
      @output << flush_next_in if finished?
      self
    end

    def inflate(data, buffer: nil, &)
      return finish(&) if data.nil?

      was_finished = finished?
      take(data)
      contents = was_finished ? "".b : flush_next_out(&)
      buffer && contents ? buffer.replace(contents) : contents
    end

    def finish(&)
      take(nil)
      @output << flush_next_in
      flush_next_out(&)
    end

    private

    def take(data)
      return finished? || @total_in == 0 || raise(BufError, "buffer error") if data.nil?

      @input << String.new(data).b
      decompress unless finished?
    end

    def decompress
      is_gzip = @window_bits > MAX_WBITS && (@window_bits < 32 || @input.start_with?("\x1F"))
      contents, rest = is_gzip ? gunzipped : @window_bits < 0 ? Inflate.raw(@input, @dictionaries.values.last || "") : unwrapped
      fresh = contents&.byteslice(@total_out..) || "".b
      emit(fresh)
      @adler = Zlib.adler32(fresh, @adler)
      @total_in = @input.bytesize - (rest&.bytesize || 0)
      @input, @finished = rest, true if rest
    end

    def gunzipped
      Gzip.unwrap(@input, is_partial: true)&.values_at(:contents, :rest)
    rescue GzipFile::Error => error
      raise DataError, "incorrect #{error.instance_of?(GzipFile::Error) ? "header" : "data"} check"
    end

    def unwrapped
      flags, key = @input.unpack("nN")
      return unless flags
      raise DataError, "incorrect header check" unless flags % 31 == 0
      return if flags.anybits?(0x20) && !key

      dictionary = @dictionaries.fetch(key) { raise NeedDict, "need dictionary" } if flags.anybits?(0x20)
      contents, trailer = Inflate.raw(@input.byteslice((dictionary ? 6 : 2)..), dictionary || "")
      checksum = trailer&.unpack1("N") or return [contents]
      checksum == Zlib.adler32(contents) ? [contents, trailer.byteslice(4..)] : raise(DataError, "incorrect data check")
    end
  end
end
