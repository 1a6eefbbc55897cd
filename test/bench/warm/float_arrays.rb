# Floats stored in Arrays: heat spreading along a rod.
require_relative "../turns"

def spread(size, steps)
  heat = Array.new(size, 0.0)
  later = Array.new(size, 0.0)
  heat[size / 2] = 1000.0
  steps.times do
    i = 1
    while i < size - 1
      later[i] = heat[i] + 0.25 * (heat[i - 1] - 2 * heat[i] + heat[i + 1]) + 0.001
      i += 1
    end
    heat, later = later, heat
  end
  heat.sum
end

measure_turns { spread(1_000, 1_500).round }
