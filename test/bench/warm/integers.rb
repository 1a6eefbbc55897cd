# Long methods of Integer arithmetic, bit operations and indexing: an edit distance and a CRC.
require_relative "../turns"

def distance(left, right)
  previous = (0..right.size).to_a
  row = 0
  while row < left.size
    current = [row + 1]
    column = 0
    while column < right.size
      cost = previous[column] + (left[row] == right[column] ? 0 : 1)
      cost = current[column] + 1 if current[column] + 1 < cost
      cost = previous[column + 1] + 1 if previous[column + 1] + 1 < cost
      current << cost
      column += 1
    end
    previous = current
    row += 1
  end
  previous[-1]
end

def checksum(bytes)
  crc = 0xffffffff
  bytes.each do |byte|
    crc ^= byte
    8.times { crc = crc & 1 == 1 ? (crc >> 1) ^ 0xedb88320 : crc >> 1 }
  end
  crc
end

left, right = [7, 11].map { |step| Array.new(1_200) { |i| i * i * step % 23 } }
measure_turns { distance(left, right) + checksum(left * 60) }
