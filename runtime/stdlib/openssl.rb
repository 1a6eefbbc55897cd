# The digests, and what is made of them. There are no ciphers, keys or certificates.
require "digest"
require "securerandom"

module OpenSSL
  # Gems read these to learn what they may use, so they promise nothing.
  VERSION = "0.0.0"
  OPENSSL_VERSION = OPENSSL_LIBRARY_VERSION = "Rubellite 0.0.0 (digests only, no OpenSSL)"
  OPENSSL_VERSION_NUMBER = 0

  class OpenSSLError < StandardError; end

  def self.const_missing(name) = raise(NotImplementedError, "OpenSSL::#{name} is not supported by Rubellite")
  def self.errors = []

  # Gems that can do without keys still name these classes when they load.
  module PKey
    class PKeyError < OpenSSLError; end

    class PKey
      def self.new(*) = raise(NotImplementedError, "#{self} is not supported by Rubellite")
      def self.generate(*) = new
    end

    class DH < PKey; end
    class DSA < PKey; end
    class EC < PKey; end
    class RSA < PKey; end

    def self.read(*) = PKey.new
  end

  def self.fixed_length_secure_compare(first, second)
    raise ArgumentError, "inputs must be of equal length" unless first.bytesize == second.bytesize

    first.bytes.zip(second.bytes).inject(0) { |difference, (one, other)| difference | (one ^ other) }.zero?
  end

  def self.secure_compare(first, second)
    fixed_length_secure_compare(Digest::SHA256.digest(first), Digest::SHA256.digest(second)) && first == second
  end

  class Digest < ::Digest::Class
    class DigestError < OpenSSLError; end

    NAMES = %w[MD5 SHA1 SHA256 SHA384 SHA512].freeze
    private_constant :NAMES

    def self.digest(name, data) = new(name).digest(data)

    attr_reader :name

    def initialize(name, data = nil)
      @name = name.is_a?(Digest) ? name.name : name.upcase.delete("-")
      raise NotImplementedError, "The digest #{name} is not supported by Rubellite" unless NAMES.include?(@name)

      @inner = ::Digest.const_get(@name).new
      update(data) if data
    end

    def update(data) = tap { @inner.update(data) }
    alias << update

    def reset = tap { @inner.reset }
    def block_length = @inner.block_length
    def digest_length = @inner.digest_length

    NAMES.each do |name|
      const_set(name, ::Class.new(self) do
        define_method(:initialize) { |data = nil| super(name, data) }
        define_singleton_method(:digest) { |data| new.digest(data) }
      end)
    end

    private

    def initialize_copy(_other) = @inner = @inner.dup
    def finish = @inner.digest!
  end

  # RFC 2104.
  class HMAC
    def self.digest(algorithm, key, data) = new(key, algorithm).update(data).digest
    def self.hexdigest(...) = digest(...).unpack1("H*")
    def self.base64digest(...) = [digest(...)].pack("m0")

    def initialize(key, algorithm)
      @inner = Digest.new(algorithm)
      size = @inner.block_length
      @key = (key.bytesize > size ? @inner.digest(key) : key).b.ljust(size, "\0").bytes
      reset
    end

    def reset = tap { @inner.reset << padded(0x36) }
    def update(data) = tap { @inner << data }
    def digest = @inner.new.digest(padded(0x5C) + @inner.digest)
    def hexdigest = digest.unpack1("H*")
    def base64digest = [digest].pack("m0")
    def ==(other) = other.is_a?(HMAC) && OpenSSL.secure_compare(digest, other.digest)
    alias << update
    alias to_s hexdigest
    alias inspect hexdigest

    private

    def initialize_copy(_other) = @inner = @inner.dup
    def padded(filler) = @key.map { |byte| byte ^ filler }.pack("C*")
  end

  module Random
    module_function

    def random_bytes(count) = SecureRandom.bytes(count)
  end
end
