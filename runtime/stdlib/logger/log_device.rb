class Logger
  # Where a Logger writes: a stream, or a file that it rotates by size or by date.
  class LogDevice
    DAY = 86_400
    private_constant :DAY

    attr_reader :dev, :filename

    def initialize(target = nil, reraise_write_errors: [], skip_header: false, **options)
      @reraised = reraise_write_errors
      @skip_header = skip_header
      @shift_age = 7
      @shift_size = 1_048_576
      @suffix_format = "%Y%m%d"
      attach(target, **options)
    end

    def write(text)
      reporting("shifting") { rotate_if_due if @filename }
      reporting("writing") { @dev.write(text) }
    end

    def close
      @dev.close
    rescue StandardError
      nil
    end

    def reopen(target = nil, **options)
      target ||= @filename
      return self unless target

      close if @filename
      attach(target, **options)
      self
    end

    private

    def attach(target, shift_age: nil, shift_size: nil, shift_period_suffix: nil, binmode: nil)
      @shift_age = shift_age || @shift_age
      @shift_size = shift_size || @shift_size
      @suffix_format = shift_period_suffix || @suffix_format
      @binmode = binmode unless binmode.nil?
      if target.respond_to?(:write) && target.respond_to?(:close)
        @dev = target
        path = target.path if target.respond_to?(:path)
        # A standard stream has a name such as "<STDOUT>", and works where there are no files.
        @filename = (path if path && !path.to_s.start_with?("<STD") && File.exist?(path))
      else
        @filename = target
        open_file
      end
      @period_end = period_end(File.mtime(@filename)) if @filename && !@shift_age.is_a?(Integer)
    end

    def open_file
      is_new = !File.exist?(@filename)
      @dev = File.open(@filename, @binmode ? "ab" : "a")
      @dev.sync = true
      @dev.write("# Logfile created on #{Time.now} by logger.rb/v#{VERSION}\n") if is_new && !@skip_header
    end

    def reporting(activity)
      yield
    rescue *@reraised
      raise
    rescue StandardError => error
      warn("log #{activity} failed. #{error}")
    end

    def rotate_if_due
      if @shift_age.is_a?(Integer)
        rotate_by_size if @shift_age > 0 && @dev.size > @shift_size
      elsif Time.now >= @period_end
        rotate_by_date
      end
    end

    def rotate_by_size
      (@shift_age - 3).downto(0) do |age|
        File.rename("#{@filename}.#{age}", "#{@filename}.#{age + 1}") if File.exist?("#{@filename}.#{age}")
      end
      move_to("#{@filename}.0")
    end

    def rotate_by_date
      name = "#{@filename}.#{(@period_end - 1).strftime(@suffix_format)}"
      @period_end = period_end(Time.now)
      move_to([name, *(1..99).map { |number| "#{name}.#{number}" }].find { |path| !File.exist?(path) })
    end

    def move_to(path)
      close
      File.rename(@filename, path)
      open_file
    end

    def period_end(time)
      # Counting from noon keeps a change of the clocks from changing the day.
      noon = Time.local(time.year, time.month, time.day, 12)
      following =
        case @shift_age.to_s
        when "now", "everytime" then return time
        when "daily" then noon + DAY
        when "weekly" then noon + DAY * (7 - time.wday)
        when "monthly" then Time.local(time.year + time.month / 12, time.month % 12 + 1, 1)
        else
          raise ArgumentError,
                "invalid :shift_age #{@shift_age.inspect}, should be daily, weekly, monthly, or everytime"
        end
      Time.local(following.year, following.month, following.day)
    end
  end
end
