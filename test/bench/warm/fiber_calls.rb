# Many small calls beneath a Fiber that seldom pauses: a shift register with a clock.
require_relative "../turns"

class Chip
  attr_reader :noise

  def initialize
    @clock = @noise = 0
    @register = 1
    @window = [0] * 8
  end

  def run
    loop do
      shift
      sample
      tick
    end
  end

  def shift = @register = @register >> 1 | ((@register ^ @register >> 1) & 1) << 14
  def tick = (@clock += 1) % 500 == 0 && Fiber.yield

  def sample
    @window.rotate!(1)
    @window[6, 2] = [@register & 15, @clock & 1]
    @noise = (@noise + @window[3]) & 0xffffff
  end
end

measure_turns do
  chip = Chip.new
  fiber = Fiber.new { chip.run }
  1_000.times { fiber.resume }
  chip.noise
end
