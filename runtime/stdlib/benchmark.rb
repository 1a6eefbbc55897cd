# Times blocks of code.
module Benchmark
  VERSION = "0.5.0"

  # One measurement, in seconds.
  class Tms
    CAPTION = "      user     system      total        real\n"
    FORMAT = "%10.6u %10.6y %10.6t %10.6r\n"

    attr_reader :utime, :stime, :cutime, :cstime, :real, :total, :label

    def initialize(utime = 0.0, stime = 0.0, cutime = 0.0, cstime = 0.0, real = 0.0, label = nil)
      @label = label.to_s
      assign(utime, stime, cutime, cstime, real)
    end

    def +(other) = combine(other) { |mine, theirs| mine + theirs }
    def -(other) = combine(other) { |mine, theirs| mine - theirs }
    def *(other) = combine(other) { |mine, theirs| mine * theirs }
    def /(other) = combine(other) { |mine, theirs| mine / theirs }

    def add(&) = self + Benchmark.measure(&)

    def add!(&)
      assign(*add(&).times)
      self
    end

    def format(template = nil, *arguments)
      fields = { "u" => utime, "y" => stime, "U" => cutime, "Y" => cstime, "t" => total, "r" => real }
      text = (template || FORMAT).gsub(/(%[-+.\d]*)([nuyUYtr])/) do
        flags, field = $1, $2
        next "#{flags}s" % label if field == "n"

        (field == "r" ? "(#{flags}f)" : "#{flags}f") % fields[field]
      end
      template ? text % arguments : text
    end

    def to_s = format
    def to_a = [label, *times]
    def to_h = { label:, utime:, stime:, cutime:, cstime:, real: }

    protected

    def times = [utime, stime, cutime, cstime, real]

    private

    def assign(*times)
      @utime, @stime, @cutime, @cstime, @real = times
      @total = @utime + @stime + @cutime + @cstime
    end

    def combine(other)
      operands = other.is_a?(Tms) ? other.times : [other] * 5
      Tms.new(*times.zip(operands).map { |mine, theirs| yield mine, theirs })
    end
  end

  CAPTION = Tms::CAPTION
  FORMAT = Tms::FORMAT

  # Collects the blocks of `bmbm`.
  class Job
    attr_reader :list, :width

    def initialize(width)
      @width = width
      @list = []
    end

    def item(label = "", &block)
      raise ArgumentError, "no block" unless block

      @width = [@width, label.to_s.length].max
      @list << [label.to_s, block]
      self
    end
    alias report item
  end

  # Collects the measurements of `bm`.
  class Report
    attr_reader :list, :width, :format

    def initialize(width = 0, format = nil)
      @width = width
      @format = format
      @list = []
    end

    def item(label = "", *, &)
      @width = [@width, label.to_s.length].max
      Benchmark.measure(label, &).tap { |result| @list << result }
    end
    alias report item
  end

  module_function

  def realtime
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
    yield
    Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
  end

  def ms(&) = Benchmark.realtime(&) * 1000

  def measure(label = "", &)
    before = Process.times
    real = Benchmark.realtime(&)
    Tms.new(*Process.times.to_a.zip(before.to_a).map { |finish, start| finish - start }, real, label)
  end

  def benchmark(caption = "", label_width = nil, format = nil, *labels)
    report = Report.new((label_width || 0) + 1, format)
    extras = yield report
    print " " * report.width, caption unless caption.empty?
    report.list.each { |result| print result.label.ljust(report.width), result.format(format) }
    (extras.is_a?(Array) ? extras.grep(Tms) : []).each do |result|
      print (labels.shift || result.label).ljust(report.width), result.format(format)
    end
    report.list
  end

  def bm(label_width = 0, *labels, &) = Benchmark.benchmark(CAPTION, label_width, FORMAT, *labels, &)

  def bmbm(width = 0)
    yield job = Job.new(width)
    width = job.width + 1
    run = lambda do
      job.list.map do |label, work|
        print label.ljust(width)
        Benchmark.measure(label) { work.call }.tap { |result| print result }
      end
    end
    puts "Rehearsal ".ljust(width + CAPTION.length, "-")
    total = run.call.sum(Tms.new).format("total: %tsec")
    print " #{total}\n\n".rjust(width + CAPTION.length + 2, "-"), " " * width, CAPTION
    run.call
  end
end
