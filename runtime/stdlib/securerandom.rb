# frozen_string_literal: true

require "random/formatter"

# Random values from the host's cryptographic generator.
module SecureRandom
  VERSION = "0.4.1"

  extend Random::Formatter

  def self.gen_random(count) = Random.urandom(count)
  def self.bytes(count) = gen_random(count)
end
