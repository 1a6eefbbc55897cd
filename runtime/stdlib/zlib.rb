# Checksums and compression. zlib/index.ts has the checksums and the raw deflate format.
module Zlib
  VERSION = "3.2.2"

  class Error < StandardError; end
  class StreamEnd < Error; end
  class NeedDict < Error; end
  class DataError < Error; end
  class StreamError < Error; end
  class MemError < Error; end
  class BufError < Error; end
  class VersionError < Error; end

  NO_COMPRESSION, BEST_SPEED, BEST_COMPRESSION, DEFAULT_COMPRESSION = 0, 1, 9, -1
  DEFAULT_STRATEGY, FILTERED, HUFFMAN_ONLY, RLE, FIXED = *0..4
  NO_FLUSH, SYNC_FLUSH, FULL_FLUSH, FINISH = 0, 2, 3, 4
  MAX_WBITS, DEF_MEM_LEVEL, MAX_MEM_LEVEL = 15, 8, 9
  OS_MSDOS, OS_UNIX, OS_MACOS, OS_WIN32, OS_UNKNOWN = 0, 3, 7, 11, 255
  OS_CODE = OS_UNIX

  autoload :Deflate, "rubellite/zlib/streams"
  autoload :Inflate, "rubellite/zlib/streams"
  autoload :ZStream, "rubellite/zlib/streams"
  autoload :Gzip, "rubellite/zlib/gzip"
  autoload :GzipFile, "rubellite/zlib/gzip"
  autoload :GzipReader, "rubellite/zlib/gzip"
  autoload :GzipWriter, "rubellite/zlib/gzip"
  private_constant :Gzip

  module_function

  def deflate(data, level = nil, &) = Deflate.deflate(data, level, &)
  def inflate(data, &) = Inflate.inflate(data, &)
  def gzip(data, level: nil, strategy: nil) = Deflate.new(level, MAX_WBITS + 16, nil, strategy).deflate(data, FINISH)
  def gunzip(data) = Gzip.unwrap(data.b)[:contents]
end
