# frozen_string_literal: true

# The interface of every digest, in terms of update, finish and reset. digest/index.ts supplies those.
module Digest
  VERSION = "3.2.1"

  def self.hexencode(string) = String.new(string).unpack1("H*")

  module Instance
    def update(_data) = not_implemented(:update)
    alias << update

    def reset = not_implemented(:reset)
    def block_length = not_implemented(:block_length)
    def digest_length = digest.bytesize
    def length = digest_length
    alias size length

    def new = dup.reset

    def digest(*data)
      return dup.digest! if data.empty?

      reset
      update(*data)
      digest!
    end

    def digest!
      result = finish
      reset
      result
    end

    def hexdigest(*data) = Digest.hexencode(digest(*data))
    def hexdigest! = Digest.hexencode(digest!)
    def base64digest(data = nil) = [data ? digest(data) : digest].pack("m0")
    def base64digest! = [digest!].pack("m0")

    def file(path)
      update(File.binread(path))
      self
    end

    def ==(other)
      other.is_a?(Instance) ? digest == other.digest : hexdigest == String.try_convert(other)
    end

    def to_s = hexdigest
    def inspect = "#<#{self.class}: #{hexdigest}>"

    private

    def finish = not_implemented(:finish)
    def not_implemented(name) = raise("#{self.class} does not implement #{name}()")
  end

  class Class
    include Instance

    def self.digest(data, *parameters) = new(*parameters).digest(data)
    def self.hexdigest(*arguments) = Digest.hexencode(digest(*arguments))
    def self.base64digest(*arguments) = [digest(*arguments)].pack("m0")
    def self.file(path, *parameters) = new(*parameters).file(path)
  end

  # SHA-2 with its length as a parameter.
  class SHA2 < Class
    def initialize(bits = 256)
      algorithm = { 256 => SHA256, 384 => SHA384, 512 => SHA512 }[bits]
      raise ArgumentError, "unsupported bit length: #{bits.inspect}" unless algorithm

      @inner = algorithm.new
    end

    def update(data) = tap { @inner.update(data) }
    alias << update

    def reset = tap { @inner.reset }
    def block_length = @inner.block_length
    def digest_length = @inner.digest_length
    def inspect = "#<#{self.class}:#{digest_length * 8} #{hexdigest}>"

    private

    def initialize_copy(_other) = @inner = @inner.dup
    def finish = @inner.digest!
  end
end

def Digest(name) = Digest.const_defined?(name) ? Digest.const_get(name) : raise(LoadError, "library not found for class Digest::#{name}")
