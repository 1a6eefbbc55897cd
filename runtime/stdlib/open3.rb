# A child runs from start to end, once its input is closed or its output or status is needed.
module Open3
  private_constant :Child

  # The thread that waits for a child.
  class Waiter < Thread
    def initialize(child)
      @child = child
      super() { child.status }
    end

    def pid = @child.status.pid
    def [](key) = key == :pid ? pid : super
  end
  private_constant :Waiter

  module Plumbing
    module_function

    def split_options(command) = command.last.is_a?(Hash) ? [command[...-1], command.last] : [command, {}]

    # `outputs` has the child's descriptors for each pipe that the caller reads.
    def connect(command, outputs, &block)
      words, options = split_options(command)
      source, input = IO.pipe
      pipes = outputs.to_h { |descriptors| [descriptors, IO.pipe] }
      far_ends = { in: source, **pipes.transform_values(&:last) }
      begin
        child = Child.new(*words, options.merge(far_ends))
      ensure
        far_ends.each_value(&:close)
      end
      hand_over([input, *pipes.values.map(&:first)], Waiter.new(child), &block)
    end

    def hand_over(streams, waiting)
      return [*streams, waiting] unless block_given?

      begin
        yield [*streams, waiting]
      ensure
        streams.each(&:close)
        Array(waiting).each(&:join)
      end
    end

    def capture(command, outputs)
      words, options = split_options(command)
      data, binmode = options.values_at(:stdin_data, :binmode)
      connect([*words, options.except(:stdin_data, :binmode)], outputs) do |input, *readers, waiter|
        readers.each(&:binmode) if binmode
        data.respond_to?(:readpartial) ? IO.copy_stream(data, input) : input.write(data)
        input.close
        [*readers.map(&:read), waiter.value]
      end
    end

    # Joins each command's output to the next one's input. The caller may keep the first and last ends.
    def chain(commands, writes: false, reads: false, &block)
      commands, options = split_options(commands)
      source, input = writes ? IO.pipe : [options[:in]]
      output, sink = reads ? IO.pipe : [nil, options[:out]]
      waiters = commands.each_with_index.map do |command, index|
        words, own = split_options(Array(command))
        following, target = index == commands.size - 1 ? [nil, sink] : IO.pipe
        child = Child.new(*words, options.merge({ in: source, out: target }.compact, own))
        source.close if index > 0 || writes
        target.close if following || reads
        source = following
        Waiter.new(child)
      end
      hand_over([input, output].compact, waiters, &block)
    end
  end
  private_constant :Plumbing

  module_function

  def popen2(*command, &) = Plumbing.connect(command, [:out], &)
  def popen2e(*command, &) = Plumbing.connect(command, [%i[out err]], &)
  def popen3(*command, &) = Plumbing.connect(command, %i[out err], &)
  def capture2(*command) = Plumbing.capture(command, [:out])
  def capture2e(*command) = Plumbing.capture(command, [%i[out err]])
  def capture3(*command) = Plumbing.capture(command, %i[out err])
  def pipeline_r(*commands, &) = Plumbing.chain(commands, reads: true, &)
  def pipeline_w(*commands, &) = Plumbing.chain(commands, writes: true, &)
  def pipeline_rw(*commands, &) = Plumbing.chain(commands, writes: true, reads: true, &)
  def pipeline(*commands) = Plumbing.chain(commands) { |(waiters)| waiters.map(&:value) }
end
