class IO
  # There is no handle on the terminal other than the standard streams.
  def self.console = nil

  def raw(*) = raise(NotImplementedError, "Changing the terminal's mode is not supported by Rubellite")
  alias raw! raw
  alias cooked raw
  alias noecho raw
  alias getch raw
  alias getpass raw
end
