# Floats that a loop carries in locals: the flight of a shell with drag.
require_relative "../turns"

def reach(angle)
  x = y = 0.0
  forward = 90 * Math.cos(angle)
  upward = 90 * Math.sin(angle)
  while y >= 0
    drag = Math.sqrt(forward * forward + upward * upward) * 0.002
    forward -= drag * forward * 0.001
    upward -= (9.81 + drag * upward) * 0.001
    x += forward * 0.001
    y += upward * 0.001
  end
  x
end

measure_turns { (1..80).sum { |degrees| reach(degrees * Math::PI / 180).round } }
