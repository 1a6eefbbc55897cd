# `case` on Integers and on Symbols: a small stack machine.
require_relative "../turns"

def operate(name, left, right)
  case name
  when :add then left + right
  when :subtract then left - right
  when :multiply then left * right
  when :and then left & right
  when :or then left | right
  when :xor then left ^ right
  end
end

def execute(code, names, rounds)
  stack = [1, 2]
  place = 0
  while rounds > 0
    case code[place]
    when 0 then stack << rounds
    when 1 then stack << stack[-1]
    when 2 then stack.pop
    when 3 then stack[-1] += 1
    when 4 then stack[-1] &= 0xffff
    when 5 then stack[-1], stack[-2] = stack[-2], stack[-1]
    when 6 then stack << operate(names[rounds % 6], stack.pop, stack.pop)
    when 7 then rounds -= 1
    when 8 then place = -1
    end
    place += 1
  end
  stack.sum
end

names = %i[add subtract multiply and or xor]
measure_turns { execute([0, 4, 6, 3, 4, 1, 2, 5, 7, 8], names, 200_000) }
