require "logger/log_device"

class Logger
  VERSION = "1.7.0"

  class Error < RuntimeError; end
  class ShiftingError < Error; end

  module Severity
    DEBUG = 0
    INFO = 1
    WARN = 2
    ERROR = 3
    FATAL = 4
    UNKNOWN = 5

    def self.coerce(severity)
      return severity if severity.is_a?(Integer)

      %w[debug info warn error fatal unknown].index(severity.to_s.downcase) or
        raise ArgumentError, "invalid log level: #{severity}"
    end
  end
  include Severity

  SEV_LABEL = %w[DEBUG INFO WARN ERROR FATAL ANY].freeze

  class Formatter
    Format = "%.1s, [%s #%d] %5s -- %s: %s\n"
    DatetimeFormat = "%Y-%m-%dT%H:%M:%S.%6N"

    attr_accessor :datetime_format

    def call(severity, time, progname, message)
      format(Format, severity, format_datetime(time), Process.pid, severity, progname, msg2str(message))
    end

    private

    def format_datetime(time) = time.strftime(@datetime_format || DatetimeFormat)

    def msg2str(message)
      case message
      when ::String then message
      when ::Exception then "#{message.message} (#{message.class})\n#{message.backtrace&.join("\n")}"
      else message.inspect
      end
    end
  end

  attr_accessor :progname, :formatter
  attr_reader :level

  def initialize(target, shift_age = 0, shift_size = 1_048_576, level: DEBUG, progname: nil, formatter: nil,
                 datetime_format: nil, **device_options)
    self.level = level
    self.progname = progname
    self.formatter = formatter
    @default_formatter = Formatter.new
    self.datetime_format = datetime_format
    @logdev = nil
    @logdev = LogDevice.new(target, shift_age:, shift_size:, **device_options) if target && target != File::NULL
  end

  def level=(severity)
    @level = Severity.coerce(severity)
  end
  alias sev_threshold level
  alias sev_threshold= level=

  def with_level(severity)
    previous = @level
    @level = Severity.coerce(severity)
    yield
  ensure
    @level = previous
  end

  def datetime_format = @default_formatter.datetime_format

  def datetime_format=(format)
    @default_formatter.datetime_format = format
  end

  def add(severity, message = nil, progname = nil)
    severity ||= UNKNOWN
    return true if @logdev.nil? || severity < level

    progname = @progname if progname.nil?
    if message.nil?
      message, progname = block_given? ? [yield, progname] : [progname, @progname]
    end
    @logdev.write(format_message(format_severity(severity), Time.now, progname, message))
    true
  end
  alias log add

  def debug(progname = nil, &) = add(DEBUG, nil, progname, &)
  def info(progname = nil, &) = add(INFO, nil, progname, &)
  def warn(progname = nil, &) = add(WARN, nil, progname, &)
  def error(progname = nil, &) = add(ERROR, nil, progname, &)
  def fatal(progname = nil, &) = add(FATAL, nil, progname, &)
  def unknown(progname = nil, &) = add(UNKNOWN, nil, progname, &)

  def debug? = level <= DEBUG
  def info? = level <= INFO
  def warn? = level <= WARN
  def error? = level <= ERROR
  def fatal? = level <= FATAL

  def debug! = self.level = DEBUG
  def info! = self.level = INFO
  def warn! = self.level = WARN
  def error! = self.level = ERROR
  def fatal! = self.level = FATAL

  def <<(text) = @logdev&.write(text)
  def close = @logdev&.close

  def reopen(target = nil, shift_age = nil, shift_size = nil, **options)
    @logdev&.reopen(target, shift_age:, shift_size:, **options)
    self
  end

  private

  def format_severity(severity) = SEV_LABEL[severity] || "ANY"

  def format_message(severity, time, progname, message)
    (@formatter || @default_formatter).call(severity, time, progname, message)
  end
end
