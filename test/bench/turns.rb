# Runs a block again and again. Prints its value, then the first turn and the best of the later half, in milliseconds.
def measure_turns
  times = []
  result = nil
  while times.size < 4 || (times.sum < 2 && times.size < 40)
    start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
    result = yield
    times << Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
  end
  puts result, times.first * 1000, times.drop(times.size / 2).min * 1000
end
