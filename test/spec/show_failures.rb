# Loaded before tally_specs.rb to print each failure, with the first frames outside mspec.
ENV["MSPEC_RUNNER"] = "1"
require "mspec/runner/mspec"

class FailurePrinter
  def exception(state)
    error = state.exception
    frames = (error.backtrace || []).reject { |frame| frame.include?("/lib/mspec/") }
    STDOUT.puts "FAILED #{state.description}", "  #{error.class}: #{error.message[0, 600]}"
    frames.first(2).each { |frame| STDOUT.puts "    #{frame}" }
  end
end

MSpec.register(:exception, FailurePrinter.new)
