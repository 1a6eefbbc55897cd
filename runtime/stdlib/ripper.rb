# Ruby's own parser is not there. Callers already have to cope with a source that it cannot read, as RSpec
# does when it quotes a failed line, so they are told in that way.
class Ripper
  class UnsupportedError < SyntaxError; end

  def self.sexp(*) = raise(UnsupportedError, "Ripper is not supported by Rubellite")
end
