# Ruby's own parser is not there.
class Ripper
  class UnsupportedError < NotImplementedError; end

  def self.sexp(*) = raise(UnsupportedError, "Ripper is not supported by Rubellite")
end

# A caller that is ready for a source that Ripper cannot read, as RSpec is when it quotes a failed line, may go on.
def SyntaxError.===(error) = super || (equal?(SyntaxError) && Ripper::UnsupportedError === error)
