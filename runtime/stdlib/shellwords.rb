# frozen_string_literal: true

# Splitting and quoting words as the Bourne shell does.
module Shellwords
  VERSION = "0.2.2"

  PIECE = /\s+|[^\s\\'"\0]+|'[^'\0]*'|"(?:[^"\\\0]|\\[^\0])*"|\\[^\0]?|./m
  private_constant :PIECE

  def shellsplit(line)
    words = []
    word = nil
    offset = 0
    line.scan(PIECE) do |piece|
      raise ArgumentError, "Nul character at #{offset}: ...#{piece}" if piece == "\0"
      raise ArgumentError, "Unmatched quote at #{offset}: ...#{piece}" if piece == "'" || piece == '"'

      offset += piece.length
      next word = nil if piece.match?(/\A\s/)

      words << (word = +"") unless word
      word << case piece[0]
              when "'" then piece[1...-1]
              when '"' then piece[1...-1].gsub(/\\[$`"\\\n]/) { |escape| escape[1] }
              when "\\" then piece == "\\\n" ? piece : piece[-1]
              else piece
              end
    end
    words
  end

  def shellescape(word)
    text = word.to_s
    raise ArgumentError, "NUL character" if text.include?("\0")
    return +"''" if text.empty?

    # A backslash before a newline would join two lines.
    text.gsub(%r{[^\w\-.,:+/@]}) { |character| character == "\n" ? "'\n'" : "\\#{character}" }
  end

  def shelljoin(words) = words.map { |word| shellescape(word) }.join(" ")

  alias shellwords shellsplit
  module_function :shellsplit, :shellwords, :shellescape, :shelljoin

  class << self
    alias split shellsplit
    alias escape shellescape
    alias join shelljoin
  end
end

class String
  def shellsplit = Shellwords.split(self)
  def shellescape = Shellwords.escape(self)
end

class Array
  def shelljoin = Shellwords.join(self)
end
