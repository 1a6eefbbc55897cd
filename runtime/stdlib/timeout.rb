module Timeout
  VERSION = "0.6.0"

  class Error < RuntimeError; end

  # Unwinds the block past any `rescue => error` of its own.
  class ExitException < Exception
    def exception(*) = self
  end

  def self.timeout(seconds, error_class = nil, message = nil)
    return yield(seconds) if seconds.nil? || seconds.zero?
    raise ArgumentError, "Timeout sec must be a non-negative number" if seconds < 0

    message ||= "execution expired"
    return with_alarm(seconds, error_class.exception(message)) { yield seconds } if error_class

    unwinding = ExitException.new(message)
    begin
      with_alarm(seconds, unwinding) { yield seconds }
    rescue ExitException => error
      error.equal?(unwinding) ? raise(Error, message) : raise
    end
  end

  private def timeout(...) = Timeout.timeout(...)
end
